package it.leggio.catalog;

import static java.util.Objects.requireNonNullElse;

import it.leggio.model.ImageMetrics;
import it.leggio.model.Item;
import it.leggio.model.Kind;
import it.leggio.model.Rendition;
import it.leggio.model.Scanning;
import it.leggio.model.Stru;
import it.leggio.model.StruElement;
import it.leggio.model.Technical;
import it.leggio.normalize.FileFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The sources of the field table's technical rows: what a record's files have in common, in bands. */
final class TechnicalFacts {
    private TechnicalFacts() {}

    /** The kinds that the record holds, or that its {@code stru} borrows from other records. */
    static List<String> media(Facts facts) {
        Stream<Kind> own = facts.record().mag().items().stream().map(Item::kind);
        return Stream.concat(own, borrowed(facts.record().mag().stru()))
                .distinct()
                .map(Kind::code)
                .toList();
    }

    static List<String> formats(Facts facts) {
        return files(facts)
                .map(file -> FileFormat.declared(file.technical().format())
                        .or(() -> FileFormat.of(file))
                        .map(FileFormat::name)
                        .orElse(file.technical().format().name()))
                .distinct()
                .toList();
    }

    /** Each page counts at the best resolution that it has, which is the one that it was scanned at. */
    static List<String> resolutions(Facts facts) {
        return facts.record().mag().items(Kind.IMG).stream()
                .flatMap(page -> page.renditions().stream()
                        .map(file -> file.technical().image())
                        .filter(Objects::nonNull)
                        .map(ImageMetrics::resolution)
                        .filter(Objects::nonNull)
                        .max(Integer::compare)
                        .stream())
                .map(TechnicalFacts::resolutionBand)
                .distinct()
                .toList();
    }

    static List<String> colours(Facts facts) {
        return technical(facts)
                .map(Technical::image)
                .filter(Objects::nonNull)
                .map(TechnicalFacts::colour)
                .toList();
    }

    static List<String> compressions(Facts facts) {
        return technical(facts)
                .map(Technical::format)
                .map(format -> format.compression().isEmpty() ? format.streamType() : format.compression())
                .toList();
    }

    static List<String> scanners(Facts facts) {
        return technical(facts)
                .map(Technical::scanning)
                .filter(Objects::nonNull)
                .map(TechnicalFacts::scanner)
                .toList();
    }

    /** The length of all the record's tracks together. */
    static List<String> durations(Facts facts) {
        double seconds = facts.record().mag().items().stream()
                .mapToDouble(item -> item.renditions().stream()
                        .mapToDouble(
                                file -> requireNonNullElse(file.dimensions().duration(), 0.0))
                        .max()
                        .orElse(0))
                .sum();
        if (seconds == 0) {
            return List.of();
        }
        if (seconds < 5 * 60) {
            return List.of("under-5");
        }
        if (seconds < 20 * 60) {
            return List.of("5-20");
        }
        return List.of(seconds < 60 * 60 ? "20-60" : "60-up");
    }

    static List<String> completeness(Facts facts) {
        Boolean complete = facts.record().mag().gen().complete();
        return complete == null ? List.of() : List.of(complete ? "complete" : "partial");
    }

    static Stream<Kind> borrowed(List<Stru> entries) {
        return Stru.elements(entries).filter(StruElement::namesRecord).map(StruElement::kind);
    }

    private static String resolutionBand(int ppi) {
        if (ppi < 150) {
            return "under-150";
        }
        if (ppi < 300) {
            return "150-299";
        }
        return ppi < 600 ? "300-599" : "600-up";
    }

    private static String colour(ImageMetrics metrics) {
        String space = metrics.photometricInterpretation().toLowerCase(Locale.ROOT);
        String bits = metrics.bitsPerSample();
        if (bits.equals("1")) {
            return "bitonal";
        }
        if (space.contains("iszero") || (space.isEmpty() && bits.matches("4|8|16"))) {
            return "grey";
        }
        return space.isEmpty() && bits.isEmpty() ? "" : "colour";
    }

    private static String scanner(Scanning scanning) {
        boolean named = scanning.model()
                .regionMatches(
                        true,
                        0,
                        scanning.manufacturer(),
                        0,
                        scanning.manufacturer().length());
        return named ? scanning.model() : scanning.manufacturer() + " " + scanning.model();
    }

    private static Stream<Rendition> files(Facts facts) {
        return facts.record().mag().items().stream().flatMap(item -> item.renditions().stream());
    }

    private static Stream<Technical> technical(Facts facts) {
        return files(facts).map(Rendition::technical).distinct();
    }
}
