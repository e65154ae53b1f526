package it.leggio.demo;

import java.awt.Color;

/** The named colours, and arithmetic on packed RGB. */
final class Pigment {
    static final Color INK = new Color(0x29211c);
    static final Color RED = new Color(0xb23222);
    static final Color GOLD = new Color(0xe0b552);
    static final Color BLUE = new Color(0x2a4c9c);
    static final Color GREEN = new Color(0x5c8a52);

    private Pigment() {}

    static Color named(String name) {
        return switch (name) {
            case "ink" -> INK;
            case "red" -> RED;
            case "gold" -> GOLD;
            case "blue" -> BLUE;
            case "brown" -> new Color(0x4e3320);
            case "white" -> Color.WHITE;
            default -> new Color(Integer.parseInt(name, 16));
        };
    }

    static Color thin(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), channel(opacity * 255));
    }

    static int mix(int from, int to, double amount) {
        double t = Math.clamp(amount, 0, 1);
        return pack(
                red(from) + (red(to) - red(from)) * t,
                green(from) + (green(to) - green(from)) * t,
                blue(from) + (blue(to) - blue(from)) * t);
    }

    static int multiply(int a, int b) {
        return pack(red(a) * red(b) / 255, green(a) * green(b) / 255, blue(a) * blue(b) / 255);
    }

    static int shade(int rgb, double light) {
        return pack(red(rgb) * light, green(rgb) * light, blue(rgb) * light);
    }

    /** The colour of a transparent paint laid {@code layers} times over white. */
    static int layered(int rgb, double layers) {
        return pack(
                255 * Math.pow(red(rgb) / 255, layers),
                255 * Math.pow(green(rgb) / 255, layers),
                255 * Math.pow(blue(rgb) / 255, layers));
    }

    static double luminance(int rgb) {
        return (0.3 * red(rgb) + 0.55 * green(rgb) + 0.15 * blue(rgb)) / 255;
    }

    static double red(int rgb) {
        return (rgb >> 16) & 255;
    }

    static double green(int rgb) {
        return (rgb >> 8) & 255;
    }

    private static double blue(int rgb) {
        return rgb & 255;
    }

    private static int pack(double red, double green, double blue) {
        return (channel(red) << 16) | (channel(green) << 8) | channel(blue);
    }

    private static int channel(double value) {
        return Math.clamp(Math.round(value), 0, 255);
    }
}
