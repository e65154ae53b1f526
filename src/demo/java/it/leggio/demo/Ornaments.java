package it.leggio.demo;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.util.List;

/** A printer's stock of rules, borders and devices. */
final class Ornaments {
    private static final Shape LEAF = Shapes.path("M 0 0 Q 9 -8 26 0 Q 9 8 0 0 Z");

    private Ornaments() {}

    static void rule(Sheet sheet, double y, double width, Color colour) {
        double x = sheet.width() / 2.0;
        sheet.fill(colour, Shapes.polygon(x - width / 2, y, x - 14, y - 2.2, x - 14, y + 2.2));
        sheet.fill(colour, Shapes.polygon(x + width / 2, y, x + 14, y - 2.2, x + 14, y + 2.2));
        sheet.fill(colour, Shapes.star(x, y, 4, 9, 4));
    }

    static void frame(Sheet sheet, Rectangle box, Color colour) {
        sheet.stroke(colour, 3.2, box);
        sheet.stroke(colour, 1, Shapes.grown(box, -7));
    }

    /** A frame of scrolls between two rules. */
    static void border(Sheet sheet, Rectangle box, Color colour) {
        sheet.stroke(colour, 3, box);
        sheet.stroke(colour, 1.3, Shapes.grown(box, -40));
        for (int side = 0; side < 4; side++) {
            double x = side == 1 || side == 2 ? box.getMaxX() - 20 : box.x + 20;
            double y = side > 1 ? box.getMaxY() - 20 : box.y + 20;
            double length = (side % 2 == 0 ? box.width : box.height) - 80;
            sheet.placed(x, y, 1, side * Math.PI / 2, () -> {
                sheet.fill(colour, Shapes.star(0, 0, 8, 16, 7));
                scrolls(sheet, 20, length, 34, colour);
            });
        }
    }

    static void headpiece(Sheet sheet, Rectangle box, Color colour) {
        sheet.fill(colour, box);
        sheet.stroke(colour, 1, Shapes.grown(box, 4));
        sheet.placed(
                box.x, box.getCenterY(), 1, 0, () -> scrolls(sheet, 6, box.width - 12, box.height - 10, Color.WHITE));
    }

    private static void scrolls(Sheet sheet, double start, double length, double height, Color colour) {
        long count = Math.round(length / height / 1.1);
        double step = length / (double) count;
        Shape stem =
                Shapes.path("M -22 0 C -17 -22 16 -22 16 -1 C 16 15 -8 16 -8 2 C -8 -6 2 -7 3 0 M 14 -9 Q 20 -6 22 0");
        for (int i = 0; i < count; i++) {
            int flip = i % 2 == 0 ? 1 : -1;
            sheet.placed(start + (i + 0.5) * step, 0, step / 44, 0, () -> {
                sheet.pen().scale(1, flip);
                sheet.stroke(colour, 2, stem);
                sheet.fill(colour, Shapes.star(3, 2, 6, 7, 4));
                sheet.placed(-20, 0, 0.7, 1.1, () -> sheet.fill(colour, LEAF));
                sheet.placed(10, -13, 0.5, -0.3, () -> sheet.fill(colour, LEAF));
            });
        }
    }

    /** The town's arms in a wreath: a star above three hills. */
    static void arms(Sheet sheet, double x, double y, double scale) {
        sheet.placed(x, y, scale, 0, () -> {
            wreath(sheet, Pigment.INK);
            Shape shield = Shapes.path("M -46 -48 Q 0 -38 46 -48 C 50 10 40 44 0 66 C -40 44 -50 10 -46 -48 Z");
            sheet.clipped(shield, () -> {
                for (double row = -50; row < 70; row += 3.2) {
                    sheet.line(Pigment.INK, 1.2, -50, row, 50, row);
                }
                sheet.outlined(Color.WHITE, 1.4, Shapes.oval(0, 36, 15, 30));
                sheet.outlined(Color.WHITE, 1.4, Shapes.oval(-16, 52, 16, 26));
                sheet.outlined(Color.WHITE, 1.4, Shapes.oval(16, 52, 16, 26));
            });
            sheet.outlined(Color.WHITE, 1, Shapes.star(0, -18, 8, 21, 9));
            sheet.stroke(Pigment.INK, 3, shield);
            sheet.outlined(
                    Color.WHITE,
                    1.6,
                    Shapes.path(
                            "M -30 -52 L -40 -80 L -22 -67 L -17 -86 L -7 -68 L 0 -92 L 7 -68 L 17 -86 L 22 -67 L 40 -80 L 30 -52 Q 0 -47 -30 -52 Z M -32 -59 Q 0 -54 32 -59"));
        });
    }

    static void lyre(Sheet sheet, double x, double y, double scale, Color colour) {
        sheet.placed(x, y, scale, 0, () -> {
            wreath(sheet, colour);
            for (int side = -1; side <= 1; side += 2) {
                Shape arm = Shapes.path(
                        "M 0 56 C 66 52 46 -4 30 -30 C 20 -52 30 -68 42 -58 C 40 -82 8 -66 22 -28 C 36 10 40 38 0 40 Z");
                sheet.fill(colour, AffineTransform.getScaleInstance(side, 1).createTransformedShape(arm));
            }
            for (int string = -12; string <= 12; string += 6) {
                sheet.line(colour, 1, string, -42, string, 42);
            }
            sheet.line(colour, 4, -32, -42, 32, -42);
            sheet.fill(colour, Shapes.polygon(-8, 54, 8, 54, 22, 68, -22, 68));
        });
    }

    private static void wreath(Sheet sheet, Color colour) {
        sheet.stroke(colour, 1.6, new Arc2D.Double(-84, -84, 168, 168, 140, 260, Arc2D.OPEN));
        for (int side = -1; side <= 1; side += 2) {
            for (double turn = 0.1; turn < 2.35; turn += 0.2) {
                for (double splay : List.of(-0.62, 0.42)) {
                    double heading = -turn + splay;
                    double angle = side > 0 ? heading : Math.PI - heading;
                    sheet.placed(
                            side * 84 * Math.sin(turn),
                            84 * Math.cos(turn),
                            0.95,
                            angle,
                            () -> sheet.fill(colour, LEAF));
                }
            }
        }
    }

    static void stamp(Sheet sheet, double x, double y, String legend) {
        Color violet = new Color(88, 62, 140, 120);
        Style style = Style.parse("13");
        sheet.placed(x, y, 1, sheet.between(-0.5, 0.5), () -> {
            sheet.stroke(violet, 2.2, Shapes.circle(0, 0, 50));
            sheet.stroke(violet, 1, Shapes.circle(0, 0, 31));
            sheet.fill(violet, Shapes.star(0, 0, 8, 20, 8));
            for (int i = 0; i < legend.length(); i++) {
                String letter = legend.substring(i, i + 1);
                Shape glyph = style.outline(letter, -style.width(letter) / 2, -36);
                sheet.placed(0, 0, 1, i * 2 * Math.PI / (legend.length() + 1), () -> sheet.stroke(violet, 1, glyph));
            }
        });
    }
}
