package it.leggio.web.api;

import it.leggio.catalog.Card;
import it.leggio.library.Library;
import it.leggio.web.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class ApiResource {
    private final Library library;
    private final Visit visit;

    ApiResource(Library library, Visit visit) {
        this.library = library;
        this.visit = visit;
    }

    @GET
    @Path("/search")
    public SearchJson search() {
        return SearchJson.of(
                library.searches().search(visit.visitor(), visit.search()), visit.labels(), visit.programLinks());
    }

    @GET
    @Path("/records/{id}")
    public RecordJson record(@PathParam("id") String id) {
        Card card = library.catalog().card(visit.visitor(), id).orElseThrow(NotFoundException::new);
        return RecordJson.of(card, visit.contents(visit.record(id)), visit.labels(), visit.programLinks());
    }
}
