package it.leggio.catalog;

import it.leggio.normalize.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;

/**
 * How text becomes terms. The chains name only stock factories, so that another engine can build the same ones.
 *
 * <p>A term is a run of letters or of digits, which parts elisions and shelfmarks alike. It is folded, and v and j become u
 * and i as in early printing. No word is dropped.
 */
public final class Analysis {
    /** The positions between two values of a field, which no phrase crosses. */
    public static final int GAP = 20;

    private static final String TOKEN = "[\\p{L}\\p{M}&&[^ʼʻ]]{1,100}|\\p{N}{1,100}";

    /** Endings of number and gender in Italian, with the commonest Latin and French ones where a long stem is left. */
    private static final String ENDING =
            "(?:(?<=\\p{L}{4})i?(?:us|um|ae|is|es|[aeio])|(?<=\\p{L}{2}[cg])(?:h[ei]|i[aeo])|(?<=\\p{L}{3})[aeio])$";

    static final Pattern ENDING_PATTERN = Pattern.compile(ENDING);
    private static final Analyzer EXACT = fast(false);
    private static final Analyzer STEMMED = fast(true);

    private Analysis() {}

    /** A term, and where its word stands in the text. */
    public record Token(String term, int start, int end) {}

    /** One of Lucene's stock factories, by its name. */
    public record Step(String factory, Map<String, String> arguments) {}

    /** A chain: its tokenizer, and then its filters. */
    public static List<Step> steps(boolean stemmed) {
        List<Step> steps = List.of(
                new Step("pattern", Map.of("pattern", TOKEN, "group", "0")),
                new Step("icuFolding", Map.of()),
                new Step("patternReplace", Map.of("pattern", "v", "replacement", "u")),
                new Step("patternReplace", Map.of("pattern", "j", "replacement", "i")),
                new Step("patternReplace", Map.of("pattern", ENDING, "replacement", "", "replace", "first")));
        return stemmed ? steps : steps.subList(0, steps.size() - 1);
    }

    public static Analyzer exact() {
        return EXACT;
    }

    public static Analyzer stemmed() {
        return STEMMED;
    }

    /** The text's terms in their exact form. */
    public static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Terms terms = new Terms(text); terms.next(); ) {
            String term = terms.term();
            if (!term.isEmpty()) {
                tokens.add(new Token(term, terms.start(), terms.end()));
            }
        }
        return tokens;
    }

    /** Whether any of the text's terms begins in one of these ways. It is much quicker than listing them. */
    public static boolean hasTermStarting(String text, List<String> starts) {
        for (Terms terms = new Terms(text); terms.next(); ) {
            for (String start : starts) {
                if (terms.startsWith(start)) {
                    return true;
                }
            }
        }
        return false;
    }

    public static List<String> terms(String text) {
        return tokens(text).stream().map(Token::term).toList();
    }

    /** The stem of an exact term. */
    public static String stem(String term) {
        return term.substring(0, Terms.stemLength(term));
    }

    /** A whole text as one key. */
    public static String wholeKey(String text) {
        return Spelling.cut(String.join(" ", terms(Spelling.cut(text, 2000))), 300);
    }

    private static Analyzer fast(boolean stemmed) {
        return new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String column) {
                return new TokenStreamComponents(new Terms.Tokens(stemmed));
            }

            @Override
            public int getPositionIncrementGap(String column) {
                return GAP;
            }
        };
    }
}
