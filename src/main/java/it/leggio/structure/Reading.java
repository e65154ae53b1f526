package it.leggio.structure;

import it.leggio.model.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a reader stands in the viewer.
 *
 * @param contents those of the record that is being read, which need not own the item
 * @param section the entry that was opened, if one was
 */
public record Reading(Contents contents, @Nullable Section section, Place place) {

    /** A section that does not hold the item is ignored. */
    public static Reading of(Contents contents, @Nullable Section opened, Place place) {
        return new Reading(
                contents,
                opened != null && opened.spans().stream().anyMatch(span -> span.contains(place)) ? opened : null,
                place);
    }

    public Sequence sequence() {
        return contents.sequence(place.offer().kind());
    }

    public int index() {
        return sequence().indexOf(place);
    }

    /** The entries that the reader is in. */
    public List<Section> sections() {
        return section == null ? contents.holding(place) : List.of(section);
    }

    /** The part of the item that the opened section means. */
    public Cue cue() {
        return Stream.ofNullable(section)
                .flatMap(opened -> opened.spans(place.offer().kind()))
                .flatMap(span -> span.cues().stream())
                .filter(cue -> cue.place().key().equals(place.key()))
                .findFirst()
                .orElse(new Cue(place, null, null));
    }

    /** The first page that the contents join to the current track. */
    public Optional<Place> score() {
        return Stream.concat(
                        sections().stream(),
                        contents.walk().filter(other -> other.spans().stream().anyMatch(span -> span.contains(place))))
                .flatMap(other -> other.spans(Kind.IMG))
                .map(Span::start)
                .findFirst();
    }
}
