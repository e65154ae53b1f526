package it.leggio.web.portal;

import it.leggio.present.Links;
import it.leggio.search.Listing;
import it.leggio.search.SearchParameters;
import it.leggio.search.SearchState;
import it.leggio.search.Searches;
import it.leggio.web.Visit;
import org.jspecify.annotations.Nullable;

/**
 * The way back from a record to the result list that led to it, and on to its neighbours there. The search travels in
 * the address, since public pages set no cookie.
 *
 * @param position empty where the list has changed and the record is no longer at its place
 */
public record Trail(String back, String position, String previous, String next) {

    /** Null where the record was not reached from a result list. */
    static @Nullable Trail of(String id, Searches searches, Visit visit) {
        Integer position = SearchParameters.number(visit.parameters(), "hit", 1, Listing.DEEPEST_RESULT);
        if (position == null) {
            return null;
        }
        Links links = visit.pageLinks();
        SearchState state = visit.search();
        Listing listing = state.listing();
        String back = links.search(state.with(listing.onPage(listing.size() == 0 ? 1 : listing.lastPage(position))))
                + "#hit-" + position;
        Searches.Around around = searches.around(visit.visitor(), state, position);
        if (around.current().filter(card -> card.id().equals(id)).isEmpty()) {
            return new Trail(back, "", "", "");
        }
        return new Trail(
                back,
                visit.labels().t().format("trail.position", position, around.rows()),
                around.previous()
                        .map(card -> links.hit(card.id(), state, position - 1))
                        .orElse(""),
                around.next()
                        .filter(card -> position < Listing.DEEPEST_RESULT)
                        .map(card -> links.hit(card.id(), state, position + 1))
                        .orElse(""));
    }
}
