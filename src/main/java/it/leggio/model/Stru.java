package it.leggio.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of a record's contents, with its elements and its children in reading order. */
public record Stru(
        @Nullable Integer sequenceNumber, String nomenclature, List<StruElement> elements, List<Stru> children) {
    public Stru {
        elements = List.copyOf(elements);
        children = List.copyOf(children);
    }

    /** The entry's own name, or else the first that one of its elements gives. It may be empty. */
    public String label() {
        return Stream.of(
                        Stream.of(nomenclature),
                        elements.stream().map(StruElement::nomenclature),
                        elements.stream().map(element -> element.piece().label()))
                .flatMap(Function.identity())
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The elements of these entries and of all below them. */
    public static Stream<StruElement> elements(List<Stru> entries) {
        return entries.stream().flatMap(entry -> Stream.concat(entry.elements.stream(), elements(entry.children)));
    }
}
