package it.leggio.web.portal;

import it.leggio.access.Publication;
import it.leggio.catalog.Field;
import it.leggio.model.Holdings;
import it.leggio.model.Kind;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.structure.Place;
import it.leggio.structure.Reading;
import it.leggio.structure.Section;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The viewer at one item.
 *
 * @param record the record that is being read
 * @param owner the record that holds the item, where that is another
 * @param note the item's own note, and the library that owns it where the record has several
 * @param kinds the first item of each kind that the record has, where it has more than one
 * @param nearby the items around this one
 */
public record ViewerView(
        Anchor record,
        @Nullable Anchor owner,
        String label,
        String position,
        String note,
        String previous,
        String next,
        Stage stage,
        List<Option> kinds,
        List<TreeNode> tree,
        List<ItemView> nearby) {
    private static final int NEARBY = 12;

    static ViewerView of(Reading reading, Stage stage, Labels labels, Links links) {
        Publication record = reading.contents().record();
        Place place = reading.place();
        List<Place> sequence = reading.sequence();
        Section section = reading.section();
        IntFunction<String> href = i -> section != null && reading.followsSection()
                ? links.viewer(sequence.get(i), record, section)
                : links.viewer(sequence.get(i));
        int index = reading.index();
        int first = Math.clamp(index - NEARBY / 3, 0, Math.max(0, sequence.size() - NEARBY));
        return new ViewerView(
                anchor(record, labels, links),
                place.record().id().equals(record.id()) ? null : anchor(place.record(), labels, links),
                labels.item(place.offer()),
                labels.t().format("viewer.position", index + 1, sequence.size()),
                note(place),
                index > 0 ? href.apply(index - 1) : "",
                index + 1 < sequence.size() ? href.apply(index + 1) : "",
                stage,
                kinds(record, place, labels, links),
                TreeNode.of(reading.contents(), reading, labels, links),
                sequence.size() == 1
                        ? List.of()
                        : IntStream.range(first, Math.min(sequence.size(), first + NEARBY))
                                .mapToObj(i -> ItemView.of(sequence.get(i), href.apply(i), i == index, labels, links))
                                .toList());
    }

    public boolean hasSide() {
        return !tree.isEmpty() || !kinds.isEmpty() || !nearby.isEmpty();
    }

    private static Anchor anchor(Publication record, Labels labels, Links links) {
        return new Anchor(labels.fullTitle(record.bib()), links.record(record.id()));
    }

    private static String note(Place place) {
        List<Holdings> all = place.record().bib().holdings();
        Stream<String> owner = all.stream()
                .filter(holdings -> all.size() > 1
                        && !holdings.id().isEmpty()
                        && holdings.id().equals(place.offer().holdingsId()))
                .map(Holdings::library);
        return Stream.concat(Stream.of(place.offer().note()), owner)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static List<Option> kinds(Publication record, Place place, Labels labels, Links links) {
        List<Option> kinds = Stream.of(Kind.IMG, Kind.AUDIO, Kind.VIDEO, Kind.DOC)
                .filter(kind -> !record.offers(kind).isEmpty())
                .map(kind -> new Option(
                        labels.value(Field.MEDIA, kind.code()),
                        links.viewer(new Place(record, record.offers(kind).getFirst())),
                        kind == place.offer().kind()))
                .toList();
        return kinds.size() > 1 ? kinds : List.of();
    }
}
