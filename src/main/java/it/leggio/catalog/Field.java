package it.leggio.catalog;

import static it.leggio.catalog.Row.from;

import it.leggio.model.Dc;
import it.leggio.normalize.Vocabularies;
import it.leggio.normalize.Vocabulary;
import it.leggio.normalize.Years;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The field table. Indexing, the query syntax, facets, filters and the API all derive from these rows: a new facet is
 * one row, and its labels in the message files.
 */
public enum Field {
    IDENTIFIER(from(Facts::identifiers).words(12, "identificativo", "id", "bid")),
    TITLE(from(Facts::titles).words(10, "titolo")),
    TYPE(from(facts -> facts.dc(Dc.TYPE))
            .terms(Vocabularies::types)
            .otherWords("tipo")
            .facet()),
    CREATOR(from(Facts::names).words(6, "autore", "author", "nome", "name").facet()),
    SUBJECT(from(facts -> facts.dc(Dc.SUBJECT)).words(3.5f, "soggetto").facet()),
    COLLECTION(from(Facts::collection).otherWords("collezione", "fondo").facet()),
    CENTURY(from(Facts::centuries).codes()),
    PLACE(from(Facts::places).otherWords("luogo", "coverage").facet()),
    LANGUAGE(from(Facts::languages)
            .terms(Vocabularies::languages)
            .otherWords("lingua")
            .facet()),
    LIBRARY(from(Facts::libraries).otherWords("biblioteca").facet()),
    LEVEL(from(Facts::level).codes()),
    SHELFMARK(from(Facts::shelfmarks).words(5, "collocazione", "segnatura")),
    CONTENTS(from(Facts::contents).words(2, "indice", "sommario").content()),
    DESCRIPTION(from(facts -> facts.dc(Dc.DESCRIPTION)).otherWords("descrizione", "note")),
    PUBLISHER(from(facts -> facts.dc(Dc.PUBLISHER)).otherWords("editore")),
    DATE(from(Facts::dates).otherWords("data", "anno", "year")),
    EXTENT(from(facts -> facts.dc(Dc.FORMAT)).otherWords("consistenza")),
    RELATION(from(facts -> facts.dc(Dc.RELATION)).otherWords("relazione")),
    SOURCE(from(facts -> facts.dc(Dc.SOURCE)).otherWords("fonte")),
    RIGHTS(from(facts -> facts.dc(Dc.RIGHTS)).otherWords("diritti")),

    MEDIA(from(TechnicalFacts::media).codes().content()),
    FORMAT(from(TechnicalFacts::formats).facet().content().technical()),
    RESOLUTION(from(TechnicalFacts::resolutions).codes().content().technical()),
    COLOUR(from(TechnicalFacts::colours).codes().content().technical()),
    COMPRESSION(from(TechnicalFacts::compressions).facet().content().technical()),
    SCANNER(from(TechnicalFacts::scanners).facet().content().technical()),
    DURATION(from(TechnicalFacts::durations).codes().content().technical()),
    COMPLETENESS(from(TechnicalFacts::completeness).codes().content().technical()),

    /** The words of every {@code otherWords} row, so that a plain search asks one field for them all. */
    OTHER(from(Facts::otherWords).words(1).internal()),
    ID(from(facts -> List.of(facts.record().id())).key()),
    ACCESS(from(Facts::access).key()),
    TYPED_IDENTIFIER(from(Facts::typedIdentifiers).key()),
    WHOLE_TITLE(from(Facts::wholeTitles).key()),
    /** The names by which a {@code stru} of another record may point at this one. */
    POINTER(from(Facts::pointerKeys).key()),
    FIRST_YEAR(from(facts -> facts.year(Years::first)).key()),
    LAST_YEAR(from(facts -> facts.year(Years::last)).key()),
    TITLE_ORDER(from(Facts::titleOrder).sorted()),
    DATE_ORDER(from(Facts::dateOrder).sorted()),
    ADDED_ORDER(from(Facts::addedOrder).sorted());

    private static final List<Field> FACETS = Arrays.stream(values())
            .filter(field -> field.isFacet() && !field.row.has(Row.Trait.INTERNAL))
            .toList();

    @SuppressWarnings("ImmutableEnumChecker") // A row is a record of values and pure functions.
    private final Row row;

    private final String code = name().toLowerCase(Locale.ROOT);

    Field(Row row) {
        this.row = row;
    }

    /** The facets that readers are offered, in the order in which they are shown. */
    public static List<Field> facets() {
        return FACETS;
    }

    /** The field that {@code name:} means in a query, in Italian or English. */
    public static Optional<Field> inQueries(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(field -> field.hasWords() && !field.row.has(Row.Trait.INTERNAL))
                .filter(field -> field.code.equals(lower) || field.row.aliases().contains(lower))
                .findFirst();
    }

    /** The name in addresses, JSON, message keys and the index. */
    public String code() {
        return code;
    }

    /** What a word found here counts for in a plain search; 0 if it is searched only by name or through another. */
    public float weight() {
        return row.weight();
    }

    public boolean hasWords() {
        return row.has(Row.Trait.WORDS);
    }

    public boolean hasKeys() {
        return row.has(Row.Trait.KEY);
    }

    public boolean isFacet() {
        return row.has(Row.Trait.FACET);
    }

    /** Whether the facet's values are our own codes, with their labels in the message files. */
    public boolean isCoded() {
        return row.has(Row.Trait.CODED);
    }

    public boolean isTechnical() {
        return row.has(Row.Trait.TECHNICAL);
    }

    public boolean isSorted() {
        return row.has(Row.Trait.SORTED);
    }

    /** Whether it tells of the contents or the files, which a record shown as a description alone keeps to itself. */
    public boolean isContent() {
        return row.has(Row.Trait.CONTENT);
    }

    public Vocabulary vocabulary(Vocabularies vocabularies) {
        return row.vocabulary().apply(vocabularies);
    }

    /** The facet value that a text stands for, be it from a record or from an address. */
    public FacetValue facetValue(String written, Vocabularies vocabularies) {
        return FacetValue.of(vocabulary(vocabularies).code(written));
    }

    List<String> read(Facts facts) {
        return row.source().apply(facts);
    }
}
