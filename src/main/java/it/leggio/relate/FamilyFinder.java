package it.leggio.relate;

import it.leggio.access.Publication;
import it.leggio.access.Visitor;
import it.leggio.catalog.Card;
import it.leggio.catalog.Catalog;
import it.leggio.catalog.Field;
import it.leggio.catalog.Found;
import it.leggio.catalog.Lookup;
import it.leggio.catalog.Order;
import it.leggio.catalog.Pointers;
import it.leggio.catalog.Query;
import it.leggio.catalog.RelationKeys;
import it.leggio.model.Dc;
import it.leggio.model.Stru;
import it.leggio.model.StruElement;
import it.leggio.normalize.Relation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Works out one record's family from what it says of others and what others say of it. */
final class FamilyFinder {
    private static final int MOST = 120;
    private static final int NAMESAKES = 50;

    private final Catalog catalog;
    private final Visitor visitor;
    private final Card self;
    private final Map<String, Card> parents = new LinkedHashMap<>();
    private final Map<String, Card> parts = new LinkedHashMap<>();
    private final Map<String, Card> named = new HashMap<>();
    private final Map<String, List<Card>> namesakes = new HashMap<>();
    private boolean moreParts;

    FamilyFinder(Catalog catalog, Visitor visitor, Card self) {
        this.catalog = catalog;
        this.visitor = visitor;
        this.self = self;
    }

    Family find() {
        for (String written : self.bib().all(Dc.RELATION)) {
            Relation relation = Relation.of(written);
            target(self, relation).ifPresent(other -> {
                named.put(written, other);
                addNamed(other, other, relation.kind());
            });
        }
        for (Card other : others(Field.RELATED, RelationKeys.namesOf(self.bib()))) {
            other.bib().all(Dc.RELATION).stream()
                    .map(Relation::of)
                    .filter(relation ->
                            target(other, relation).filter(this::isSelf).isPresent())
                    .forEach(relation -> addNamed(self, other, relation.kind().inverse()));
        }
        pointers(self, this::add);
        for (Card other : others(Field.POINTS_AT, Pointers.keysOf(self.source(), self.bib()))) {
            pointers(other, (target, kind) -> {
                if (isSelf(target)) {
                    add(other, kind.inverse());
                }
            });
        }
        parents.keySet().forEach(parts::remove);
        return new Family(
                List.copyOf(parents.values()),
                parts.values().stream().limit(MOST).toList(),
                moreParts || parts.size() > MOST,
                named);
    }

    /** Adds a record that is to this one what the kind says. The pieces of its own set are no family. */
    private void add(Card other, Relation.Kind kind) {
        if (kind != Relation.Kind.OTHER && !isSelf(other) && !other.isInSetOf(self)) {
            (kind == Relation.Kind.WHOLE ? parents : parts).putIfAbsent(other.id(), other);
        }
    }

    /** A name that leads to a piece means its whole set, which is no one record. */
    private void addNamed(Card target, Card other, Relation.Kind kind) {
        if (target.bib().piece().isEmpty()) {
            add(other, kind);
        }
    }

    private boolean isSelf(Card card) {
        return card.id().equals(self.id());
    }

    private List<Card> others(Field field, List<String> keys) {
        Found found = catalog.find(
                visitor,
                Lookup.cards(
                        catalog.readable(visitor, field, new Query.Among(field, Set.copyOf(keys))), Order.TITLE, MOST));
        moreParts |= found.total() > MOST;
        return found.cards();
    }

    /** The record that a relation names. Parts often bear their whole's title, so one that names the same whole is not it. */
    private Optional<Card> target(Card from, Relation relation) {
        Comparator<Card> likeliest = Comparator.<Card, Boolean>comparing(
                        card -> !card.collection().equals(from.collection()))
                .thenComparing(card -> !card.bib().piece().isEmpty())
                .thenComparing(card -> relation.kind() == Relation.Kind.WHOLE
                        && !card.bib().level().matches("[csf]"));
        for (String key : RelationKeys.namesIn(relation)) {
            Optional<Card> target = namesakes
                    .computeIfAbsent(
                            key,
                            name -> catalog.find(
                                            visitor, Lookup.cards(Query.key(Field.NAME, name), Order.PIECE, NAMESAKES))
                                    .cards())
                    .stream()
                    .filter(card -> !card.id().equals(from.id())
                            && !card.bib().all(Dc.RELATION).stream()
                                    .map(Relation::of)
                                    .toList()
                                    .contains(relation))
                    // A title alone is weak evidence: it counts only among one agency's records, or one collection's.
                    .filter(card -> key.startsWith(RelationKeys.IDENTIFIER)
                            || card.agency().equals(from.agency())
                            || card.collection().equals(from.collection()))
                    .min(likeliest);
            if (target.isPresent()) {
                return target;
            }
        }
        return Optional.empty();
    }

    /** Each record that a record's {@code stru} points at, and what it is to that record. */
    private void pointers(Card from, BiConsumer<Card, Relation.Kind> consumer) {
        Publication record = catalog.record(visitor, from.id()).orElse(null);
        if (record == null) {
            return;
        }
        Set<List<Object>> seen = new HashSet<>();
        Stru.elements(record.stru())
                .filter(element -> element.namesRecord()
                        && seen.add(List.of(element.identifier(), element.file(), element.piece())))
                .limit(MOST + 1)
                .forEach(element -> catalog.target(visitor, record, element)
                        .flatMap(target -> catalog.card(visitor, target.id()))
                        .ifPresent(target -> consumer.accept(target, kind(from, target, element))));
    }

    /** A component part is the part, whichever points; between equals, a range is taken out of a whole. */
    private static Relation.Kind kind(Card from, Card target, StruElement element) {
        boolean fromIsPart = from.bib().level().equals("a");
        boolean targetIsWhole = fromIsPart == target.bib().level().equals("a")
                ? element.start() != null && !from.bib().level().matches("[cf]")
                : fromIsPart;
        return targetIsWhole ? Relation.Kind.WHOLE : Relation.Kind.PART;
    }
}
