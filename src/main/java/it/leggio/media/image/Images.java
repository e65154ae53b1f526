package it.leggio.media.image;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import it.leggio.media.cache.DiskCache;
import it.leggio.media.cache.MemoryBudget;
import it.leggio.media.cache.Program;
import it.leggio.model.Limits;
import it.leggio.normalize.FileFormat;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Decodes image files, and keeps what it makes of them. */
public final class Images {
    private static final Logger LOG = Logger.getLogger(Images.class);
    private static final long PDF_MEMORY = 200L << 20;

    /** For a small picture, pixels are skipped while reading only down to this edge: less would turn print to noise. */
    private static final int LEAST_READ_EDGE = 1800;

    /**
     * One file at the size that its viewer may have.
     *
     * @param name stands for the file's present contents
     * @param whole the size of the file itself
     */
    public record Plate(Path file, FileFormat format, String name, Size whole, Size size) {}

    private interface Reading<T> {
        T of(Original original) throws IOException;
    }

    private final DiskCache cache;
    private final @Nullable Program vips;
    private final MemoryBudget budget = new MemoryBudget();
    private final Cache<String, Size> sizes =
            Caffeine.newBuilder().maximumSize(100_000).build();
    private final Cache<String, Boolean> undecodable = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    public Images(DiskCache cache, @Nullable Program vips) {
        this.cache = cache;
        this.vips = vips;
    }

    public boolean knows(FileFormat format) {
        return switch (format) {
            case JPEG, PNG, GIF, BMP, TIFF, PDF -> true;
            case JP2 -> vips != null;
            default -> false;
        };
    }

    /** The file, no longer than the edge, going by its header; empty if it is known not to decode. */
    public Optional<Plate> plate(Path file, FileFormat format, int edge) throws IOException {
        String name = DiskCache.name(file, "", "");
        Size size = sizes.getIfPresent(name);
        if (!knows(format) || undecodable.getIfPresent(name) != null) {
            return Optional.empty();
        }
        if (size == null) {
            size = unlessUndecodable(file, name, () -> measure(file, format)).orElse(null);
            if (size == null) {
                return Optional.empty();
            }
            sizes.put(name, size);
        }
        return Optional.of(new Plate(file, format, name, size, size.within(edge)));
    }

    /** A small JPEG of it, kept. It costs less than a pyramid, which a page in a list may never need. */
    public Optional<Path> thumbnail(Plate plate, int edge) throws IOException {
        Size size = plate.size().within(edge);
        return keptJpeg(
                plate, size, () -> direct(plate, size, Math.max(1, plate.whole().longEdge() / LEAST_READ_EDGE)));
    }

    /** A JPEG of it that is not kept, for pages that are wanted once each. */
    public Optional<byte[]> once(Plate plate, Size size) throws IOException {
        return unlessUndecodable(plate, () -> direct(plate, size, 1));
    }

    /** A JPEG of it at the size of a screen, kept, and cut from its pyramid. */
    public Optional<Path> page(Plate plate, int edge) throws IOException {
        Size size = plate.size().within(edge);
        return keptJpeg(plate, size, () -> render(plate, plate.size(), Cut.whole(plate.size(), size)));
    }

    /** A picture cut from the plate, which may be a smaller rendition of the image that the cut is measured on. */
    public Optional<byte[]> cut(Plate plate, Size image, Cut cut) throws IOException {
        return unlessUndecodable(plate, () -> render(plate, image, cut));
    }

    private Optional<Path> keptJpeg(Plate plate, Size size, MemoryBudget.Work<byte[]> jpeg) throws IOException {
        return unlessUndecodable(
                plate,
                () -> cache.get(
                        DiskCache.name(plate.file(), size.toString(), "jpg"), draft -> Files.write(draft, jpeg.run())));
    }

    private byte[] render(Plate plate, Size image, Cut cut) throws IOException {
        Pyramid pyramid = pyramid(plate);
        Optional<byte[]> tile = cut.isPlainJpeg() && image.equals(plate.size())
                ? pyramid.tile(cut.region(), cut.size())
                : Optional.empty();
        if (tile.isPresent()) {
            return tile.get();
        }
        double across = (double) plate.size().width() / image.width();
        double down = (double) plate.size().height() / image.height();
        Rectangle2D region = new Rectangle2D.Double(
                cut.region().x * across,
                cut.region().y * down,
                cut.region().width * across,
                cut.region().height * down);
        return budget.spend(
                cut.size().area() * (cut.isPlainJpeg() ? 5 : 12),
                () -> Pixels.encode(
                        toned(cut.turn().apply(pyramid.cut(region, cut.size())), cut.tone()), cut.format()));
    }

    private Pyramid pyramid(Plate plate) throws IOException {
        Size size = plate.size();
        boolean smaller = !size.equals(plate.whole());
        Path file = cache.get(
                DiskCache.name(plate.file(), size.toString(), "tiles"),
                draft -> read(plate, 1, smaller ? Pixels.memoryToShrink(plate.whole(), size) : 0, original -> {
                    Pyramid.write(smaller ? Original.of(Pixels.shrunk(original, size)) : original, draft);
                    return draft;
                }));
        return new Pyramid(file, size);
    }

    private byte[] direct(Plate plate, Size size, int step) throws IOException {
        return read(
                plate,
                step,
                Pixels.memoryToShrink(plate.whole().over(step), size),
                original -> Pixels.encode(Pixels.shrunk(original, size), FileFormat.JPEG));
    }

    private <T> T read(Plate plate, int step, long moreMemory, Reading<T> reading) throws IOException {
        if (plate.format() == FileFormat.PDF) {
            return budget.spend(
                    PDF_MEMORY + moreMemory,
                    () -> reading.of(Original.of(
                            PdfPage.render(plate.file(), plate.whole().over(step)))));
        }
        if (plate.format() != FileFormat.JP2) {
            return read(plate.file(), plate.format(), plate.whole(), step, moreMemory, reading);
        }
        Path tiff = cache.scratch("tif");
        try {
            budget.spend(0, () -> {
                Jpeg2000.toTiff(requireNonNull(vips), plate.file(), tiff);
                return tiff;
            });
            return read(tiff, FileFormat.TIFF, plate.whole(), step, moreMemory, reading);
        } finally {
            Files.deleteIfExists(tiff);
        }
    }

    private <T> T read(Path file, FileFormat format, Size expected, int step, long moreMemory, Reading<T> reading)
            throws IOException {
        RasterOriginal.Header header = RasterOriginal.header(file, format);
        Original original = RasterOriginal.of(file, header, step);
        long memory = original.memory() + moreMemory;
        if (!header.upright().equals(expected)) {
            throw new UndecodableException("it changed while it was read", null);
        }
        if (memory > budget.largest()) {
            throw new UndecodableException(
                    "decoding it takes " + (memory >> 20) + " MB; give Java more, as in JAVA_OPTS=-Xmx2g", null);
        }
        return budget.spend(memory, () -> reading.of(original));
    }

    /** The upright size and then the stored one, from the header alone. */
    public static List<Size> sizes(Path file, FileFormat format) throws IOException {
        return switch (format) {
            case PDF -> List.of(PdfPage.size(file));
            case JP2 -> List.of(Jpeg2000.size(file));
            default -> {
                RasterOriginal.Header header = RasterOriginal.header(file, format);
                yield List.of(header.upright(), header.stored());
            }
        };
    }

    private static Size measure(Path file, FileFormat format) throws IOException {
        Size size = sizes(file, format).getFirst();
        if (size.area() > Limits.IMAGE_PIXELS) {
            throw new UndecodableException("it has more than " + Limits.IMAGE_PIXELS + " pixels", null);
        }
        return size;
    }

    private static BufferedImage toned(BufferedImage image, Cut.Tone tone) {
        if (tone == Cut.Tone.COLOUR) {
            return image;
        }
        BufferedImage toned = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                tone == Cut.Tone.GREY ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_BYTE_BINARY);
        Graphics2D graphics = toned.createGraphics();
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return toned;
    }

    private <T> Optional<T> unlessUndecodable(Plate plate, MemoryBudget.Work<T> work) throws IOException {
        return unlessUndecodable(plate.file(), plate.name(), work);
    }

    /** A file that fails is named in the log once, and not tried again for a while. */
    private <T> Optional<T> unlessUndecodable(Path file, String name, MemoryBudget.Work<T> work) throws IOException {
        try {
            return Optional.of(work.run());
        } catch (UndecodableException e) {
            if (undecodable.asMap().putIfAbsent(name, true) == null) {
                LOG.warnf("%s cannot be shown: %s", file, e.getMessage());
            }
            return Optional.empty();
        }
    }
}
