package it.leggio.structure;

import it.leggio.access.Publication;
import it.leggio.access.Visitor;
import it.leggio.catalog.Catalog;
import it.leggio.model.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A record's table of contents, as one visitor may follow it. */
public record Contents(Publication record, List<Section> sections) {

    public static Contents of(Catalog catalog, Visitor visitor, Publication record) {
        return new Contents(record, new Walker(catalog, visitor).sections(record));
    }

    public Stream<Section> walk() {
        return sections.stream().flatMap(Section::walk);
    }

    public Optional<Section> section(int number) {
        return walk().filter(section -> section.number() == number).findFirst();
    }

    /** The first section that has items. */
    public Optional<Section> opening() {
        return sections.stream().map(Section::opening).flatMap(Optional::stream).findFirst();
    }

    /** The pages of other records that the sections take in, each once. */
    public List<Place> borrowedPages() {
        Set<String> seen = new HashSet<>();
        return walk().flatMap(section -> section.spans().stream())
                .filter(span -> span.kind() == Kind.IMG && !span.owner().id().equals(record.id()))
                .flatMap(span -> span.offers().stream().map(offer -> new Place(span.owner(), offer)))
                .filter(place ->
                        seen.add(place.record().id() + "/" + place.offer().sequence()))
                .toList();
    }
}
