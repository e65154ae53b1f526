package it.leggio.demo;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;

/** A hand-coloured botanical plate: three flowering stems from one root. */
final class Plant {
    private static final Color VEIN = new Color(40, 60, 30, 150);
    private static final Shape LEAF = Shapes.path("M 0 0 C 20 -26 62 -24 100 6 C 64 18 24 22 0 0 Z");
    private static final Shape PETAL = Shapes.path("M 0 0 C 30 -48 86 -40 100 0 C 86 40 30 48 0 0 Z");

    private Plant() {}

    static void draw(Sheet sheet, Rectangle box, Color bloom, int petals) {
        double unit = box.height / 800.0;
        double x = box.getCenterX();
        double ground = box.getMaxY() - 90 * unit;
        for (int i = 0; i < 16; i++) {
            double spread = sheet.between(-90, 90) * unit;
            Path2D root = new Path2D.Double();
            root.moveTo(x, ground);
            root.curveTo(
                    x + spread * 0.1,
                    ground + 40 * unit,
                    x + spread,
                    ground + 30 * unit,
                    x + spread * 0.9,
                    ground + sheet.between(50, 95) * unit);
            sheet.stroke(new Color(0x7a5a38), sheet.between(0.8, 2.6) * unit, root);
        }
        for (int stem : List.of(-1, 1, 0)) {
            double lean = (stem * 0.33 + sheet.between(-0.05, 0.05)) * box.width;
            double rise = (stem == 0 ? 620 : sheet.between(400, 520)) * unit;
            Path2D stalk = new Path2D.Double();
            stalk.moveTo(x, ground);
            stalk.quadTo(x, ground - rise / 2, x + lean, ground - rise);
            sheet.stroke(new Color(0x3f5230), 6 * unit, stalk);
            sheet.stroke(new Color(0x93ab62), 3.6 * unit, stalk);
            for (int i = 0; i < 5; i++) {
                double t = 0.12 + i * 0.15 + sheet.between(-0.03, 0.03);
                int side = i < 2 && stem != 0 ? stem : i % 2 == 0 ? 1 : -1;
                double angle = -Math.PI / 2 + side * sheet.between(0.6, 1.15) + stem * t * 0.5;
                leaf(sheet, place(x + lean * t * t, ground - rise * t, (1.9 - 1.3 * t) * unit, angle, side));
            }
            flower(sheet, x + lean, ground - rise, (stem == 0 ? 0.92 : 0.72) * unit, bloom, petals);
        }
    }

    private static void leaf(Sheet sheet, AffineTransform place) {
        Color green = new Color(Pigment.mix(0x5f8a55, 0x9aae5c, sheet.between(0, 1)));
        Watercolour.paint(sheet, green, place.createTransformedShape(LEAF));
        Path2D veins = new Path2D.Double(Shapes.path("M 0 0 Q 50 -5 98 5"));
        for (int along = 12; along < 72; along += 11) {
            veins.moveTo(along + 15, -13 + along * 0.06);
            veins.lineTo(along, -1.5);
            veins.lineTo(along + 14, 10);
        }
        sheet.stroke(VEIN, 0.8, place.createTransformedShape(veins));
    }

    private static void flower(Sheet sheet, double x, double y, double size, Color bloom, int petals) {
        double turn = sheet.between(0, 1);
        for (int i = 0; i < petals; i++) {
            AffineTransform place = place(
                    x,
                    y,
                    size * sheet.between(0.88, 1.05),
                    turn + i * 2 * Math.PI / petals,
                    Math.min(1.1, 5.5 / petals));
            Watercolour.paint(sheet, bloom, place.createTransformedShape(PETAL));
            Shape veins = Shapes.path("M 10 0 L 72 0 M 10 -2 Q 36 -16 62 -17 M 10 2 Q 36 16 62 17");
            sheet.stroke(Pigment.thin(Pigment.INK, 0.3), 0.7, place.createTransformedShape(veins));
        }
        Watercolour.paint(sheet, Pigment.GOLD, Shapes.circle(x, y, 17 * size));
        for (int i = 0; i < 30; i++) {
            double reach = 4.2 * size * Math.sqrt(i);
            sheet.fill(
                    new Color(0x7a5420),
                    Shapes.circle(x + reach * Math.cos(i * 2.4), y + reach * Math.sin(i * 2.4), 1.7 * size));
        }
    }

    private static AffineTransform place(double x, double y, double scale, double angle, double breadth) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(angle);
        place.scale(scale, scale * breadth);
        return place;
    }
}
