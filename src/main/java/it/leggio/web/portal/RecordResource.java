package it.leggio.web.portal;

import it.leggio.access.Publication;
import it.leggio.catalog.Card;
import it.leggio.library.Library;
import it.leggio.model.Kind;
import it.leggio.search.SearchParameters;
import it.leggio.structure.Contents;
import it.leggio.structure.Place;
import it.leggio.structure.Reading;
import it.leggio.structure.Section;
import it.leggio.web.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.io.IOException;

/** A record's page and its viewer. */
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
        Card card = library.catalog().card(visit.visitor(), id).orElseThrow(NotFoundException::new);
        RecordView view = RecordView.of(card, visit.contents(visit.record(id)), library, visit);
        return Pages.Templates.record(pages.page(visit.labels().fullTitle(card.bib())), view)
                .render();
    }

    /** Opens an entry of the contents, wherever its items turn out to be. */
    @GET
    @Path("/contents/{entry: \\d{1,9}}")
    public Response entry(@PathParam("id") String id, @PathParam("entry") int entry) {
        Publication record = visit.record(id);
        Section section = visit.contents(record).section(entry).orElseThrow(NotFoundException::new);
        return Pages.redirect(visit.pageLinks()
                .opening(record, section)
                .orElse(visit.pageLinks().record(id) + "#contents"));
    }

    @GET
    @Path("/view/{kind}/{sequence}")
    public Response viewer(
            @PathParam("id") String id, @PathParam("kind") String kind, @PathParam("sequence") String sequence)
            throws IOException {
        Publication record = visit.record(id);
        Kind sampled = Kind.of(kind).filter(record::isSampled).orElse(null);
        if (sampled != null
                && record.offer(sampled, sequence).isEmpty()
                && !record.offers(sampled).isEmpty()) {
            return Pages.redirect(visit.pageLinks()
                    .viewer(new Place(record, record.offers(sampled).getFirst())));
        }
        Reading reading = reading(visit.place(record, kind, sequence));
        ViewerView view = ViewerView.of(reading, Stage.of(reading, library, visit), visit.labels(), visit.pageLinks());
        return Response.ok(Pages.Templates.viewer(
                                pages.page(view.label() + " – " + view.record().text()), view)
                        .render())
                .build();
    }

    /** An entry that no longer holds the item is dropped, so that an old address still opens it. */
    private Reading reading(Place place) {
        Integer entry = SearchParameters.number(visit.parameters(), "entry", 1, 999_999_999);
        if (entry != null) {
            Contents contents = visit.contents(library.catalog()
                    .record(visit.visitor(), visit.parameter("in"))
                    .orElse(place.record()));
            Reading reading = Reading.of(contents, contents.section(entry).orElse(null), place);
            if (reading.section() != null) {
                return reading;
            }
        }
        return Reading.of(visit.contents(place.record()), null, place);
    }
}
