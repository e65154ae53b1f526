package it.leggio.web.staff;

import it.leggio.catalog.Shortlist;
import it.leggio.export.FilesCsv;
import it.leggio.ingest.LastRun;
import it.leggio.ingest.Report;
import it.leggio.inventory.FileField;
import it.leggio.inventory.FileRow;
import it.leggio.inventory.RecordRow;
import it.leggio.inventory.RowQuery;
import it.leggio.inventory.Rows;
import it.leggio.library.Library;
import it.leggio.library.Upkeep;
import it.leggio.present.FileLabels;
import it.leggio.present.FindingJson;
import it.leggio.staff.RowSearch;
import it.leggio.web.Visit;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Path("/api/staff")
@Produces(MediaType.APPLICATION_JSON)
public class StaffApiResource {
    private static final int FACET_VALUES = 100;

    /** What {@code /api/staff/files} answers. */
    public record Files(
            long total, long bytes, int page, int size, List<FileJson> hits, Map<String, List<Value>> facets) {}

    /** What {@code /api/staff/findings} answers. */
    public record Findings(long total, int page, int size, List<Faulty> hits, Map<String, List<Value>> facets) {}

    public record Faulty(String record, String identifier, String title, List<FindingJson> findings) {}

    public record Value(String value, String label, long count, long bytes, boolean selected) {}

    /** What {@code /api/staff/index} answers. */
    public record Indexing(
            boolean running,
            int done,
            int total,
            @Nullable String time,
            @Nullable Report last) {}

    private final Desk desk;
    private final Visit visit;
    private final Library library;
    private final Upkeep upkeep;

    StaffApiResource(Desk desk, Visit visit, Library library, Upkeep upkeep) {
        this.desk = desk;
        this.visit = visit;
        this.library = library;
        this.upkeep = upkeep;
    }

    @GET
    @Path("/files")
    public Files files() throws IOException {
        RowSearch search = desk.fileSearch();
        Rows<FileRow> rows = desk.files(search);
        List<FileJson> hits = new ArrayList<>();
        for (FileRow row : rows.page(search.order(), search.offset(), search.size())) {
            hits.add(FileJson.of(row, desk.fixity(row), visit.programLinks()));
        }
        return new Files(rows.total(), rows.bytes(), search.page(), search.size(), hits, facets(search, rows));
    }

    @GET
    @Path("/files.csv")
    @Produces("text/csv;charset=UTF-8")
    public Response csv() throws IOException {
        RowSearch search = desk.fileSearch();
        Rows<FileRow> rows = desk.files(search);
        RowQuery.Order order = search.order();
        StreamingOutput body = out -> FilesCsv.write(rows, order, out);
        return Response.ok(body)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"files.csv\"")
                .build();
    }

    @GET
    @Path("/findings")
    public Findings findings() throws IOException {
        RowSearch search = desk.findingSearch();
        Rows<RecordRow> rows = desk.findings(search);
        List<Faulty> hits = rows.page(RowQuery.Order.USUAL, search.offset(), search.size()).stream()
                .map(row -> new Faulty(
                        row.record(),
                        row.heading().identifier(),
                        row.heading().title(),
                        row.findings().stream()
                                .map(finding -> FindingJson.of(row.path(), finding))
                                .toList()))
                .toList();
        return new Findings(rows.total(), search.page(), search.size(), hits, facets(search, rows));
    }

    /** A run covers every collection, so it is not for limited staff. */
    @GET
    @Path("/index")
    public Indexing indexing() throws IOException {
        if (!visit.visitor().everywhere()) {
            throw new ForbiddenException();
        }
        Upkeep.Status status = upkeep.status();
        Optional<LastRun> last = LastRun.read(library.data());
        return new Indexing(
                status.running(),
                status.done(),
                status.total(),
                last.map(run -> Instant.ofEpochMilli(run.time()).toString()).orElse(null),
                last.map(LastRun::report).orElse(null));
    }

    private Map<String, List<Value>> facets(RowSearch search, Rows<?> rows) {
        FileLabels labels = new FileLabels(visit.labels().t());
        Map<String, List<Value>> facets = new LinkedHashMap<>();
        for (FileField field : search.facets()) {
            Set<String> chosen = search.keys(field.code());

            facets.put(
                    field.code(),
                    Shortlist.of(
                                    rows.facet(field),
                                    FACET_VALUES,
                                    share -> chosen.contains(share.value().key()))
                            .map(share -> new Value(
                                    share.value().value(),
                                    labels.value(field, share.value().value()),
                                    share.rows(),
                                    share.bytes(),
                                    chosen.contains(share.value().key())))
                            .toList());
        }
        return facets;
    }
}
