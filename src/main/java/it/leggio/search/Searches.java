package it.leggio.search;

import it.leggio.access.Visitor;
import it.leggio.catalog.Card;
import it.leggio.catalog.Catalog;
import it.leggio.catalog.FacetValue;
import it.leggio.catalog.Field;
import it.leggio.catalog.Found;
import it.leggio.catalog.Lookup;
import it.leggio.model.Dc;
import it.leggio.normalize.Vocabularies;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs readers' searches against the catalogue. */
public final class Searches {
    private static final int FACET_VALUES = 30;

    private final Catalog catalog;
    private final Synonyms synonyms;

    public Searches(Catalog catalog, Vocabularies vocabularies) {
        this.catalog = catalog;
        this.synonyms = new Synonyms(vocabularies.synonyms());
    }

    public Results search(Visitor visitor, SearchState state) {
        Words words = Syntax.parse(state.q());
        Selection selection = new Selection(catalog, visitor, Ranking.query(words, catalog, visitor, synonyms));
        Listing listing = state.listing();
        List<Lookup.Counting> countings = listing.facets().stream()
                .map(field -> selection.counting(state, field, FACET_VALUES))
                .toList();
        Found found = catalog.find(
                visitor,
                new Lookup(selection.query(state), listing.order(), listing.offset(), listing.size(), countings));
        Marker marker = Marker.of(words, synonyms);
        Map<Field, Results.Facet> facets = new EnumMap<>(Field.class);
        listing.facets().forEach(field -> facets.put(field, facet(found.counts(field), state.chosen(field))));
        List<Results.Hit> hits = found.cards().stream()
                .map(card -> new Results.Hit(card, contents(visitor, card, marker)))
                .toList();
        return new Results(state, found.total(), hits, facets, marker, words.truncated());
    }

    private List<ContentsMatch> contents(Visitor visitor, Card card, Marker marker) {
        if (!marker.seeksIn(Field.CONTENTS)) {
            return List.of();
        }
        return ContentsMatch.best(
                catalog.outline(visitor, card),
                marker,
                marker.wordsIn(Field.TITLE, card.bib().first(Dc.TITLE)));
    }

    /** A chosen value that no record has is still listed, as the reader wrote it, so that it can be removed. */
    static Results.Facet facet(Found.Counts counts, List<FacetValue> chosen) {
        Map<String, FacetValue> unmatched = new LinkedHashMap<>();
        chosen.forEach(value -> unmatched.put(value.key(), value));
        List<Results.Choice> choices = new ArrayList<>();
        counts.values()
                .forEach(count -> choices.add(new Results.Choice(
                        count.value(),
                        count.records(),
                        unmatched.remove(count.value().key()) != null)));
        unmatched.values().forEach(value -> choices.add(new Results.Choice(value, 0, true)));
        return new Results.Facet(choices, counts.distinct() > counts.values().size());
    }
}
