package it.leggio.media;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import it.leggio.normalize.Hash;
import it.leggio.store.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jboss.logging.Logger;

/** Scaled JPEG copies, each made once and kept on disk under a name that changes when its source does. */
final class Derivatives {
    private static final Logger LOG = Logger.getLogger(Derivatives.class);
    private static final float QUALITY = 0.85f;
    private static final long MEMORY_FOR_ONE = 250L << 20;

    private final Path folder;
    private final Semaphore decoders = new Semaphore(
            Math.clamp(
                    Runtime.getRuntime().maxMemory() / MEMORY_FOR_ONE,
                    1,
                    Runtime.getRuntime().availableProcessors()),
            true);
    private final Map<Path, CompletableFuture<Boolean>> underWay = new ConcurrentHashMap<>();
    private final Cache<Path, Boolean> undecodable = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    Derivatives(Path folder) {
        this.folder = folder;
    }

    /** The copy of a file at that size; empty if the file cannot be decoded. Concurrent requests share the work. */
    Optional<Path> scaled(Path source, int edge) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(source, BasicFileAttributes.class);
        String name = Hash.of(
                32, source.toString(), attributes.size() + " " + attributes.lastModifiedTime(), Integer.toString(edge));
        Path copy = folder.resolve(name.substring(0, 2)).resolve(name + ".jpg");
        if (Files.exists(copy)) {
            return Optional.of(copy);
        }
        CompletableFuture<Boolean> mine = new CompletableFuture<>();
        CompletableFuture<Boolean> other = underWay.putIfAbsent(copy, mine);
        if (other == null) {
            try {
                mine.complete(
                        undecodable.getIfPresent(copy) == null && (Files.exists(copy) || make(source, edge, copy)));
            } finally {
                mine.complete(false);
                underWay.remove(copy, mine);
            }
        }
        return requireNonNullElse(other, mine).join() ? Optional.of(copy) : Optional.empty();
    }

    private boolean make(Path source, int edge, Path copy) throws IOException {
        byte[] jpeg;
        decoders.acquireUninterruptibly();
        try {
            jpeg = jpeg(Decoder.decode(source, edge));
        } catch (IOException e) {
            LOG.warnf("%s cannot be shown: %s", source, e.getMessage());
            undecodable.put(copy, true);
            return false;
        } finally {
            decoders.release();
        }
        AtomicFile.write(copy, jpeg);
        return true;
    }

    private static byte[] jpeg(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam param = writer.getDefaultWriteParam();
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionQuality(QUALITY);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), param);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
