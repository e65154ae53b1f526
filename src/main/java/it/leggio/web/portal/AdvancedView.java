package it.leggio.web.portal;

import it.leggio.catalog.Field;
import it.leggio.catalog.Order;
import it.leggio.present.Labels;
import it.leggio.search.AdvancedQuery;
import it.leggio.search.Headings;
import it.leggio.search.Listing;
import it.leggio.search.Results;
import it.leggio.search.SearchParameters;
import it.leggio.search.SearchState;
import it.leggio.search.Searches;
import it.leggio.web.Visit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The advanced form. */
public record AdvancedView(List<Box> words, List<Box> fields, List<Menu> menus) {
    private static final List<Field> MENUS = List.of(Field.TYPE, Field.LANGUAGE, Field.COLLECTION);

    public record Box(String name, String label) {}

    /** A facet to choose one value of; each choice's name is its value. */
    public record Menu(String name, String label, List<Box> choices) {}

    static AdvancedView of(Searches searches, Visit visit) {
        Labels labels = visit.labels();
        Results all = searches.search(
                visit.visitor(), SearchState.EVERYTHING.with(Listing.of(Order.TITLE, 0, MENUS.toArray(Field[]::new))));
        return new AdvancedView(
                Stream.of("all", "phrase", "any", "none")
                        .map(name -> new Box(name, labels.t().get("advanced." + name)))
                        .toList(),
                AdvancedQuery.FIELDS.stream()
                        .map(field -> new Box(field.code(), labels.field(field)))
                        .toList(),
                MENUS.stream()
                        .map(field -> menu(field, all.facet(field), labels))
                        .toList());
    }

    /** The search that a filled-in form asks for. Its boxes share their names with facets, so only the menus filter. */
    static SearchState search(Visit visit) {
        Map<String, List<String>> parameters = new HashMap<>();
        Stream.concat(MENUS.stream().map(Field::code), Stream.of("from", "to"))
                .forEach(name -> parameters.put(name, List.of(visit.parameter(name))));
        boolean italian = visit.labels().t().language().equals("it");
        parameters.put(
                "q",
                List.of(AdvancedQuery.of(visit::parameter, field -> italian ? field.italianName() : field.code())));
        return SearchParameters.read(parameters, visit.labels().vocabularies());
    }

    private static Menu menu(Field field, Results.Facet facet, Labels labels) {
        return new Menu(
                field.code(),
                labels.field(field),
                Headings.of(facet, value -> labels.value(field, value)).list().stream()
                        .map(heading -> new Box(heading.choice().value().value(), heading.label()))
                        .toList());
    }
}
