package it.leggio.web.portal;

import it.leggio.catalog.Card;
import it.leggio.catalog.Field;
import it.leggio.catalog.Sets;
import it.leggio.normalize.Titles;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.present.Messages;
import it.leggio.relate.Kin;
import it.leggio.relate.Runs;
import it.leggio.search.Results;
import it.leggio.search.SearchState;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a record stands among others.
 *
 * @param set its serial or multi-volume work; null if it is in none
 * @param shelves its parts, its parent's other parts, and similar records
 */
public record KinView(
        @Nullable Anchor set,
        @Nullable Anchor previous,
        @Nullable Anchor next,
        List<Anchor> parents,
        List<Shelf> shelves) {

    /** A row of related records; {@code more} searches for the rest, and is empty if these are all. */
    public record Shelf(String heading, List<CardView> records, String more) {}

    static KinView of(Card card, Kin kin, Runs.Neighbours neighbours, Labels labels, Links links) {
        Messages t = labels.t();
        Function<Card, Anchor> piece = other -> new Anchor(other.bib().piece().label(), links.record(other.id()));
        Function<List<Card>, List<CardView>> views = cards -> cards.stream()
                .map(other -> CardView.of(Results.Hit.of(other), labels, links))
                .toList();
        String title = Titles.proper(labels.title(card.bib())).replaceAll("[\"“”„«»]", " ");
        String more = kin.moreParts()
                ? links.search(SearchState.EVERYTHING.withQ(Field.RELATION.code() + ":\"" + title + '"'))
                : "";
        return new KinView(
                card.set().isEmpty()
                        ? null
                        : new Anchor(
                                t.get(Sets.isSerial(card.bib()) ? "set.all-issues" : "set.all-volumes"),
                                links.whole(card)),
                neighbours.previous().map(piece).orElse(null),
                neighbours.next().map(piece).orElse(null),
                kin.parents().stream()
                        .map(parent -> new Anchor(labels.fullTitle(parent.bib()), links.record(parent.id())))
                        .toList(),
                Stream.of(
                                new Shelf(t.get("kin.parts"), views.apply(kin.parts()), more),
                                new Shelf(t.get("kin.siblings"), views.apply(kin.siblings()), ""),
                                new Shelf(t.get("kin.similar"), views.apply(kin.similar()), ""))
                        .filter(shelf -> !shelf.records().isEmpty())
                        .toList());
    }
}
