package it.leggio.search;

import it.leggio.catalog.Analysis;
import it.leggio.normalize.FilingKey;
import it.leggio.normalize.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** All the values of one facet, for lists that are filed, searched and paged. */
public record Headings(List<Heading> list) {

    /** A value with its count and its filing key. */
    public record Heading(Results.Choice choice, String label, String filing) {
        public String initial() {
            return FilingKey.initial(filing);
        }
    }

    /** The values in filing order, under the labels that the reader sees. */
    public static Headings of(Results.Facet facet, UnaryOperator<String> label) {
        return new Headings(facet.choices().stream()
                .map(choice -> {
                    String shown = label.apply(choice.value().value());
                    return new Heading(choice, shown, FilingKey.of(shown));
                })
                .sorted(Comparator.comparing(Heading::filing).thenComparing(Heading::label))
                .toList());
    }

    /** Those in which each typed word begins some word, accents aside. */
    public Headings holding(String typed) {
        List<String> terms = Analysis.terms(Spelling.cut(typed, 200));
        return terms.isEmpty()
                ? this
                : new Headings(list.stream()
                        .filter(heading -> beginsWords(heading.label(), terms))
                        .toList());
    }

    public Headings under(String initial) {
        return initial.isEmpty()
                ? this
                : new Headings(list.stream()
                        .filter(heading -> heading.initial().equals(initial))
                        .toList());
    }

    public Headings commonestFirst() {
        return new Headings(list.stream()
                .sorted(Comparator.comparingInt(heading -> -heading.choice().count()))
                .toList());
    }

    public Set<String> initials() {
        return list.stream().map(Heading::initial).collect(Collectors.toSet());
    }

    static boolean beginsWords(String text, List<String> typed) {
        List<String> terms = Analysis.terms(text);
        return typed.stream().allMatch(start -> terms.stream().anyMatch(term -> term.startsWith(start)));
    }
}
