package it.leggio.export;

import it.leggio.access.Publication;
import it.leggio.media.Pictures;
import it.leggio.model.Kind;
import it.leggio.present.Labels;
import it.leggio.structure.Contents;
import it.leggio.structure.Place;
import it.leggio.structure.Section;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record's pages, or one entry's, as a PDF.
 *
 * @param pages only those that the visitor may see and that lie on this server
 */
public record PagesPdf(Publication record, List<Place> pages) {

    public static PagesPdf of(Contents contents, @Nullable Section section) {
        Set<String> seen = new HashSet<>();
        Stream<Place> pages = section == null
                ? contents.sequence(Kind.IMG).places().stream()
                : section.walk().flatMap(part -> part.spans(Kind.IMG)).flatMap(span -> span.places().stream());
        return new PagesPdf(
                contents.record(),
                pages.filter(page -> page.offer().hasLocalFile() && seen.add(page.key()))
                        .toList());
    }

    public static boolean isOffered(Contents contents) {
        return contents.sequence(Kind.IMG).places().stream()
                .anyMatch(page -> page.offer().hasLocalFile());
    }

    /** Each page is sent as soon as it is made. */
    public void write(OutputStream out, Pictures pictures, Labels labels) throws IOException {
        PdfStream pdf =
                new PdfStream(out, labels.fullTitle(record.bib()), String.join("; ", Labels.creators(record.bib())));
        for (Place page : pages) {
            String label = labels.item(page.offer());
            Optional<Pictures.Print> print =
                    pictures.print(page.offer().grants(), page.record().source());
            if (print.isPresent()) {
                pdf.image(label, print.get());
            } else {
                pdf.note(label, label + ": " + labels.t().get("item.unavailable"));
            }
        }
        pdf.finish();
    }
}
