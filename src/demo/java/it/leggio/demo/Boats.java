package it.leggio.demo;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Shape;
import java.awt.geom.Arc2D;

/** Boats, with the origin amidships on the waterline. */
final class Boats {
    private static final Color HULL = new Color(0x2e2620);

    private Boats() {}

    static void sail(Sheet sheet, double x, double y, double scale) {
        sheet.placed(x, y, scale, 0, () -> {
            reflection(sheet, new Color(0xf4ecd8), 24, 70);
            reflection(sheet, HULL, 40, 12);
            Shape canvas = Shapes.path("M -34 -20 Q -22 -70 22 -118 Q 36 -60 28 -17 Q 0 -25 -34 -20 Z");
            sheet.pen().setPaint(new GradientPaint(-20, -60, new Color(0xfffaea), 36, -50, new Color(0xa89a80)));
            sheet.pen().fill(canvas);
            sheet.stroke(
                    Pigment.thin(HULL, 0.25), 0.6, Shapes.path("M -14 -22 Q -6 -70 20 -114 M 6 -21 Q 14 -70 21 -114"));
            sheet.stroke(HULL, 1.1, Shapes.path("M -40 -14 Q -22 -72 25 -122 M -4 -6 L -4 -22"));
            sheet.stroke(HULL, 0.4, Shapes.path("M 23 -118 L 44 -12"));
            sheet.fill(
                    HULL, Shapes.path("M -50 -14 Q 0 -3 47 -13 L 38 1 L -36 1 Z M 30 -8 L 31 -20 L 37 -20 L 39 -8 Z"));
            sheet.fill(HULL, Shapes.circle(34, -23, 2.6));
        });
    }

    static void steamer(Sheet sheet, double x, double y, double scale, double time) {
        sheet.placed(x, y, scale, 0, () -> {
            for (int i = 0; i < 260; i++) {
                double age = (i / 260.0 + time * 0.15) % 1;
                Shape puff = Shapes.circle(
                        -3 - age * 110, -47 - 30 * Math.sqrt(age) + 9 * age * Math.sin(i * 12.9), 2 + age * 11);
                sheet.fill(Pigment.thin(HULL, 0.05 * (1 - age) * (1 - age)), puff);
            }
            reflection(sheet, HULL, 62, 18);
            sheet.fill(HULL, Shapes.polygon(-3, -18, -6, -46, 0, -46, 4, -18));
            sheet.fill(Color.WHITE, Shapes.polygon(-5, -37, -5.4, -41, 0.7, -41, 1.3, -37));
            sheet.fill(
                    new Color(0xe9e2d0),
                    Shapes.path("M -54 -7 L -54 -16 L 40 -16 L 44 -7 Z M 12 -16 L 12 -25 L 23 -25 L 23 -16 Z"));
            for (int window = -51; window < 39; window += 5) {
                sheet.fill(HULL, Shapes.box(window, -14, 2.4, 3.2));
                sheet.line(HULL, 0.3, window, -16, window, window < -10 ? -24 : -20);
            }
            sheet.fill(new Color(0xf8f2e2), Shapes.polygon(-55, -24, -52, -26.5, -12, -26.5, -9, -24));
            sheet.stroke(
                    HULL,
                    0.4,
                    Shapes.path("M -54 -20 L 40 -20 M 46 -8 L 44 -50 L 70 -11 M 44 -50 L 0 -42 M -64 -8 L -69 -24"));
            sheet.fill(HULL, Shapes.path("M -68 -9 Q 0 -5 72 -11 L 66 1 L -60 1 Z"));
            sheet.outlined(new Color(0xf0e8d4), 0.5, new Arc2D.Double(-16, -16, 28, 28, 0, 180, Arc2D.CHORD));
            for (double spoke = 0.3; spoke < 3; spoke += 0.32) {
                sheet.line(
                        HULL,
                        0.7,
                        -2 + 5 * Math.cos(spoke),
                        -2 - 5 * Math.sin(spoke),
                        -2 + 11 * Math.cos(spoke),
                        -2 - 11 * Math.sin(spoke));
            }
            for (int i = 0; i < 90; i++) {
                sheet.fill(
                        Pigment.thin(Color.WHITE, 0.3),
                        Shapes.oval(sheet.between(-110, 4), sheet.between(0, 3), sheet.between(1, 5), 0.4));
            }
        });
    }

    private static void reflection(Sheet sheet, Color colour, double half, double depth) {
        for (double y = 1; y < depth; y += 1.3) {
            double reach = half * (1 - 0.6 * y / depth) * sheet.between(0.7, 1.05);
            sheet.fill(Pigment.thin(colour, 0.65 * (1 - y / depth)), Shapes.oval(sheet.between(-4, 4), y, reach, 0.9));
        }
    }
}
