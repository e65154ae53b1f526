package it.leggio.demo;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;

/** The symbols and decoration of a map. */
final class MapFurniture {
    private static final Color CARMINE = new Color(0xd4685c);

    private MapFurniture() {}

    static void hill(Sheet sheet, double x, double y, double scale) {
        double peak = sheet.between(-6, 4);
        Path2D outline = new Path2D.Double();
        outline.moveTo(-28, 0);
        outline.curveTo(-14, -6, peak - 8, -28, peak, -28);
        outline.curveTo(peak + 8, -28, 14, -6, 30, 0);
        sheet.placed(x, y, scale, 0, () -> {
            sheet.fill(new Color(0xeadab4), outline);
            sheet.clipped(outline, () -> {
                for (double row = -27; row < 0; row += 3.2) {
                    sheet.line(new Color(0x5a4430), 1.1, peak + 1 + (row + 27) * 0.1, row + 2, 30, row - 7);
                }
            });
            sheet.stroke(Pigment.INK, 1.1, outline);
        });
    }

    static void grove(Sheet sheet, double x, double y) {
        for (int i = sheet.random().nextInt(3); i > 0; i--) {
            double at = x + i * 9 - 9;
            double foot = y + sheet.between(-3, 3);
            sheet.stroke(Pigment.INK, 0.7, Shapes.polygon(at, foot - 4, at, foot, at + 5, foot, at, foot));
            sheet.outlined(new Color(0x8fae6e), 0.7, Shapes.oval(at, foot - 8, 3.4, 4.6));
        }
    }

    static void village(Sheet sheet, double x, double y, double scale) {
        Shape skyline = Shapes.path(
                "M -15 0 L -15 -16 L -12 -23 L -9 -16 L -9 -9 L 2 -9 L 2 -13 L 8 -18 L 14 -13 L 14 -6 L 19 -6 L 19 0 Z");
        sheet.placed(x, y, scale, 0, () -> {
            sheet.outlined(CARMINE, 0.9, skyline);
            sheet.stroke(Pigment.INK, 0.8, Shapes.path("M -19 0 L 23 0 M -12 -23 L -12 -29 M -14 -27 L -10 -27"));
            sheet.stroke(Pigment.INK, 0.8, Shapes.path("M -9 0 L -9 -9 M 2 0 L 2 -13 L 14 -13 L 14 0 M 8 0 L 8 -5"));
        });
    }

    static void graduation(Sheet sheet, Rectangle frame) {
        Rectangle band = Shapes.grown(frame, 4);
        sheet.stroke(new Color(0xf0d890), 10, Shapes.grown(frame, 13));
        sheet.pen().setColor(Pigment.INK);
        sheet.pen()
                .setStroke(
                        new BasicStroke(4, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, new float[] {26, 26}, 0));
        sheet.pen().draw(band);
        sheet.stroke(Pigment.INK, 1.2, frame);
        sheet.stroke(Pigment.INK, 1, Shapes.grown(frame, 8));
        sheet.stroke(Pigment.INK, 2.6, Shapes.grown(frame, 19));
    }

    static void rose(Sheet sheet, double x, double y, double radius) {
        sheet.placed(x, y, radius / 100, 0, () -> {
            sheet.outlined(new Color(0xfaf0d0), 1.6, Shapes.circle(0, 0, 76));
            sheet.stroke(Pigment.INK, 1, Shapes.circle(0, 0, 67));
            for (int tick = 0; tick < 64; tick++) {
                sheet.placed(0, 0, 1, tick * Math.PI / 32, () -> sheet.line(Pigment.INK, 1, 0, 67, 0, 76));
            }
            for (int points = 16; points >= 4; points /= 2) {
                double reach = points == 4 ? 100 : points == 8 ? 78 : 60;
                Color paint = points == 4 ? Pigment.INK : points == 8 ? Pigment.RED : Pigment.GREEN;
                for (int i = 0; i < points; i++) {
                    sheet.placed(0, 0, 1, i * 2 * Math.PI / points, () -> {
                        sheet.outlined(paint, 0.9, Shapes.polygon(0, 0, 0, -reach, 13, -13));
                        sheet.outlined(Color.WHITE, 0.9, Shapes.polygon(0, 0, 0, -reach, -13, -13));
                    });
                }
            }
            sheet.outlined(Pigment.GOLD, 1, Shapes.circle(0, 0, 7));
            sheet.outlined(
                    Pigment.RED,
                    0.8,
                    Shapes.path(
                            "M 0 -100 C -22 -100 -20 -122 -4 -108 Q -10 -122 0 -134 Q 10 -122 4 -108 C 20 -122 22 -100 0 -100 Z"));
        });
    }

    static void cartouche(Sheet sheet, Rectangle box) {
        Area plate = new Area(Shapes.grown(box, 12));
        plate.add(new Area(Shapes.oval(box.getCenterX(), box.y - 8, box.width * 0.2, 22)));
        plate.add(new Area(Shapes.oval(box.getCenterX(), box.getMaxY() + 6, box.width * 0.14, 20)));
        sheet.placed(4, 5, 1, 0, () -> sheet.fill(Pigment.thin(Pigment.INK, 0.4), plate));
        sheet.outlined(new Color(0xe6c373), 1.6, plate);
        sheet.outlined(new Color(0xfffbf0), 1.2, box);
        sheet.stroke(CARMINE, 2, Shapes.grown(box, -5));
        for (int corner = 0; corner < 4; corner++) {
            double x = corner % 2 == 0 ? box.x - 4 : box.getMaxX() + 4;
            double y = corner < 2 ? box.y - 4 : box.getMaxY() + 4;
            sheet.outlined(new Color(0xe6c373), 1.4, Shapes.circle(x, y, 17));
            sheet.stroke(Pigment.INK, 1.3, Illumination.spiral(x, y, 17, corner * 1.6, corner % 2 == 0 ? 1 : -1));
        }
        sheet.outlined(CARMINE, 0.9, Shapes.star(box.getCenterX(), box.y - 15, 8, 12, 5));
    }

    /** A bastioned town in plan, with streets that radiate from its square. */
    static void citadel(Sheet sheet, double x, double y, double radius) {
        sheet.placed(x, y, radius / 300, 0, () -> {
            sheet.outlined(new Color(0xcfdba4), 1, Shapes.star(0, 0, 9, 340, 268));
            sheet.outlined(new Color(0xa0c8cc), 1.2, Shapes.star(0, 0, 9, 312, 246));
            Area walls = new Area(Shapes.star(0, 0, 9, 232, 218));
            Shape bastion = Shapes.polygon(-26, -210, -40, -240, 0, -288, 40, -240, 26, -210);
            for (int i = 0; i < 9; i++) {
                walls.add(new Area(
                        AffineTransform.getRotateInstance(i * 2 * Math.PI / 9).createTransformedShape(bastion)));
            }
            sheet.fill(new Color(0xfbf3dc), walls);
            sheet.stroke(Pigment.INK, 7, walls);
            sheet.stroke(CARMINE, 4, walls);
            for (int ring = 0; ring < 5; ring++) {
                int count = ring < 2 ? 9 : ring < 4 ? 18 : 27;
                double inner = 46 + ring * 33;
                for (int i = 0; i < count; i++) {
                    double slope = Math.tan(Math.PI / count);
                    sheet.placed(0, 0, 1, (i + 0.5) * 2 * Math.PI / count, () -> block(sheet, inner, slope));
                }
            }
            sheet.outlined(new Color(0xa0c8cc), 1.2, Shapes.circle(0, 0, 9));
        });
    }

    private static void block(Sheet sheet, double inner, double slope) {
        double outer = inner + 25;
        Shape block = Shapes.polygon(
                4 - inner * slope, inner, inner * slope - 4, inner, outer * slope - 4, outer, 4 - outer * slope, outer);
        boolean garden = sheet.random().nextInt(8) == 0;
        sheet.placed(1.2, 1.2, 1, 0, () -> sheet.fill(Pigment.INK, block));
        sheet.outlined(new Color(garden ? 0xa9c488 : Pigment.mix(0xe08c7c, 0xeeb4a0, sheet.between(0, 1))), 0.9, block);
        sheet.outlined(
                new Color(0xfbf3dc),
                0.6,
                Shapes.box(sheet.between(-10, -3), inner + 8, sheet.between(7, 16), sheet.between(6, 11)));
    }
}
