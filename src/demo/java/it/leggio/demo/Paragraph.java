package it.leggio.demo;

import java.util.Arrays;
import java.util.List;

/** A line of running text in a script; a leading mark chooses its kind. */
record Paragraph(Kind kind, List<Token> tokens) {
    enum Kind {
        HEADING("# "),
        ASIDE("> "),
        VERSE("| "),
        SPEAKER("@ "),
        INITIAL("^ "),
        RUBRIC("! "),
        ROW("= "),
        CONTINUED("+ "),
        PROSE("");

        private final String mark;

        Kind(String mark) {
            this.mark = mark;
        }
    }

    static Paragraph parse(String line) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> line.startsWith(each.mark))
                .findFirst()
                .orElseThrow();
        String text = line.substring(kind.mark.length()).replace('\'', '’');
        return new Paragraph(
                kind, Arrays.stream(text.split(" ", -1)).map(Token::of).toList());
    }

    String text() {
        return String.join(" ", tokens.stream().map(Token::text).toList());
    }
}
