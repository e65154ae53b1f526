package it.leggio.demo;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.util.List;

/** Engraves a melody and its accompaniment, four bars to a system. */
record Score(Sheet sheet, Rectangle frame) {
    private static final double SPACE = 11;
    private static final double BASS_OFFSET = 112;
    private static final int TREBLE_TOP = 38;
    private static final int BASS_TOP = 26;

    void draw(Melody melody) {
        int systems = melody.bars().size() / 4;
        for (int system = 0; system < systems; system++) {
            double top = frame.y + (double) system * frame.height / systems;
            staves(top, system == 0);
            double start = frame.x + (system == 0 ? 76 : 52);
            double width = (frame.getMaxX() - start) / 4;
            for (int i = 0; i < 4; i++) {
                Melody.Bar bar = melody.bars().get(system * 4 + i);
                double x = start + i * width;
                notes(bar.tune(), x, width, top, TREBLE_TOP);
                notes(bar.accompaniment(), x, width, top + BASS_OFFSET, BASS_TOP);
                boolean last = system == systems - 1 && i == 3;
                sheet.line(
                        Pigment.INK,
                        last ? 4.5 : 1.3,
                        x + width,
                        top + 1,
                        x + width,
                        top + BASS_OFFSET + 4 * SPACE - 1);
            }
        }
    }

    private void staves(double top, boolean metre) {
        for (double staff : List.of(top, top + BASS_OFFSET)) {
            for (int line = 0; line < 5; line++) {
                sheet.line(Pigment.INK, 1, frame.x, staff + line * SPACE, frame.getMaxX(), staff + line * SPACE);
            }
            if (metre) {
                sheet.centre(frame.x + 60, staff + 14, Style.parse("33,bold"), "3");
                sheet.centre(frame.x + 60, staff + 36, Style.parse("33,bold"), "4");
            }
        }
        sheet.placed(frame.x, top, 1, 0, () -> {
            sheet.line(Pigment.INK, 1.4, 0, 0, 0, BASS_OFFSET + 4 * SPACE);
            sheet.fill(
                    Pigment.INK,
                    Shapes.path(
                            "M -4 0 C -28 22 0 60 -19 78 C 0 96 -28 134 -4 156 C -20 130 6 98 -17 78 C 6 58 -20 26 -4 0 Z"));
            Shape treble = Shapes.path(
                    "M 22 39 C 13 33 19 22 27 24 C 39 27 36 45 23 44 C 8 43 6 27 17 17 C 27 8 32 -2 27 -15 C 19 -10 19 0 21 10 L 28 52 C 29 62 17 63 16 56");
            sheet.stroke(Pigment.INK, 1.7, treble);
            sheet.stroke(Pigment.INK, 3.6, Shapes.path("M 10 29 C 11 19 25 13 28 0 M 23 24 Q 32 23 34 32"));
            sheet.fill(Pigment.INK, Shapes.circle(18, 55, 4));
            sheet.pen().translate(0, BASS_OFFSET);
            sheet.fill(
                    Pigment.INK,
                    Shapes.path(
                            "M 9 11 C 9 -4 33 -4 33 13 C 33 26 20 34 9 39 C 20 31 27 24 27 13 C 27 -1 12 0 11 11 Z"));
            sheet.fill(Pigment.INK, Shapes.circle(13, 11, 4.4));
            sheet.fill(Pigment.INK, Shapes.circle(38, 6, 2));
            sheet.fill(Pigment.INK, Shapes.circle(38, 16, 2));
        });
    }

    private void notes(List<Melody.Note> notes, double left, double width, double top, int topStep) {
        for (Melody.Note note : notes) {
            double x = left + 20 + note.start() / 3 * (width - 22);
            int below = topStep - note.step();
            double y = top + below * SPACE / 2;
            for (int ledger = -2; ledger >= below; ledger -= 2) {
                sheet.line(Pigment.INK, 1.1, x - 11, top + ledger * SPACE / 2, x + 11, top + ledger * SPACE / 2);
            }
            for (int ledger = 10; ledger <= below; ledger += 2) {
                sheet.line(Pigment.INK, 1.1, x - 11, top + ledger * SPACE / 2, x + 11, top + ledger * SPACE / 2);
            }
            sheet.placed(x, y, 1, -0.4, () -> {
                sheet.fill(Pigment.INK, Shapes.oval(0, 0, 7.2, 5));
                if (note.beats() >= 2) {
                    sheet.fill(Color.WHITE, Shapes.oval(0, 0, 5.8, 2.4));
                }
            });
            int down = below <= 4 ? 1 : -1;
            sheet.placed(x - down * 6.2, y, 1, 0, () -> {
                sheet.pen().scale(1, down);
                sheet.line(Pigment.INK, 1.3, 0, 1, 0, 36);
                if (note.beats() < 1) {
                    sheet.fill(Pigment.INK, Shapes.path("M 0 37 C 2 27 16 24 9 8 C 11 20 4 23 0 26 Z"));
                }
            });
            if (note.beats() == 1.5 || note.beats() == 3) {
                sheet.fill(Pigment.INK, Shapes.circle(x + 14, below % 2 == 0 ? y - SPACE / 2 : y, 2.1));
            }
        }
    }
}
