package it.leggio.web.portal;

import it.leggio.catalog.Card;
import it.leggio.library.Library;
import it.leggio.web.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;

/** A record's page. */
@Path("/records/{id}")
@Produces(Pages.HTML)
public class RecordResource {
    private final Library library;
    private final Visit visit;
    private final Pages pages;

    RecordResource(Library library, Visit visit, Pages pages) {
        this.library = library;
        this.visit = visit;
        this.pages = pages;
    }

    @GET
    public String record(@PathParam("id") String id) {
        Card card = visit.card(id);
        RecordView view = RecordView.of(card, visit.contents(visit.record(card)), library, visit);
        return Pages.Templates.record(pages.page(visit.labels().fullTitle(card.bib())), view)
                .render();
    }
}
