package it.leggio.media;

import it.leggio.access.Grant;
import it.leggio.media.image.Cut;
import it.leggio.media.image.Images;
import it.leggio.media.image.Size;
import it.leggio.model.Source;
import it.leggio.normalize.FileFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Page images for a visitor: never more pixels than the grants allow, and from the smallest file that suffices. */
public final class Pictures {
    /** The sizes in which the portal shows images, by their longer side. */
    public enum Preset {
        THUMBNAIL(480),
        PAGE(1800);

        private final int edge;

        Preset(int edge) {
            this.edge = edge;
        }

        public int edge() {
            return edge;
        }
    }

    /** Thumbnails are often cropped square, and are then no rendition of the same picture. */
    private static final double SAME_SHAPE = 0.02;

    /** A JPEG and its size. */
    public record Print(ByteBuffer jpeg, Size size) {}

    private final Granted granted;
    private final Images images;
    private final int derivedEdge;

    Pictures(Granted granted, Images images, int derivedEdge) {
        this.granted = granted;
        this.images = images;
        this.derivedEdge = derivedEdge;
    }

    public Picture of(List<Grant> grants, Source source) throws IOException {
        return of(granted.files(grants, source));
    }

    /** The whole picture at one of the portal's sizes. A file that turns out not to decode gives way to the next. */
    public Optional<Delivery> scaled(List<Grant> grants, Source source, Preset preset) throws IOException {
        List<Granted.File> files = granted.files(grants, source);
        Optional<Delivery> scaled = Optional.empty();
        for (int tries = 0; scaled.isEmpty() && tries < files.size(); tries++) {
            scaled = scaled(files, preset.edge, preset == Preset.THUMBNAIL);
        }
        return scaled;
    }

    public Optional<byte[]> cut(Picture.Local picture, Cut cut) throws IOException {
        return images.cut(picture.enoughFor(cut.scale()), picture.size(), cut);
    }

    /** A page for a download. Nothing is kept of it. */
    public Optional<Print> print(List<Grant> grants, Source source) throws IOException {
        if (!(of(grants, source) instanceof Picture.Local picture)) {
            return Optional.empty();
        }
        Size size = picture.size().within(derivedEdge);
        return images.once(picture.enoughForEdge(derivedEdge), size)
                .map(jpeg -> new Print(ByteBuffer.wrap(jpeg), size));
    }

    /** The best file itself, or the copy that stands in for a master. */
    Optional<Delivery> best(List<Granted.File> files) throws IOException {
        if (!files.isEmpty() && files.getFirst().asItIs()) {
            return Optional.of(files.getFirst().delivery());
        }
        Optional<Delivery> derived = scaled(files, derivedEdge, false);
        return derived.or(
                () -> files.stream().filter(Granted.File::asItIs).findFirst().map(Granted.File::delivery));
    }

    private Optional<Delivery> scaled(List<Granted.File> files, int edge, boolean small) throws IOException {
        return switch (of(files)) {
            case Picture.Absent absent -> Optional.empty();
            case Picture.Remote remote ->
                Optional.of(new Delivery.Remote(small ? smallestRemote(files, edge, remote) : remote.url()));
            case Picture.Local picture -> {
                Images.Plate plate = picture.enoughForEdge(edge);
                yield (small ? images.thumbnail(plate, edge) : images.page(plate, edge))
                        .map(copy -> new Delivery.Local(copy, FileFormat.JPEG));
            }
        };
    }

    private static String smallestRemote(List<Granted.File> files, int edge, Picture.Remote best) {
        return files.stream()
                .map(Granted.File::grant)
                .filter(grant -> grant.file().isRemote() && grant.longEdge() >= edge / 3)
                .min(Comparator.comparingInt(Grant::longEdge))
                .map(grant -> grant.file().href())
                .orElse(best.url());
    }

    private Picture of(List<Granted.File> files) throws IOException {
        List<Images.Plate> plates = new ArrayList<>();
        FileFormat unknown = null;
        boolean previewsOnly = true;
        // A TIFF master is not even opened while a JPEG of the page will do.
        for (Granted.File file :
                files.stream().sorted(Comparator.comparingInt(Pictures::rank)).toList()) {
            Path path = file.path().orElse(null);
            FileFormat format = file.format();
            if (path == null && plates.isEmpty()) {
                return new Picture.Remote(file.grant().file().href());
            }
            if (format != null && !images.knows(format)) {
                unknown = format;
            } else if (path != null && format != null && (plates.isEmpty() || rank(file) != 1)) {
                Optional<Images.Plate> plate =
                        images.plate(path, format, file.asItIs() ? Integer.MAX_VALUE : derivedEdge);
                previewsOnly &= plate.isEmpty() || file.grant().preview();
                if (plate.isPresent()
                        && (previewsOnly
                                || !file.grant().preview()
                                || plate.get().size().longEdge()
                                        <= largest(plates).longEdge())) {
                    plates.add(plate.get());
                }
            }
        }
        if (plates.isEmpty()) {
            return new Picture.Absent(unknown);
        }
        Size best = largest(plates);
        return new Picture.Local(plates.stream()
                .filter(plate -> Math.abs(shape(plate.size()) / shape(best) - 1) < SAME_SHAPE)
                .sorted(Comparator.comparing(plate -> !plate.size().equals(best)))
                .toList());
    }

    /** Web copies and light masters, then heavy masters, then previews. */
    private static int rank(Granted.File file) {
        if (file.grant().preview()) {
            return 2;
        }
        return !file.asItIs() && file.format() != null && file.format().isArchival() ? 1 : 0;
    }

    /** By the files themselves, since declared sizes are often wrong. */
    private static Size largest(List<Images.Plate> plates) {
        return Collections.max(
                        plates, Comparator.comparingLong(plate -> plate.size().area()))
                .size();
    }

    private static double shape(Size size) {
        return (double) size.width() / size.height();
    }
}
