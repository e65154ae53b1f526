package it.leggio.media;

import it.leggio.access.Offer;
import it.leggio.model.Source;
import it.leggio.normalize.FileFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sound and video for a visitor: a file that browsers play where there is one, and a web copy otherwise. */
public final class Tracks {

    /**
     * What playing it will give, known without making anything.
     *
     * @param format null where nothing tells it
     * @param remote its address, if it lies on another server
     */
    public record Promise(
            @Nullable FileFormat format,
            @Nullable Double seconds,
            @Nullable String remote) {}

    private final Granted granted;
    private final @Nullable Transcoder transcoder;

    Tracks(Granted granted, @Nullable Transcoder transcoder) {
        this.granted = granted;
        this.transcoder = transcoder;
    }

    /** Asking starts the making of a web copy, where one is needed. */
    public Playback playback(Offer offer, Source source) throws IOException {
        List<Granted.File> files = granted.files(offer.grants(), source);
        for (Granted.File file : byEffort(files)) {
            if (playsAsItIs(file)) {
                return new Playback.Ready(file.delivery());
            }
            Optional<Playback> copy = transcoder != null && file.path().isPresent()
                    ? transcoder.copy(file.path().get(), offer.kind())
                    : Optional.empty();
            if (copy.isPresent()) {
                return copy.get();
            }
        }
        return files.isEmpty()
                ? new Playback.Missing()
                : new Playback.Unplayable(
                        files.getFirst().format(), files.stream().anyMatch(Granted.File::asItIs));
    }

    /** Empty where there is nothing to play. */
    public Optional<Promise> promise(Offer offer, Source source) throws IOException {
        for (Granted.File file : byEffort(granted.files(offer.grants(), source))) {
            Path path = file.path().orElse(null);
            if (playsAsItIs(file) || (transcoder != null && path != null)) {
                Double seconds = offer.duration() == null && transcoder != null && path != null
                        ? transcoder.duration(path).orElse(null)
                        : offer.duration();
                return Optional.of(new Promise(
                        playsAsItIs(file) ? file.format() : Transcoder.format(offer.kind()),
                        seconds,
                        path == null ? file.grant().file().href() : null));
            }
        }
        return Optional.empty();
    }

    /** The whole recording before a preview, even where it has to be converted. */
    private static List<Granted.File> byEffort(List<Granted.File> files) {
        return files.stream()
                .sorted(Comparator.<Granted.File, Boolean>comparing(
                                file -> file.grant().preview())
                        .thenComparing(file -> !playsAsItIs(file)))
                .toList();
    }

    private static boolean playsAsItIs(Granted.File file) {
        return file.asItIs() && (file.format() == null || file.format().opensInBrowsers());
    }
}
