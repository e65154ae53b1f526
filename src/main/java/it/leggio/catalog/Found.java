package it.leggio.catalog;

import java.util.List;
import java.util.Map;

/** An engine's answer to a {@link Lookup}. */
public record Found(int total, List<Card> cards, Map<Field, Counts> counts) {

    /** A value, in its commonest spelling among the records counted. */
    public record Count(FacetValue value, int records) {}

    /**
     * The values of one facet, the commonest first.
     *
     * @param distinct how many values there are, given or not
     * @param occurrences the sum of all their counts
     */
    public record Counts(List<Count> values, int distinct, int occurrences) {}

    public Counts counts(Field field) {
        return counts.getOrDefault(field, new Counts(List.of(), 0, 0));
    }
}
