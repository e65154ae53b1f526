package it.leggio.structure;

import it.leggio.access.Publication;
import it.leggio.access.Visitor;
import it.leggio.catalog.Catalog;
import it.leggio.model.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A record's table of contents, as one visitor may follow it. */
public final class Contents {
    private final Publication record;
    private final List<Section> sections;
    private final List<Section> walked = new ArrayList<>();
    private final Map<Kind, List<Span>> spans = new EnumMap<>(Kind.class);
    private final Map<Kind, Sequence> sequences = new EnumMap<>(Kind.class);

    private Contents(Publication record, List<Section> sections) {
        this.record = record;
        this.sections = sections;
        sections.forEach(this::visit);
    }

    public static Contents of(Catalog catalog, Visitor visitor, Publication record) {
        return new Contents(record, new Walker(catalog, visitor).sections(record));
    }

    public Publication record() {
        return record;
    }

    public List<Section> sections() {
        return sections;
    }

    public Stream<Section> walk() {
        return walked.stream();
    }

    /** The first item that has a file to show. */
    public Optional<Place> firstShown() {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> sequence(kind).places().stream())
                .filter(place -> place.offer().hasFile())
                .findFirst();
    }

    public Optional<Section> section(int number) {
        return walk().filter(section -> section.number() == number).findFirst();
    }

    /** The record's items of one kind, with those that it borrows, in reading order. */
    public Sequence sequence(Kind kind) {
        return sequences.computeIfAbsent(
                kind, absent -> Sequence.of(record, kind, spans.getOrDefault(kind, List.of())));
    }

    /** The deepest sections that hold the item whole, in order. */
    public List<Section> holding(Place place) {
        List<Section> holding = new ArrayList<>();
        sections.forEach(section -> section.addDeepestHolding(place, holding));
        return holding;
    }

    /** Whether a viewer that opens on one kind shows another: pages and sound come together where an entry joins them. */
    public boolean shows(Kind opened, Kind other) {
        Set<Kind> joinable = EnumSet.of(Kind.IMG, Kind.AUDIO);
        return opened == other
                || (joinable.contains(opened)
                        && joinable.contains(other)
                        && spans.containsKey(Kind.AUDIO)
                        && walk().anyMatch(Section::joinsPagesToSound));
    }

    private void visit(Section section) {
        walked.add(section);
        section.spans()
                .forEach(span -> spans.computeIfAbsent(span.kind(), absent -> new ArrayList<>())
                        .add(span));
        section.children().forEach(this::visit);
    }
}
