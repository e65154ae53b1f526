package it.leggio.demo;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** A white page being drawn, which remembers where its words are. The paper is added last. */
final class Sheet {
    record Word(Token token, Rectangle box) {}

    private final BufferedImage image;
    private final Graphics2D pen;
    private final Random random;
    private final List<List<List<Word>>> blocks = new ArrayList<>();
    private Paper paper = new Paper(0xffffff, Optional.empty());

    Sheet(int width, int height, int seed) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        random = new Random(seed);
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, width, height);
    }

    int width() {
        return image.getWidth();
    }

    int height() {
        return image.getHeight();
    }

    BufferedImage image() {
        return image;
    }

    Graphics2D pen() {
        return pen;
    }

    Random random() {
        return random;
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    void paper(Paper stock) {
        paper = stock;
    }

    Optional<String> side() {
        return paper.side();
    }

    BufferedImage aged() {
        return paper.under(image, random);
    }

    /** Blocks of lines of words, in reading order. */
    List<List<List<Word>>> blocks() {
        return blocks;
    }

    void remember(List<List<Word>> lines) {
        if (!lines.isEmpty()) {
            blocks.add(lines);
        }
    }

    void fill(Color colour, Shape shape) {
        pen.setColor(colour);
        pen.fill(shape);
    }

    void stroke(Color colour, double width, Shape shape) {
        pen.setColor(colour);
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(shape);
    }

    void outlined(Color colour, double width, Shape shape) {
        fill(colour, shape);
        stroke(Pigment.INK, width, shape);
    }

    void line(Color colour, double width, double x1, double y1, double x2, double y2) {
        stroke(colour, width, new Line2D.Double(x1, y1, x2, y2));
    }

    void paste(BufferedImage picture, double x, double y) {
        pen.drawRenderedImage(picture, AffineTransform.getTranslateInstance(x, y));
    }

    /** Runs a drawing with the origin moved, scaled and turned. */
    void placed(double x, double y, double scale, double angle, Runnable drawing) {
        AffineTransform saved = pen.getTransform();
        pen.translate(x, y);
        pen.scale(scale, scale);
        pen.rotate(angle);
        drawing.run();
        pen.setTransform(saved);
    }

    void clipped(Shape clip, Runnable drawing) {
        Shape saved = pen.getClip();
        pen.clip(clip);
        drawing.run();
        pen.setClip(saved);
    }

    Word write(double x, double y, Style style, Token token) {
        Shape shape = style.outline(token.printed(), 0, 0);
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        if (style.handwritten()) {
            boolean cursive = style.font().getPSName().endsWith("Italic");
            place.translate(0, between(-1, 1) * (cursive ? 1.8 : 0.6));
            place.shear(between(-0.04, 0.04) - (cursive ? 0.22 : 0), between(-0.015, 0.008));
        }
        shape = place.createTransformedShape(shape);
        Color ink = new Color(
                Pigment.mix(style.colour().getRGB(), 0xd8b890, between(0, style.handwritten() ? 0.24 : 0.08)));
        fill(ink, shape);
        stroke(ink, style.weight(), shape);
        return new Word(token, shape.getBounds());
    }

    List<Word> left(double x, double y, Style style, String text) {
        List<Word> words = new ArrayList<>();
        double at = x;
        for (String word : text.split(" ", -1)) {
            words.add(write(at, y, style, Token.of(word)));
            at += style.width(word + " ");
        }
        return words;
    }

    List<Word> centre(double x, double y, Style style, String text) {
        return left(x - style.width(text) / 2, y, style, text);
    }
}
