package it.leggio.demo;

import java.util.List;
import java.util.regex.Pattern;

/** A word, or one half of a word broken across two lines. */
record Token(String text, String whole, Part part) {
    enum Part {
        WHOLE,
        FIRST,
        SECOND
    }

    private static final String VOWEL = "[aeiouyàèéêìòù]";

    /** Italian syllables, which serve well enough for Latin and French. */
    private static final Pattern ONSET =
            Pattern.compile("(?:(?<!s)s)?(?:[bcdfgptv]r|[bcfgp]l|[cgpt]h|gn|[bcdfglmnpqrstvz])(?=" + VOWEL + ")");

    private static final Pattern HEAD = Pattern.compile("(?iu).*(?:\\p{L}" + VOWEL + "\\p{L}*|" + VOWEL + "\\p{L}+)");
    private static final Pattern TAIL = Pattern.compile("\\p{L}{3,}\\p{P}*");

    static Token of(String word) {
        return new Token(word, word, Part.WHOLE);
    }

    String printed() {
        return part == Part.FIRST ? text + "-" : text;
    }

    /** Where the word may be broken, last place first. */
    List<Integer> breaks() {
        return ONSET.matcher(text)
                .results()
                .map(match -> match.start())
                .filter(at -> HEAD.matcher(text.substring(0, at)).matches())
                .filter(at -> TAIL.matcher(text.substring(at)).matches())
                .toList()
                .reversed();
    }

    Token before(int at) {
        return new Token(text.substring(0, at), whole, Part.FIRST);
    }

    Token after(int at) {
        return new Token(text.substring(at), whole, Part.SECOND);
    }
}
