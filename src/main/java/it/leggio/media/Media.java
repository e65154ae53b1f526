package it.leggio.media;

import it.leggio.access.Grant;
import it.leggio.model.Kind;
import it.leggio.model.Source;
import it.leggio.normalize.FileFormat;
import it.leggio.store.Roots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the access policy's grants into files. It hands out nothing for which it was not given a grant. */
public final class Media {
    /** The sizes in which images are shown, by their longer side. */
    public enum Size {
        THUMBNAIL(480),
        PAGE(1800);

        private final int edge;

        Size(int edge) {
            this.edge = edge;
        }
    }

    private static final double SAME_SHAPE = 0.05;

    /** A granted file that exists, and whether its bytes may leave. */
    private record Available(Delivery delivery, boolean asItIs) {}

    private final FileFinder finder;
    private final Derivatives derivatives;
    private final int derivedEdge;

    /** The edge is the longest side of a copy derived from a master. */
    public Media(Supplier<Roots> roots, Path cache, int derivedEdge) {
        this.finder = new FileFinder(roots);
        this.derivatives = new Derivatives(cache);
        this.derivedEdge = derivedEdge;
    }

    /** The best of the files, or the copy that stands in for a master image. */
    public Optional<Delivery> best(Kind kind, List<Grant> grants, Source source) throws IOException {
        for (Grant grant : grants) {
            Available file = available(grant, source);
            if (file != null && file.asItIs()) {
                return Optional.of(file.delivery());
            }
            Optional<Delivery> derived =
                    file == null || kind != Kind.IMG ? Optional.empty() : scaled(file, derivedEdge);
            if (derived.isPresent()) {
                return derived;
            }
        }
        return Optional.empty();
    }

    /** An image at one of the portal's sizes, from the smallest file that suffices. */
    public Optional<Delivery> scaled(List<Grant> grants, Source source, Size size) throws IOException {
        for (Grant grant : cheapestFirst(grants, size.edge)) {
            Available file = available(grant, source);
            Optional<Delivery> scaled = file == null ? Optional.empty() : scaled(file, size.edge);
            if (scaled.isPresent()) {
                return scaled;
            }
        }
        return Optional.empty();
    }

    /** Whether one of the files looks like an image that can be shown, judged without decoding it. */
    public boolean canShow(List<Grant> grants, Source source) throws IOException {
        for (Grant grant : grants) {
            Available file = available(grant, source);
            if (file != null && (!(file.delivery() instanceof Delivery.Local local) || Decoder.canRead(local.path()))) {
                return true;
            }
        }
        return false;
    }

    private Optional<Delivery> scaled(Available file, int edge) throws IOException {
        if (file.delivery() instanceof Delivery.Local local) {
            return derivatives
                    .scaled(local.path(), file.asItIs() ? edge : Math.min(edge, derivedEdge))
                    .map(copy -> new Delivery.Local(copy, FileFormat.JPEG));
        }
        return Optional.of(file.delivery());
    }

    private @Nullable Available available(Grant grant, Source source) throws IOException {
        if (grant.file().isRemote()) {
            return new Available(new Delivery.Remote(grant.file().href()), true);
        }
        FileFinder.Located file = finder.find(grant, source).orElse(null);
        if (file == null) {
            return null;
        }
        FileFormat format = Signature.of(file.path())
                .or(() -> FileFormat.ofFileName(file.path().toString()))
                .orElse(grant.format());
        boolean archival = format != null && format.isArchival();
        boolean likelyMaster =
                format != null && (format == FileFormat.WAV || format == FileFormat.FLAC || !format.opensInBrowsers());
        boolean asItIs = switch (grant.terms()) {
            case AS_IT_IS -> true;
            case UNLESS_ARCHIVAL -> !archival;
            case DERIVED_ONLY -> false;
        };
        // A guessed extension may have led to the master that lies beside a missing web copy.
        return new Available(new Delivery.Local(file.path(), format), asItIs && !(file.guessed() && likelyMaster));
    }

    /** A smaller file will do if it is large enough and of the same shape: thumbnails are often cropped square. */
    private static List<Grant> cheapestFirst(List<Grant> grants, int edge) {
        Stream<Grant> enough = grants.stream()
                .filter(grant -> grant.longEdge() >= edge
                        && grant.longEdge() <= grants.getFirst().longEdge())
                .filter(grant -> Math.abs(shape(grant) - shape(grants.getFirst())) < SAME_SHAPE)
                .sorted(Comparator.<Grant, Boolean>comparing(grant ->
                                grant.format() != null && grant.format().isArchival())
                        .thenComparingInt(Grant::longEdge));
        return Stream.concat(enough, grants.stream()).distinct().toList();
    }

    /** Width and height are often declared the wrong way round, so the shape ignores which is which. */
    private static double shape(Grant grant) {
        return (double) Math.min(grant.width(), grant.height()) / grant.longEdge();
    }
}
