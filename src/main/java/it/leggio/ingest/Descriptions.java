package it.leggio.ingest;

import static java.util.Objects.requireNonNull;

import it.leggio.model.Bib;
import it.leggio.model.Dc;
import it.leggio.model.Mag;
import it.leggio.model.Source;
import it.leggio.normalize.Hash;
import it.leggio.normalize.Identifiers;
import it.leggio.normalize.Vocabularies;
import it.leggio.read.marc.MarcFile;
import it.leggio.read.marc.Unimarc;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The UNIMARC descriptions of one scan. Each fills in the MAG records of its own root that have its field 001 as an identifier. */
final class Descriptions {
    private record Read(
            String stamp, Map<String, Bib> byKey, @Nullable Problem problem) {}

    /** Keeps the files that have been read, so that a server reads each only once. */
    static final class Shelf {
        private final Vocabularies vocabularies;
        private final Map<Path, Read> files = new ConcurrentHashMap<>();

        Shelf(Vocabularies vocabularies) {
            this.vocabularies = vocabularies;
        }

        /** Only the XML files that are unknown so far are looked into. */
        Descriptions of(Scan scan, Predicate<Scan.File> unknown) {
            Descriptions descriptions = new Descriptions();
            Predicate<Scan.File> isDescription = file ->
                    isKept(file) || !Scan.isXml(file.path()) || (unknown.test(file) && MarcFile.isMarcXml(file.path()));
            for (Scan.File file : Stream.concat(scan.beside().stream(), scan.files().stream())
                    .parallel()
                    .filter(isDescription)
                    .sorted(Comparator.comparing(Scan.File::path))
                    .toList()) {
                if (!isKept(file)) {
                    files.put(file.path(), read(file));
                }
                descriptions.add(file, requireNonNull(files.get(file.path())));
            }
            files.keySet().removeIf(file -> scan.covers(file) && !descriptions.holds(file));
            return descriptions;
        }

        private boolean isKept(Scan.File file) {
            Read read = files.get(file.path());
            return read != null && read.stamp().equals(file.source().stamp());
        }

        private Read read(Scan.File file) {
            Map<String, Bib> byKey = new HashMap<>();
            try {
                MarcFile.read(
                        file.path(),
                        record -> Unimarc.describe(record, vocabularies)
                                .ifPresent(bib -> byKey.put(key(bib.provenance().unimarc()), bib)));
                return new Read(file.source().stamp(), byKey, null);
            } catch (IOException e) {
                // With no stamp it is tried again, since what kept it from being opened may pass.
                return new Read(
                        e instanceof FileSystemException ? "" : file.source().stamp(),
                        byKey,
                        Problem.of(file.path(), e));
            }
        }
    }

    private final Map<String, List<Map<String, Bib>>> byRoot = new HashMap<>();
    private final Set<Path> files = new HashSet<>();
    private final Set<String> doubtful = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    boolean holds(Path file) {
        return files.contains(file);
    }

    List<Problem> problems() {
        return problems;
    }

    Mag filledIn(Mag mag, Source source) {
        return of(mag.bib().all(Dc.IDENTIFIER), source)
                .map(description -> mag.with(Unimarc.fill(mag.bib(), description, stamp(description))))
                .orElse(mag);
    }

    /** While a file of its root cannot be read to its end, a record keeps the description that it had. */
    boolean isCurrent(Known.Held record, Source source) {
        return of(record.identifiers(), source)
                .map(description -> stamp(description).equals(record.described()))
                .orElse(record.described().isEmpty() || doubtful.contains(source.root()));
    }

    /** Where files repeat a record, the last by its path counts. */
    private Optional<Bib> of(List<String> identifiers, Source source) {
        List<Map<String, Bib>> known = byRoot.getOrDefault(source.root(), List.of());
        return known.isEmpty()
                ? Optional.empty()
                : identifiers.stream()
                        .map(Descriptions::key)
                        .flatMap(key -> known.reversed().stream().flatMap(file -> Stream.ofNullable(file.get(key))))
                        .findFirst();
    }

    private void add(Scan.File file, Read read) {
        files.add(file.path());
        byRoot.computeIfAbsent(file.source().root(), absent -> new ArrayList<>())
                .add(read.byKey());
        if (read.problem() != null) {
            problems.add(read.problem());
            doubtful.add(file.source().root());
        }
    }

    /** An SBN identifier may also be written as its address, or with a separator after its prefix. */
    private static String key(String identifier) {
        return Identifiers.key(identifier)
                .replaceFirst(
                        "^(?:https?://(?:id|opac)\\.sbn\\.it/bid/|sbn:|bid:)?([a-z\\d]{3,4}?)[\\\\/_ -]?([a-z\\d]?\\d{6})$",
                        "$1$2");
    }

    private static String stamp(Bib description) {
        return Hash.of(12, description.toString());
    }
}
