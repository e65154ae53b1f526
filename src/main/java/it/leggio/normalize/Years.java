package it.leggio.normalize;

import java.util.stream.IntStream;

/** A span of years, both ends included. */
public record Years(int first, int last) {
    public Years {
        if (first > last) {
            throw new IllegalArgumentException("Years run from " + first + " back to " + last);
        }
    }

    public static Years between(int one, int other) {
        return new Years(Math.min(one, other), Math.max(one, other));
    }

    public Years joined(Years other) {
        return new Years(Math.min(first, other.first), Math.max(last, other.last));
    }

    /** The centuries that the span touches. The year 1800 alone is in the 18th, but {@code 18..} is the 19th only. */
    public IntStream centuries() {
        int from = first < last ? first / 100 + 1 : (first + 99) / 100;
        return IntStream.rangeClosed(from, (last + 99) / 100);
    }

    public boolean overlaps(Years other) {
        return first <= other.last && other.first <= last;
    }
}
