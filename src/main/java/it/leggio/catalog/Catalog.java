package it.leggio.catalog;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import it.leggio.access.AccessPolicy;
import it.leggio.access.Publication;
import it.leggio.access.Visitor;
import it.leggio.model.AccessRights;
import it.leggio.model.Source;
import it.leggio.model.StruElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The only door to what is indexed. Every read says who is asking, and gets no more than the access policy gives them. */
public final class Catalog {
    private static final int CACHED_ITEMS = 100_000;
    private static final int MOST_NAMESAKES = 2_000;

    private record Version(String id, Source source, Visitor visitor) {}

    private final ReadPort engine;
    private final AccessPolicy policy;
    private final Cache<Version, Publication> publications = Caffeine.newBuilder()
            .maximumWeight(CACHED_ITEMS)
            .<Version, Publication>weigher((version, publication) ->
                    20 + publication.size() + publication.stru().size())
            .build();

    public Catalog(ReadPort engine, AccessPolicy policy) {
        this.engine = engine;
        this.policy = policy;
    }

    public Found find(Visitor visitor, Lookup lookup) {
        List<Lookup.Counting> countings = lookup.countings().stream()
                .map(counting -> new Lookup.Counting(
                        counting.field(),
                        within(counting.domain(), reach(visitor, counting.field())),
                        counting.limit(),
                        counting.wanted()))
                .toList();
        Found found = read(() -> engine.find(new Lookup(
                within(lookup.query(), policy.described(visitor)),
                lookup.order(),
                lookup.offset(),
                lookup.size(),
                lookup.oneOfEachSet(),
                countings)));
        return new Found(
                found.total(),
                found.cards().stream()
                        .map(card -> isOpen(visitor, card) ? card : card.descriptionAlone())
                        .toList(),
                found.counts());
    }

    /** The query, made to match only where the visitor may read that field. */
    public Query readable(Visitor visitor, Field field, Query query) {
        Set<AccessRights> reach = reach(visitor, field);
        return reach.equals(policy.described(visitor)) ? query : within(query, reach);
    }

    public Optional<Card> card(Visitor visitor, String id) {
        return find(visitor, Lookup.cards(Query.key(Field.ID, id), Order.TITLE, 1)).cards().stream()
                .findFirst();
    }

    public Optional<Publication> record(Visitor visitor, String id) {
        return card(visitor, id).flatMap(card -> record(visitor, card));
    }

    public Optional<Publication> record(Visitor visitor, Card card) {
        return Optional.ofNullable(publications.get(
                new Version(card.id(), card.source(), visitor),
                version -> read(() -> engine.record(card.id()))
                        .flatMap(record -> policy.publish(record, visitor))
                        .orElse(null)));
    }

    public Outline outline(Visitor visitor, Card card) {
        Optional<Outline> outline = isOpen(visitor, card) ? read(() -> engine.outline(card.id())) : Optional.empty();
        return outline.orElseGet(() -> new Outline(List.of()));
    }

    /**
     * The record that a {@code stru} element points at. It is chosen among all records and only then held against the
     * policy, so that a namesake never stands in for a hidden one.
     */
    public Optional<Publication> target(Visitor visitor, Publication from, StruElement pointer) {
        Comparator<Card> nearest = Comparator.<Card, Boolean>comparing(
                        card -> card.id().equals(from.id()) == from.holds(pointer.kind()))
                .thenComparing(card -> card.agency().equalsIgnoreCase(from.gen().agency()))
                .thenComparingInt(card -> -distance(from.source(), card.source()));
        for (String key : Pointers.keysFor(pointer, from.source())) {
            List<Card> cards = read(() ->
                            engine.find(Lookup.cards(Query.key(Field.POINTER, key), Order.TITLE, MOST_NAMESAKES)))
                    .cards();
            if (!cards.isEmpty()) {
                return record(visitor, Collections.max(cards, nearest));
            }
        }
        return Optional.empty();
    }

    /** Terms of any record, hidden ones too: they are only to be searched for, never shown. */
    public Set<String> similarTerms(String term, int edits) {
        return read(() -> engine.similarTerms(Field.weighted(), term, edits));
    }

    /** Changes whenever the catalogue does. */
    public long generation() {
        return read(engine::generation);
    }

    private boolean isOpen(Visitor visitor, Card card) {
        return policy.opened(visitor).contains(card.rights());
    }

    private Set<AccessRights> reach(Visitor visitor, Field field) {
        return field.isContent() ? policy.opened(visitor) : policy.described(visitor);
    }

    private static Query within(Query query, Set<AccessRights> rights) {
        return Query.all(
                query,
                Query.filter(new Query.Among(
                        Field.ACCESS, rights.stream().map(AccessRights::name).collect(Collectors.toSet()))));
    }

    /** Leaving a folder is farther than entering any number of them. */
    private static int distance(Source from, Source to) {
        Path start = Path.of(from.root(), from.folder());
        Path end = Path.of(to.root(), to.folder());
        int shared = 0;
        while (shared < Math.min(start.getNameCount(), end.getNameCount())
                && start.getName(shared).equals(end.getName(shared))) {
            shared++;
        }
        return (start.getNameCount() - shared) * 1000 + end.getNameCount() - shared;
    }

    private interface Read<T> {
        T get() throws IOException;
    }

    private static <T> T read(Read<T> read) {
        try {
            return read.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
