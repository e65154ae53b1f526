package it.leggio.web.portal;

import it.leggio.catalog.Card;
import it.leggio.catalog.Field;
import it.leggio.model.Bib;
import it.leggio.model.Dc;
import it.leggio.model.Holdings;
import it.leggio.model.Kind;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.search.Marked;
import it.leggio.search.Marker;
import it.leggio.search.Results;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One record in a list.
 *
 * @param cover its picture's address; empty where an icon stands in
 * @param kind its type and extent, in words
 * @param reason the field that the snippet comes from
 */
public record CardView(
        String href,
        String cover,
        String icon,
        String kind,
        Marked title,
        Marked piece,
        Marked creators,
        Marked date,
        Marked holding,
        String reason,
        @Nullable Marked snippet,
        List<Match> matches) {

    /** An entry of its contents. */
    public record Match(Marked path, String href) {}

    static CardView of(Results.Hit hit, Marker marker, Labels labels, Links links) {
        Card card = hit.card();
        Bib bib = card.bib();
        Optional<Marker.Snippet> snippet = marker.snippet(bib);
        return new CardView(
                links.record(card.id()),
                card.hasCover() ? links.cover(card.id()) : "",
                icon(card),
                kind(card, labels),
                marker.mark(Field.TITLE, labels.title(bib)),
                marker.mark(Field.TITLE, bib.piece().label()),
                marker.mark(Field.CREATOR, String.join("; ", Labels.creators(bib))),
                marker.mark(Field.DATE, bib.piece().year().isEmpty() ? Labels.date(bib) : ""),
                marker.mark(Field.SHELFMARK, holding(bib)),
                snippet.map(found -> labels.t().get("dc." + found.element().element()))
                        .orElse(""),
                snippet.map(Marker.Snippet::text).orElse(null),
                hit.contents().stream()
                        .map(match -> new Match(match.path(), links.opening(card.id(), match.entry())))
                        .toList());
    }

    static String icon(Card card) {
        return Stream.of(Kind.VIDEO, Kind.AUDIO)
                .filter(card.items()::containsKey)
                .findFirst()
                .orElse(Kind.DOC)
                .code();
    }

    static String kind(Card card, Labels labels) {
        Stream<String> type =
                card.bib().all(Dc.TYPE).stream().limit(1).map(written -> labels.written(Field.TYPE, written));
        Stream<String> extent = Stream.of(Kind.IMG, Kind.AUDIO, Kind.VIDEO)
                .filter(card.items()::containsKey)
                .map(kind ->
                        labels.t().format("extent." + kind.code(), card.items().getOrDefault(kind, 0)));
        return Stream.concat(type, extent).collect(Collectors.joining(" · "));
    }

    private static String holding(Bib bib) {
        return bib.holdings().stream()
                .limit(1)
                .flatMap(holdings -> Stream.concat(
                        Stream.of(holdings.library()),
                        holdings.shelfmarks().stream().limit(1).map(Holdings.Shelfmark::value)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
