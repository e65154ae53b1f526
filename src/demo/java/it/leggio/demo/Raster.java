package it.leggio.demo;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;

/** Whole-image operations. */
final class Raster {
    static final int MASTER_SCALE = 2;

    @FunctionalInterface
    interface Shader {
        int rgb(int x, int y);
    }

    private Raster() {}

    static BufferedImage of(int width, int height, Shader shader) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, shader.rgb(x, y));
            }
        }
        return image;
    }

    static int sample(BufferedImage image, double x, double y) {
        return image.getRGB(
                Math.clamp((long) x, 0, image.getWidth() - 1), Math.clamp((long) y, 0, image.getHeight() - 1));
    }

    static BufferedImage scaled(BufferedImage image, double scale) {
        Sheet sheet = new Sheet((int) (image.getWidth() * scale), (int) (image.getHeight() * scale), 0);
        sheet.pen().drawRenderedImage(image, AffineTransform.getScaleInstance(scale, scale));
        return sheet.image();
    }

    static BufferedImage thumbnail(BufferedImage image) {
        BufferedImage half = scaled(image, 0.5);
        return scaled(half, 320.0 / Math.max(half.getWidth(), half.getHeight()));
    }

    static BufferedImage bitonal(BufferedImage image) {
        BufferedImage large = scaled(image, MASTER_SCALE);
        BufferedImage bits = new BufferedImage(large.getWidth(), large.getHeight(), BufferedImage.TYPE_BYTE_BINARY);
        for (int y = 0; y < bits.getHeight(); y++) {
            for (int x = 0; x < bits.getWidth(); x++) {
                bits.getRaster().setSample(x, y, 0, Pigment.luminance(large.getRGB(x, y)) > 0.62 ? 1 : 0);
            }
        }
        return bits;
    }

    /** Keeps 64 levels of grey, which LZW packs into half the space of 256. */
    static BufferedImage grey(BufferedImage image) {
        BufferedImage grey = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < grey.getHeight(); y++) {
            for (int x = 0; x < grey.getWidth(); x++) {
                grey.getRaster().setSample(x, y, 0, 4 * (int) (Pigment.luminance(image.getRGB(x, y)) * 63));
            }
        }
        return grey;
    }
}
