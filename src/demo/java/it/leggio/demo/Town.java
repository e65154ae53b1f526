package it.leggio.demo;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** Montelume on its promontory, and the trees of the near bank. The origin is on the waterline. */
final class Town {
    private static final List<Integer> WALLS = List.of(0xf6ecd6, 0xe8cfa2, 0xdcb08e, 0xfaf4e6, 0xc9bba0);

    private Town() {}

    static void draw(Sheet sheet) {
        sheet.fill(
                new Color(0x44523a), Shapes.path("M -270 0 C -150 -20 -110 -112 10 -116 C 120 -112 170 -30 300 0 Z"));
        for (int i = 0; i < 170; i++) {
            double x = sheet.between(-265, 290);
            tree(
                    sheet,
                    x,
                    -4 - hill(x) * sheet.between(0.2, 1),
                    sheet.between(7, 14),
                    sheet.between(6, 11),
                    60,
                    0x84945c);
        }
        house(sheet, 0, -112, 62, 26, 0xd8ccb2);
        tower(sheet, 48, -112, 17, 56, false);
        for (int row = 0; row < 7; row++) {
            double base = -92 + row * 14.5;
            double reach = 52 + row * 27;
            if (row == 4) {
                tower(sheet, -72, base, 16, 122, true);
                house(sheet, -52, base - 6, 48, 44, 0xfaf4e6);
            }
            for (double x = -reach; x < reach; x += sheet.between(22, 42)) {
                if (sheet.random().nextInt(6) == 0) {
                    tree(sheet, x, base - 20, 5, 24, 160, 0x4c5c3c);
                } else {
                    house(
                            sheet,
                            x,
                            base + sheet.between(-4, 2),
                            sheet.between(16, 30),
                            sheet.between(14, 28),
                            WALLS.get(sheet.random().nextInt(WALLS.size())));
                }
            }
        }
        sheet.fill(new Color(0xa59a84), Shapes.box(-225, -6, 465, 6));
        sheet.line(new Color(0x3c3a30), 1.4, -262, 0, 292, 0);
    }

    static void bank(Sheet sheet) {
        tree(sheet, 62, -280, 34, 250, 9000, 0x4a5a34);
        tree(sheet, 128, -200, 25, 175, 6000, 0x56643a);
        sheet.fill(new Color(0x23281c), Shapes.path("M 0 -80 C 120 -70 260 -30 380 0 L 0 0 Z"));
        for (int i = 0; i < 46; i++) {
            double x = sheet.between(0, 380);
            tree(
                    sheet,
                    x,
                    (x - 380) * sheet.between(0.05, 0.22),
                    sheet.between(18, 40),
                    sheet.between(12, 26),
                    500,
                    0x76844a);
        }
    }

    private static double hill(double x) {
        return 116 * Math.exp(-Math.pow((x - 10) / 155, 2));
    }

    private static void house(Sheet sheet, double x, double base, double width, double height, int wall) {
        double top = base - height;
        double depth = sheet.between(5, 11);
        Color lit = new Color(Pigment.shade(wall, sheet.between(0.82, 1)));
        sheet.pen().setPaint(new GradientPaint(0, (float) top, lit, 0, (float) (base + 12), lit.darker()));
        sheet.pen().fill(Shapes.box(x, top, width, height));
        sheet.fill(new Color(Pigment.shade(wall, 0.48)), Shapes.box(x + width, top, depth, height));
        sheet.fill(Pigment.thin(Pigment.INK, 0.45), Shapes.box(x, top, width, 1.8));
        Color tiles = new Color(Pigment.shade(0x9a5c42, sheet.between(0.65, 1.15)));
        sheet.fill(tiles, Shapes.polygon(x - 2, top, x + 4, top - 5.5, x + width, top - 6, x + width + depth + 2, top));
        for (double y = top + 4; y < base - 4; y += 7) {
            for (double column = x + 3; column < x + width - 3; column += 6) {
                sheet.fill(Pigment.thin(Pigment.INK, sheet.between(0.2, 0.9)), Shapes.box(column, y, 2, 3.4));
            }
        }
    }

    private static void tower(Sheet sheet, double x, double base, double width, double height, boolean spire) {
        double top = base - height;
        sheet.fill(new Color(0xeadfc6), Shapes.box(x, top, width, height));
        sheet.fill(new Color(0x786f60), Shapes.box(x + width, top, 6, height));
        for (double y = top; y < base; y += 23) {
            sheet.line(new Color(0x6a6050), 1, x - 1, y, x + width + 7, y);
            sheet.fill(
                    Pigment.INK, new RoundRectangle2D.Double(x + width / 2 - 2, y + 6, y == top ? 5 : 2.5, 11, 5, 5));
        }
        sheet.fill(
                new Color(0x6e4a3a),
                Shapes.polygon(x - 2, top, x + width / 2 + 3, top - (spire ? 36 : 8), x + width + 8, top));
    }

    /** Foliage is many small dabs, lighter towards the sun; a tall tree tapers into a cypress. */
    private static void tree(Sheet sheet, double x, double y, double across, double up, int dabs, int green) {
        for (int i = 0; i < dabs; i++) {
            double v = sheet.between(-1, 1);
            double u = sheet.between(-1, 1) * Math.sqrt(1 - v * v) * (up > 2 * across ? 0.7 + 0.45 * v : 1);
            double light = 0.35 - 0.35 * u - 0.15 * v + sheet.between(-0.35, 0.35);
            Shape dab = Shapes.oval(
                    x + u * across + sheet.between(-2, 2), y + v * up, sheet.between(0.8, 2.2), sheet.between(1, 2.8));
            sheet.fill(new Color(Pigment.mix(0x141a12, green, light)), dab);
        }
    }
}
