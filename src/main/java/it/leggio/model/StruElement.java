package it.leggio.model;

import org.jspecify.annotations.Nullable;

/**
 * A range of items in this record, or in the one that {@code identifier} or {@code file} names.
 *
 * @param resource the kind of item as written; see {@link #kind()}
 */
public record StruElement(
        @Nullable Integer num,
        String nomenclature,
        Link file,
        String identifier,
        Piece piece,
        @Nullable Kind resource,
        @Nullable Position start,
        @Nullable Position stop,
        int line) {
    /** One that stands on no line of a file. */
    public StruElement(
            @Nullable Integer num,
            String nomenclature,
            Link file,
            String identifier,
            Piece piece,
            @Nullable Kind resource,
            @Nullable Position start,
            @Nullable Position stop) {
        this(num, nomenclature, file, identifier, piece, resource, start, stop, 0);
    }

    /** A pointer to the whole record with that path or, failing one, that identifier. */
    public static StruElement to(String record, int line) {
        return new StruElement(null, "", new Link(record, ""), record, Piece.NONE, null, null, null, line);
    }

    /** An item's sequence number, and a time inside it in seconds. */
    public record Position(int sequenceNumber, @Nullable Double offset) {}

    public Kind kind() {
        return resource == null ? Kind.IMG : resource;
    }

    public boolean namesRecord() {
        return !identifier.isEmpty() || !file.isEmpty();
    }

    public StruElement between(@Nullable Position first, @Nullable Position last) {
        return new StruElement(num, nomenclature, file, identifier, piece, resource, first, last, line);
    }

    /** False for one that holds nothing but a label. */
    public boolean points() {
        return namesRecord() || start != null || stop != null || resource != null;
    }

    /** The lowest sequence number meant. With no {@code start} the range is open at that end. */
    public int lowest() {
        if (start == null) {
            return Integer.MIN_VALUE;
        }
        return stop == null ? start.sequenceNumber() : Math.min(start.sequenceNumber(), stop.sequenceNumber());
    }

    /** The highest sequence number meant. */
    public int highest() {
        if (start == null) {
            return stop == null ? Integer.MAX_VALUE : stop.sequenceNumber();
        }
        return stop == null ? start.sequenceNumber() : Math.max(start.sequenceNumber(), stop.sequenceNumber());
    }
}
