package it.leggio.demo;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One record as written in the texts folder: its fields, and its pages in order. */
record Script(String name, Map<String, List<String>> fields, List<Page> pages) {
    record Page(String label, List<String> lines) {}

    List<String> all(String field) {
        return fields.getOrDefault(field, List.of());
    }

    Optional<String> optional(String field) {
        return all(field).stream().findFirst();
    }

    String one(String field) {
        return optional(field).orElseThrow(() -> new IllegalArgumentException(name + " has no " + field));
    }

    /** The cells of a value written as {@code a | b | c}. */
    static List<String> cells(String value) {
        return List.of(value.split(" \\| ", -1));
    }
}
