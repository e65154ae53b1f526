package it.leggio.demo;

import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Sets waiting paragraphs in a frame, and leaves what does not fit for the next frame. */
final class Column {
    private final Sheet sheet;
    private final Rectangle frame;
    private final Style style;
    private final Deque<Paragraph> waiting;
    private final double leading;
    private double baseline;

    Column(Sheet sheet, Rectangle frame, Style style, Deque<Paragraph> waiting) {
        this.sheet = sheet;
        this.frame = frame;
        this.style = style;
        this.waiting = waiting;
        this.leading = style.size() * (style.handwritten() ? 1.45 : 1.3);
        this.baseline = frame.y + style.size();
    }

    void set() {
        while (!waiting.isEmpty() && baseline + room(waiting.getFirst()) <= frame.getMaxY()) {
            Paragraph paragraph = waiting.removeFirst();
            switch (paragraph.kind()) {
                case HEADING -> centred(paragraph, Style.parse(style.size() + ",wide,bold"), 0.7, 1.3);
                case SPEAKER -> centred(paragraph, Style.parse(style.size() * 0.75 + ",wide"), 0.3, 1);
                case ASIDE -> centred(paragraph, style.handwritten() ? style : style.italic(), 0, 1.15);
                case VERSE -> single(sheet.left(frame.x + frame.width * 0.14, baseline, style, paragraph.text()), 1);
                case ROW -> row(paragraph);
                case INITIAL, RUBRIC, CONTINUED, PROSE -> prose(paragraph);
            }
        }
    }

    private double room(Paragraph next) {
        return next.kind() == Paragraph.Kind.HEADING || next.kind() == Paragraph.Kind.INITIAL ? 3 * leading : 0;
    }

    private void centred(Paragraph paragraph, Style face, double above, double advance) {
        if (baseline > frame.y + leading) {
            baseline += above * leading;
        }
        Style fitted = face.sized(face.size() * Math.min(1, frame.width / face.width(paragraph.text())));
        single(sheet.centre(frame.getCenterX(), baseline, fitted, paragraph.text()), advance);
    }

    private void single(List<Sheet.Word> words, double advance) {
        sheet.remember(List.of(words));
        baseline += advance * leading;
    }

    private void row(Paragraph paragraph) {
        List<String> cells = Script.cells(paragraph.text());
        double right = frame.getMaxX() - style.width(cells.get(1));
        List<Sheet.Word> words = new ArrayList<>(sheet.left(frame.x, baseline, style, cells.get(0)));
        words.addAll(sheet.left(right, baseline, style, cells.get(1)));
        for (double x = frame.getMaxX(); x > frame.x + style.width(cells.get(0)) + 10; x -= 15) {
            if (x < right - 10) {
                sheet.fill(style.colour(), Shapes.circle(x, baseline - 1, 1.3));
            }
        }
        single(words, 1.1);
    }

    private void prose(Paragraph paragraph) {
        Deque<Token> tokens = new ArrayDeque<>(paragraph.tokens());
        Style face = paragraph.kind() == Paragraph.Kind.RUBRIC ? style.coloured(Pigment.RED) : style;
        boolean initial = paragraph.kind() == Paragraph.Kind.INITIAL;
        Token opening = tokens.getFirst();
        Rectangle letter = new Rectangle(
                frame.x, (int) (baseline - style.size() * 0.68), (int) (2.7 * leading), (int) (2.7 * leading));
        if (initial) {
            Illumination.initial(sheet, letter, opening.text().substring(0, 1), style.handwritten());
            tokens.removeFirst();
            tokens.addFirst(Token.of(opening.text().substring(1).toUpperCase(Locale.ROOT)));
        }
        List<List<Sheet.Word>> lines = new ArrayList<>();
        while (!tokens.isEmpty() && baseline <= frame.getMaxY()) {
            double indent = paragraph.kind() == Paragraph.Kind.PROSE && lines.isEmpty() ? style.size() : 0;
            lines.add(line(tokens, face, initial && lines.size() < 3 ? letter.width + 12 : indent));
            baseline += leading;
        }
        if (initial) {
            // The initial and the capitals after it are one word to a reader, and so to a search.
            lines.getFirst()
                    .set(
                            0,
                            new Sheet.Word(
                                    opening, lines.getFirst().getFirst().box().union(letter)));
        }
        sheet.remember(lines);
        if (!tokens.isEmpty()) {
            waiting.addFirst(new Paragraph(Paragraph.Kind.CONTINUED, List.copyOf(tokens)));
        }
    }

    private List<Sheet.Word> line(Deque<Token> tokens, Style face, double indent) {
        double space = face.size() * (face.handwritten() ? 0.27 : 0.2);
        double free = frame.width - indent;
        List<Token> taken = new ArrayList<>();
        while (!tokens.isEmpty()
                && (taken.isEmpty() || face.width(tokens.getFirst().text()) <= free)) {
            taken.add(tokens.removeFirst());
            free -= face.width(taken.getLast().text()) + space;
        }
        if (!tokens.isEmpty() && baseline + leading <= frame.getMaxY() && free > face.size()) {
            Token next = tokens.getFirst();
            for (int at : next.breaks()) {
                double width = face.width(next.before(at).printed());
                if (width <= free) {
                    taken.add(next.before(at));
                    tokens.removeFirst();
                    tokens.addFirst(next.after(at));
                    free -= width + space;
                    break;
                }
            }
        }
        double stretch = (free + space) / Math.max(1, taken.size() - 1);
        double gap = space + (tokens.isEmpty() ? Math.min(stretch, face.size() * 0.06) : stretch);
        List<Sheet.Word> words = new ArrayList<>();
        double x = frame.x + indent;
        for (Token token : taken) {
            words.add(sheet.write(x, baseline, face, token));
            x += face.width(token.printed()) + gap;
        }
        return words;
    }
}
