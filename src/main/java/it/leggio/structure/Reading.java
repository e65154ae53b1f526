package it.leggio.structure;

import it.leggio.access.Offer;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a reader stands in the viewer, and the sequence that previous and next run through: the record's items of that
 * kind, or the items of a section that goes into other records.
 *
 * @param contents those of the record that is being read, which need not own the item
 * @param section the entry that was opened, if one was
 */
public record Reading(Contents contents, @Nullable Section section, List<Place> sequence, int index) {

    /** A section that does not hold the item is ignored. */
    public static Reading of(Contents contents, @Nullable Section opened, Place place) {
        Section section =
                opened != null && opened.spans().stream().anyMatch(span -> span.contains(place)) ? opened : null;
        if (section != null && section.leaves(contents.record())) {
            List<Place> sequence = section.spans().stream()
                    .filter(span -> span.kind() == place.offer().kind())
                    .flatMap(span -> span.offers().stream().map(offer -> new Place(span.owner(), offer)))
                    .toList();
            return new Reading(
                    contents,
                    section,
                    sequence,
                    IntStream.range(0, sequence.size())
                            .filter(i -> sequence.get(i).isSameAs(place))
                            .findFirst()
                            .orElse(0));
        }
        List<Offer> offers = place.record().offers(place.offer().kind());
        List<Place> sequence = new AbstractList<>() {
            @Override
            public Place get(int i) {
                return new Place(place.record(), offers.get(i));
            }

            @Override
            public int size() {
                return offers.size();
            }
        };
        return new Reading(contents, section, sequence, place.record().position(place.offer()));
    }

    public Place place() {
        return sequence.get(index);
    }

    /** Whether the sequence is the section's own, so that its links must carry the section along. */
    public boolean followsSection() {
        return section != null && section.leaves(contents.record());
    }

    /** Where in the current track the opened section begins. */
    public Optional<Double> startSeconds() {
        return span().filter(
                        span -> span.first().sequenceNumber() == place().offer().sequenceNumber())
                .map(Span::startSeconds);
    }

    public Optional<Double> endSeconds() {
        return span().filter(
                        span -> span.last().sequenceNumber() == place().offer().sequenceNumber())
                .map(Span::endSeconds);
    }

    private Optional<Span> span() {
        return Stream.ofNullable(section)
                .flatMap(opened -> opened.spans().stream())
                .filter(span -> span.contains(place()))
                .findFirst();
    }
}
