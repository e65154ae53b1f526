package it.leggio.media;

import static java.util.Objects.requireNonNullElse;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Decodes an image file to an upright picture of a bounded size. */
final class Decoder {
    private static final long MOST_PIXELS = 1_000_000_000L;

    /** Pixels are skipped while reading only down to this edge, or twice the wanted one: less would turn print to noise. */
    private static final int LEAST_READ_EDGE = 1800;

    static {
        ImageIO.scanForPlugins();
    }

    private Decoder() {}

    private interface Use<T> {
        T of(ImageReader reader) throws IOException;
    }

    /** Whether some reader understands the file's header. */
    static boolean canRead(Path file) {
        try {
            return withReader(file, reader -> reader.getWidth(0)) > 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** The image on white, no longer than {@code edge} on either side, and never enlarged. */
    static BufferedImage decode(Path file, int edge) throws IOException {
        BufferedImage image = onWhite(withReader(file, reader -> read(reader, edge)));
        if (Math.max(image.getWidth(), image.getHeight()) > edge) {
            image = Thumbnails.of(image)
                    .size(edge, edge)
                    .imageType(BufferedImage.TYPE_INT_RGB)
                    .asBufferedImage();
        }
        Orientation orientation = orientation(file);
        return orientation == Orientation.TOP_LEFT
                ? image
                : onWhite(ExifFilterUtils.getFilterForOrientation(orientation).apply(image));
    }

    private static BufferedImage read(ImageReader reader, int edge) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if ((long) width * height > MOST_PIXELS) {
            throw new IOException("the image has more than " + MOST_PIXELS + " pixels");
        }
        int readEdge = edge > LEAST_READ_EDGE ? edge : Math.max(LEAST_READ_EDGE, edge * 3 / 2);
        int step = Math.max(1, Math.max(width, height) / readEdge);
        ImageReadParam param = reader.getDefaultReadParam();
        param.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, param);
    }

    /** Tries each reader that claims the file, since none reads every TIFF or JPEG. */
    private static <T> T withReader(Path file, Use<T> use) throws IOException {
        IOException failure = new IOException("the format is not one that can be shown");
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            List<ImageReader> readers = new ArrayList<>();
            ImageIO.getImageReaders(in).forEachRemaining(readers::add);
            readers.sort(Comparator.comparingInt(Decoder::preference));
            for (ImageReader reader : readers) {
                try {
                    in.seek(0);
                    reader.setInput(in, false, true);
                    return use.of(reader);
                } catch (IOException | RuntimeException e) {
                    failure = new IOException(e.getMessage(), e);
                } finally {
                    reader.dispose();
                }
            }
        }
        throw failure;
    }

    /** The JDK's TIFF reader is much the faster; TwelveMonkeys' JPEG reader knows CMYK and broken profiles. */
    private static int preference(ImageReader reader) {
        String name = reader.getClass().getName();
        return name.startsWith("com.sun.imageio.plugins.tiff")
                        || name.startsWith("com.twelvemonkeys.imageio.plugins.jpeg")
                ? 0
                : 1;
    }

    private static BufferedImage onWhite(BufferedImage image) {
        if (image.getType() == BufferedImage.TYPE_INT_RGB) {
            return image;
        }
        BufferedImage plain = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = plain.createGraphics();
        graphics.drawImage(image, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return plain;
    }

    /** An image whose metadata cannot be read is shown as it lies. */
    private static Orientation orientation(Path file) {
        try {
            ExifIFD0Directory exif =
                    ImageMetadataReader.readMetadata(file.toFile()).getFirstDirectoryOfType(ExifIFD0Directory.class);
            Integer value = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
            return requireNonNullElse(value == null ? null : Orientation.typeOf(value), Orientation.TOP_LEFT);
        } catch (IOException | ImageProcessingException | RuntimeException e) {
            return Orientation.TOP_LEFT;
        }
    }
}
