package it.leggio.web.api;

import it.leggio.catalog.Field;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.search.SearchState;
import it.leggio.search.Suggestions;
import java.util.List;
import java.util.stream.Stream;

/** What {@code /api/suggest} answers. */
public record SuggestJson(List<Suggestion> suggestions) {

    /**
     * One completion.
     *
     * @param kind {@code title}, {@code creator} or {@code subject}
     * @param detail a title's author and date, or the kind of a heading and its count, in words
     */
    public record Suggestion(String kind, String label, String detail, String url) {}

    static SuggestJson of(Suggestions.Suggested suggested, SearchState within, Labels labels, Links links) {
        Stream<Suggestion> titles = suggested.records().stream()
                .map(card -> new Suggestion(
                        Field.TITLE.code(),
                        labels.title(card.bib()),
                        Labels.byline(card.bib(), card.set().isEmpty() ? Labels.date(card.bib()) : ""),
                        links.whole(card)));
        Stream<Suggestion> headings = suggested.headings().stream()
                .map(heading -> new Suggestion(
                        heading.field().code(),
                        heading.value().value(),
                        labels.field(heading.field()) + " · " + labels.t().format("records", heading.count()),
                        links.search(within.withOnly(heading.field(), heading.value()))));
        return new SuggestJson(Stream.concat(titles, headings).toList());
    }
}
