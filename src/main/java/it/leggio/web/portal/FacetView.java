package it.leggio.web.portal;

import it.leggio.catalog.FacetValue;
import it.leggio.catalog.Field;
import it.leggio.catalog.Shortlist;
import it.leggio.normalize.FilingKey;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.present.Messages;
import it.leggio.search.Filter;
import it.leggio.search.Results;
import it.leggio.search.SearchParameters;
import it.leggio.search.SearchState;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * One facet beside the results.
 *
 * @param open whether it starts unfolded
 * @param more the page with all its values; empty if these are all
 */
public record FacetView(
        String label, boolean open, boolean chosen, boolean technical, List<Value> values, String more) {
    private static final int SHOWN = 7;
    private static final Set<Field> UNFOLDED = EnumSet.of(Field.TYPE, Field.CREATOR, Field.SUBJECT, Field.COLLECTION);

    /**
     * One value, with its three links.
     *
     * @param only finds exactly the count shown; for a chosen value it takes the choice back
     * @param toggle adds the value to those chosen, or takes it away
     */
    public record Value(
            String label,
            String count,
            boolean selected,
            String only,
            String toggle,
            String toggleLabel,
            String exclude,
            String excludeLabel) {

        static Value of(Field field, Results.Choice choice, SearchState state, Labels labels, Links links) {
            FacetValue value = choice.value();
            String label = labels.value(field, value.value());
            Messages t = labels.t();
            String toggle = links.search(
                    choice.selected() ? state.without(field, value) : state.with(new Filter(field, value, false)));
            return new Value(
                    label,
                    t.number(choice.count()),
                    choice.selected(),
                    choice.selected() ? toggle : links.search(state.withOnly(field, value)),
                    toggle,
                    t.format(choice.selected() ? "facet.remove" : "facet.add", label),
                    links.search(state.with(new Filter(field, value, true))),
                    t.format("facet.exclude", label));
        }
    }

    static FacetView of(Field field, Results.Facet facet, SearchState state, Labels labels, Links links) {
        List<Results.Choice> choices = facet.choices();
        int shown = field.isCoded() ? choices.size() : SHOWN;
        List<Value> values = Shortlist.of(choices, shown, Results.Choice::selected)
                .sorted(Comparator.comparing(choice ->
                        field == Field.CENTURY ? FilingKey.of(choice.value().value()) : ""))
                .map(choice -> Value.of(field, choice, state, labels, links))
                .toList();
        boolean chosen = !state.chosen(field).isEmpty();
        String more = facet.more() || values.size() < choices.size()
                ? links.page("/search/facets/" + field.code(), SearchParameters.write(state.withQ(state.q())))
                : "";
        return new FacetView(
                labels.field(field), chosen || UNFOLDED.contains(field), chosen, field.isTechnical(), values, more);
    }
}
