package it.leggio.structure;

import it.leggio.access.Offer;
import it.leggio.access.Publication;
import it.leggio.model.Kind;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive items of one kind in one record. There is always at least one.
 *
 * @param startSeconds where it begins inside its first track
 * @param endSeconds where it ends inside its last
 */
public record Span(
        Publication owner,
        List<Offer> offers,
        @Nullable Double startSeconds,
        @Nullable Double endSeconds) {
    public Kind kind() {
        return first().kind();
    }

    public Offer first() {
        return offers.getFirst();
    }

    public Offer last() {
        return offers.getLast();
    }

    public boolean contains(Place place) {
        if (!isOf(place.record()) || kind() != place.offer().kind()) {
            return false;
        }
        int number = place.offer().sequenceNumber();
        return number >= first().sequenceNumber() && number <= last().sequenceNumber();
    }

    public Place start() {
        return new Place(owner, first());
    }

    public Place end() {
        return new Place(owner, last());
    }

    public List<Place> places() {
        return offers.stream().map(offer -> new Place(owner, offer)).toList();
    }

    /** Its items, with the offsets on the first and the last. */
    public List<Cue> cues() {
        return IntStream.range(0, offers.size())
                .mapToObj(i -> new Cue(
                        new Place(owner, offers.get(i)),
                        i == 0 ? startSeconds : null,
                        i == offers.size() - 1 ? endSeconds : null))
                .toList();
    }

    public boolean isOf(Publication record) {
        return owner.id().equals(record.id());
    }

    public boolean hasOffsets() {
        return startSeconds != null || endSeconds != null;
    }
}
