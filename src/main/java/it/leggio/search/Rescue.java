package it.leggio.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ways out of a search that found nothing. Each was tried as the same visitor with the same filters, and finds something.
 *
 * @param spelling the query with its words corrected; null if no correction helps
 * @param fewerWords the query with words left out
 */
public record Rescue(@Nullable Attempt spelling, List<Attempt> fewerWords) {
    static final Rescue NONE = new Rescue(null, List.of());

    public record Attempt(String q, int total) {}
}
