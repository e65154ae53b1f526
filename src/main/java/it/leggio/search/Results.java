package it.leggio.search;

import it.leggio.catalog.Card;
import it.leggio.catalog.FacetValue;
import it.leggio.catalog.Field;
import java.util.List;
import java.util.Map;

/**
 * What a search found.
 *
 * @param truncated whether the query had more words than are searched
 */
public record Results(
        SearchState state, int total, List<Hit> hits, Map<Field, Facet> facets, Marker marker, boolean truncated) {

    public record Hit(Card card, List<ContentsMatch> contents) {}

    /**
     * A facet's commonest values, with all that are chosen.
     *
     * @param more whether it has other values
     */
    public record Facet(List<Choice> choices, boolean more) {}

    /** One value, and how many records the search would find with it as the facet's only one. */
    public record Choice(FacetValue value, int count, boolean selected) {}

    public Facet facet(Field field) {
        return facets.getOrDefault(field, new Facet(List.of(), false));
    }
}
