package it.leggio.search;

import it.leggio.access.Visitor;
import it.leggio.catalog.Analysis;
import it.leggio.catalog.Catalog;
import it.leggio.catalog.Field;
import it.leggio.catalog.Query;
import it.leggio.normalize.Identifiers;
import it.leggio.normalize.Titles;
import it.leggio.search.Words.Atom;
import it.leggio.search.Words.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns words into a query. A word scores the weight of the best field that holds it, whatever its frequency there, so
 * the order of the fields always holds, and records that a reader cannot see have no say in it.
 */
final class Ranking {
    private static final float OTHER_FORM = 0.8f;
    private static final float SYNONYM = 0.7f;
    private static final float ADJACENT = 0.4f;
    private static final float NEAR = 0.2f;
    private static final int NEAR_SLOP = 4;
    private static final float WHOLE_IDENTIFIER = 4000;
    private static final float WHOLE_TITLE = 2000;

    /** Synonyms stop here, which keeps the longest query under the engines' 1,024 clauses. */
    private static final int MOST_SYNONYMS = 24;

    private final Catalog catalog;
    private final Visitor visitor;
    private final Synonyms synonyms;
    private int synonymsLeft = MOST_SYNONYMS;

    private Ranking(Catalog catalog, Visitor visitor, Synonyms synonyms) {
        this.catalog = catalog;
        this.visitor = visitor;
        this.synonyms = synonyms;
    }

    static Query query(Words words, Catalog catalog, Visitor visitor, Synonyms synonyms) {
        if (words.clauses().isEmpty()) {
            return words.text().matches("[* ]*") ? Query.ALL : Query.NONE;
        }
        return new Ranking(catalog, visitor, synonyms).ranked(words);
    }

    private Query ranked(Words words) {
        Query match = new Query.All(required(words.clauses()));
        List<Query> bonuses = new ArrayList<>();
        words.sought().stream()
                .filter(atom -> atom.mode() == Words.Mode.WORD)
                .forEach(atom -> bonuses.add(
                        new Query.Nuanced(stem(Field.TITLE, atom.terms().getFirst()))));
        List<String> run = words.run();
        if (run.isEmpty()) {
            return new Query.Ranked(match, bonuses);
        }
        if (run.size() > 1) {
            bonuses.add(
                    best(null, field -> new Query.Scored(new Query.Phrase(field, run, 0), weight(field) * ADJACENT)));
            bonuses.add(best(
                    null, field -> new Query.Scored(new Query.Phrase(field, run, NEAR_SLOP), weight(field) * NEAR)));
        }
        Query whole = Query.key(Field.WHOLE_TITLE, Analysis.wholeKey(String.join(" ", run)));
        Query beforeSlash = Query.key(Field.WHOLE_TITLE, Analysis.wholeKey(Titles.withoutResponsibility(words.text())));
        bonuses.add(new Query.Any(
                List.of(new Query.Scored(whole, WHOLE_TITLE), new Query.Scored(beforeSlash, WHOLE_TITLE / 2))));
        Query identifier = new Query.Scored(
                Query.key(Field.TYPED_IDENTIFIER, Identifiers.typedKey(words.text())), WHOLE_IDENTIFIER);
        return new Query.Ranked(new Query.Any(List.of(match, identifier)), bonuses);
    }

    private List<Query> required(List<Clause> all) {
        List<Clause> clauses = all.stream()
                .filter(clause -> clause.role() != Words.Role.OPTIONAL)
                .toList();
        List<Query> required = new ArrayList<>();
        int at = 0;
        while (at < clauses.size()) {
            List<String> terms = withSynonyms(clauses.subList(at, clauses.size()));
            int length = Math.max(terms.size(), 1);
            List<Query> ways = new ArrayList<>();
            ways.add(new Query.All(
                    clauses.subList(at, at + length).stream().map(this::clause).toList()));
            for (List<String> other : synonyms.of(terms)) {
                if (synonymsLeft-- > 0) {
                    ways.add(best(
                            null,
                            field -> new Query.Scored(
                                    other.size() == 1
                                            ? stem(field, other.getFirst())
                                            : new Query.Phrase(field, other, 0),
                                    weight(field) * SYNONYM * length)));
                }
            }
            required.add(ways.size() == 1 ? ways.getFirst() : new Query.Any(ways));
            at += length;
        }
        return required;
    }

    /** The longest run of plain words at the start that has synonyms. */
    private List<String> withSynonyms(List<Clause> clauses) {
        List<String> terms = clauses.stream()
                .limit(Synonyms.LONGEST)
                .map(Clause::plainTerm)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
        while (!terms.isEmpty() && synonyms.of(terms).isEmpty()) {
            terms = terms.subList(0, terms.size() - 1);
        }
        return terms;
    }

    private Query clause(Clause clause) {
        Query any = new Query.Any(clause.alternatives().stream()
                .<Query>map(
                        atoms -> new Query.All(atoms.stream().map(this::atom).toList()))
                .toList());
        return clause.role() == Words.Role.EXCLUDED ? new Query.Not(any) : any;
    }

    private Query atom(Atom atom) {
        String term = atom.terms().getFirst();
        return best(atom.field(), field -> switch (atom.mode()) {
            case WORD ->
                new Query.Any(List.of(
                        new Query.Scored(new Query.Term(field, Query.Form.EXACT, term), weight(field)),
                        new Query.Scored(stem(field, term), weight(field) * OTHER_FORM)));
            case PHRASE ->
                new Query.Scored(
                        new Query.Phrase(field, atom.terms(), 0),
                        weight(field) * atom.terms().size());
            case PREFIX -> new Query.Scored(new Query.Prefix(field, Query.Form.EXACT, term), weight(field));
        });
    }

    /** The best match in the named field, or in any. */
    private Query best(@Nullable Field named, Function<Field, Query> query) {
        List<Field> fields = named == null ? Field.weighted() : List.of(named);
        return new Query.Any(fields.stream()
                .map(field -> catalog.readable(visitor, field, query.apply(field)))
                .toList());
    }

    private static Query stem(Field field, String term) {
        return new Query.Term(field, Query.Form.STEM, Analysis.stem(term));
    }

    private static float weight(Field field) {
        return Math.max(field.weight(), 1);
    }
}
