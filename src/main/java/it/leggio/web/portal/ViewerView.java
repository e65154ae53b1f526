package it.leggio.web.portal;

import it.leggio.access.Publication;
import it.leggio.catalog.Field;
import it.leggio.export.PagesPdf;
import it.leggio.model.Holdings;
import it.leggio.model.Kind;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.structure.Contents;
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
        Script script,
        Downloads downloads,
        List<Option> kinds,
        List<TreeNode> tree,
        List<ItemView> nearby) {
    private static final int NEARBY = 12;

    /**
     * What the script starts from.
     *
     * @param entry the number of the entry that was opened, or 0
     * @param pages how many pages it may turn; 0 if it shows none
     * @param sound whether it may play sound
     * @param find the route that finds a page by its label
     */
    public record Script(String programme, int index, int entry, int pages, boolean sound, String find) {}

    /** Each address is empty where there is no such download. */
    public record Downloads(String section, String whole, String manifest) {}

    static ViewerView of(Reading reading, Stage stage, Labels labels, Links links) {
        Contents contents = reading.contents();
        Publication record = contents.record();
        Place place = reading.place();
        List<Place> sequence = reading.sequence().places();
        IntFunction<String> href = i -> links.viewer(sequence.get(i), record);
        int index = reading.index();
        int first = Math.clamp(index - NEARBY / 3, 0, Math.max(0, sequence.size() - NEARBY));
        return new ViewerView(
                new Anchor(labels.fullTitle(record.bib()), links.record(record.id())),
                owner(place, record, labels, links),
                labels.item(place.offer()),
                labels.t().format("viewer.position", index + 1, sequence.size()),
                note(place),
                index > 0 ? href.apply(index - 1) : "",
                index + 1 < sequence.size() ? href.apply(index + 1) : "",
                stage,
                script(reading, links),
                downloads(reading, links),
                kinds(reading, labels, links),
                TreeNode.of(contents, reading, labels, links),
                sequence.size() == 1
                        ? List.of()
                        : IntStream.range(first, Math.min(sequence.size(), first + NEARBY))
                                .mapToObj(i -> ItemView.of(sequence.get(i), href.apply(i), i == index, labels, links))
                                .toList());
    }

    public boolean hasSide() {
        return !tree.isEmpty() || !kinds.isEmpty() || !nearby.isEmpty();
    }

    static @Nullable Anchor owner(Place place, Publication read, Labels labels, Links links) {
        Publication owner = place.record();
        return owner.id().equals(read.id())
                ? null
                : new Anchor(labels.fullTitle(owner.bib()), links.record(owner.id()));
    }

    static String note(Place place) {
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

    private static Script script(Reading reading, Links links) {
        Contents contents = reading.contents();
        Kind kind = reading.place().offer().kind();
        String route = "/records/" + contents.record().id() + "/view";
        Section opened = reading.section();
        return new Script(
                links.page(route + "/" + kind.code(), List.of()),
                reading.index(),
                opened == null ? 0 : opened.number(),
                contents.shows(kind, Kind.IMG) ? contents.sequence(Kind.IMG).size() : 0,
                contents.shows(kind, Kind.AUDIO),
                links.to(route));
    }

    private static Downloads downloads(Reading reading, Links links) {
        String id = reading.contents().record().id();
        boolean pdf = PagesPdf.isOffered(reading.contents());
        String section = reading.sections().stream()
                .filter(part -> pdf && part.spans(Kind.IMG).findAny().isPresent())
                .findFirst()
                .map(part -> links.pdf(id, part.number()))
                .orElse("");
        return new Downloads(section, pdf ? links.pdf(id, null) : "", links.manifest(id));
    }

    private static List<Option> kinds(Reading reading, Labels labels, Links links) {
        Contents contents = reading.contents();
        List<Option> kinds = Stream.of(Kind.IMG, Kind.AUDIO, Kind.VIDEO, Kind.DOC)
                .filter(kind -> contents.sequence(kind).size() > 0)
                .map(kind -> new Option(
                        labels.value(Field.MEDIA, kind.code()),
                        links.viewer(contents.sequence(kind).places().getFirst(), contents.record()),
                        kind == reading.place().offer().kind()))
                .toList();
        return kinds.size() > 1 ? kinds : List.of();
    }
}
