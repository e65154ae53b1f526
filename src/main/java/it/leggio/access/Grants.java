package it.leggio.access;

import static java.util.Objects.requireNonNullElse;

import it.leggio.model.Kind;
import it.leggio.model.Rendition;
import it.leggio.normalize.FileFormat;
import it.leggio.normalize.LinkPaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies {@code usage} to the files of one item. */
final class Grants {
    private static final Comparator<Rendition> BEST_FIRST = Comparator.<Rendition, Boolean>comparing(file ->
                    !FileFormat.of(file).map(FileFormat::opensInBrowsers).orElse(true))
            .thenComparingInt(file -> -requireNonNullElse(file.dimensions().width(), 0))
            .thenComparingLong(file -> -requireNonNullElse(file.filesize(), 0L));
    private static final Comparator<Rendition> LARGEST_FIRST = Comparator.<Rendition>comparingInt(
                    file -> -requireNonNullElse(file.dimensions().width(), 0))
            .thenComparing(BEST_FIRST);

    private Grants() {}

    /** The files that the visitor may use, the best first. */
    static List<Grant> of(Kind kind, List<Rendition> files, Visitor visitor, AccessRules rules) {
        List<Grant> web = new ArrayList<>();
        List<Grant> derived = new ArrayList<>();
        List<Grant> previews = new ArrayList<>();
        for (Rendition file : files.stream()
                .filter(file -> !file.file().isEmpty())
                .sorted(kind == Kind.IMG ? LARGEST_FIRST : BEST_FIRST)
                .toList()) {
            switch (visitor == Visitor.STAFF ? Use.WEB : use(file, files)) {
                case WEB -> web.add(Grant.of(file, Grant.Terms.AS_IT_IS, false));
                case PRESUMED_WEB -> web.add(Grant.of(file, Grant.Terms.UNLESS_ARCHIVAL, false));
                case PREVIEW ->
                    previews.add(
                            Grant.of(file, isCoded(file) ? Grant.Terms.AS_IT_IS : Grant.Terms.UNLESS_ARCHIVAL, true));
                case KEPT -> {
                    if ((kind == Kind.IMG || (kind.isTimed() && rules.transcoding()))
                            && !file.file().isRemote()) {
                        derived.add(Grant.of(file, Grant.Terms.DERIVED_ONLY, false));
                    }
                }
            }
        }
        return Stream.concat((web.isEmpty() ? derived : web).stream(), previews.stream())
                .toList();
    }

    /** A link with no extension may lead to a master in a web format that lies beside it. */
    private static Use use(Rendition file, List<Rendition> files) {
        String name = LinkPaths.nameKey(file.file().href());
        Optional<FileFormat> declared = FileFormat.of(file);
        boolean mayBeMaster = FileFormat.of(file.file()).isEmpty()
                && files.stream()
                        .filter(other -> Use.of(other) == Use.KEPT
                                && LinkPaths.stem(LinkPaths.nameKey(other.file().href()))
                                        .equals(name))
                        .flatMap(master -> FileFormat.of(master.file()).stream())
                        .anyMatch(format -> declared.map(format::equals).orElse(!format.isHeavy()));
        return mayBeMaster ? Use.KEPT : Use.of(file);
    }

    private static boolean isCoded(Rendition file) {
        return file.usage().stream().anyMatch(usage -> usage.contains("4"));
    }
}
