package it.leggio.web.portal;

import it.leggio.library.Library;
import it.leggio.web.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** The home page and the results. */
@Path("/")
@Produces(Pages.HTML)
public class PortalResource {
    private final Library library;
    private final Visit visit;
    private final Pages pages;

    PortalResource(Library library, Visit visit, Pages pages) {
        this.library = library;
        this.visit = visit;
        this.pages = pages;
    }

    @GET
    public String home() {
        return Pages.Templates.home(pages.page(""), HomeView.of(library.searches(), visit))
                .render();
    }

    @GET
    @Path("search")
    public String search() {
        ResultsView view = ResultsView.of(
                library.searches().search(visit.visitor(), visit.search()), visit.labels(), visit.pageLinks());
        return Pages.Templates.results(pages.page(view.heading()), view).render();
    }
}
