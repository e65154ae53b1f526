package it.leggio.ingest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import it.leggio.catalog.Card;
import it.leggio.catalog.FacetValue;
import it.leggio.catalog.Field;
import it.leggio.catalog.Lookup;
import it.leggio.catalog.Order;
import it.leggio.catalog.Query;
import it.leggio.catalog.ReadPort;
import it.leggio.inventory.FileFacts;
import it.leggio.inventory.FileField;
import it.leggio.inventory.FileRow;
import it.leggio.inventory.Heading;
import it.leggio.inventory.InventoryPort;
import it.leggio.inventory.RecordRow;
import it.leggio.media.Originals;
import it.leggio.model.AccessRights;
import it.leggio.model.Finding;
import it.leggio.model.Rendition;
import it.leggio.model.StoredRecord;
import it.leggio.normalize.LinkPaths;
import it.leggio.quality.Audit;
import it.leggio.quality.Code;
import it.leggio.quality.Fixity;
import it.leggio.quality.Holding;
import it.leggio.quality.Inspection;
import it.leggio.quality.PointerChecks;
import it.leggio.store.FixityLog;
import it.leggio.store.FixityResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The second part of a run: makes the staff's rows for the records that have none, or whose files or fixity results have
 * changed. It reads the header of every image, so it comes after the public catalogue has been committed.
 */
final class Survey {
    /** Raised when a check or the source of a file's field changes, so that the next run makes all rows again. */
    private static final int VERSION = 3;

    private static final int RECORDS_AT_ONCE = 2_000;
    private static final int MOST_NAMESAKES = 20;
    private static final long TABLE = (VERSION + Arrays.toString(FileField.values())).hashCode();

    /** A record that is pointed at. */
    private record Target(Holding holding, boolean open, String collection) {
        /** Those who look after one collection must not learn of another's restricted records from their findings. */
        boolean isKnownTo(StoredRecord record) {
            return open
                    || FacetValue.of(collection)
                            .key()
                            .equals(FacetValue.of(record.collection()).key());
        }
    }

    private final InventoryPort writer;
    private final ReadPort reader;
    private final Scan scan;
    private final FixityLog fixity;
    private final Originals originals;
    private final Map<String, String> duplicates;
    private final Cache<String, Long> stamps =
            Caffeine.newBuilder().maximumSize(10_000).build();
    private final Cache<String, List<Target>> targets =
            Caffeine.newBuilder().maximumSize(10_000).build();

    /** The duplicates are the ids of records, each with the id that another took first. */
    Survey(InventoryPort writer, ReadPort reader, Scan scan, FixityLog fixity, Map<String, String> duplicates) {
        this.writer = writer;
        this.reader = reader;
        this.scan = scan;
        this.fixity = fixity;
        this.originals = new Originals(scan.roots());
        this.duplicates = duplicates;
    }

    /** Pointers are followed again only where the catalogue has changed. */
    void perform(boolean catalogueChanged, Progress progress) throws IOException {
        Numbering ids = new Numbering();
        writer.forEach(record -> {
            if (scan.covers(record.source().file())) {
                ids.add(record.id());
            }
        });
        int[] pending = pending(ids, catalogueChanged).stream().toArray();
        Instant nextCommit = Instant.now().plus(Run.BETWEEN_COMMITS);
        for (int start = 0; start < pending.length; start += RECORDS_AT_ONCE) {
            int before = start;
            int end = Math.min(pending.length, start + RECORDS_AT_ONCE);
            Parallel.map(
                    Arrays.stream(pending, start, end).mapToObj(ids::text).toList(),
                    (done, total) -> progress.records(before + done, pending.length),
                    this::survey);
            if (end == pending.length || Instant.now().isAfter(nextCommit)) {
                writer.commit();
                nextCommit = Instant.now().plus(Run.BETWEEN_COMMITS);
            }
        }
    }

    /** The numbers of those whose rows are missing or no longer hold. */
    private BitSet pending(Numbering ids, boolean catalogueChanged) throws IOException {
        BitSet pending = new BitSet();
        pending.set(0, ids.size());
        Map<String, List<Finding>> doubtful = new HashMap<>();
        writer.forEachSurveyed(row -> {
            RecordRow.Basis basis = row.basis();
            int number = ids.find(row.record());
            if (number != Numbering.NONE && stamp(basis.folders()) == basis.stamp()) {
                pending.clear(number);
                if (catalogueChanged
                        && (basis.points() || !basis.others().isEmpty() || duplicates.containsKey(row.record()))) {
                    doubtful.put(row.record(), basis.others());
                }
            }
        });
        for (Map.Entry<String, List<Finding>> known : doubtful.entrySet()) {
            reader.record(known.getKey())
                    .filter(record -> !others(record).equals(known.getValue()))
                    .ifPresent(record -> pending.set(ids.find(record.id())));
        }
        return pending;
    }

    private boolean survey(String id) throws IOException {
        StoredRecord record = reader.record(id).orElse(null);
        if (record == null) {
            return false;
        }
        Audit audit = Audit.of(record, originals);
        List<String> folders = Stream.concat(
                        audit.files().stream().flatMap(found -> found.places(record.source())),
                        record.mag().dis().stream().flatMap(dis -> LinkPaths.of(dis.file(), record.source()).stream()))
                .filter(path -> !path.isEmpty())
                .map(LinkPaths::folder)
                .distinct()
                .toList();
        List<Finding> others = others(record);
        RecordRow.Basis basis = new RecordRow.Basis(
                folders, stamp(folders), !PointerChecks.pointers(record.mag()).isEmpty(), others);
        Map<String, Map<String, FixityResult>> results = new HashMap<>();
        for (String folder : folders) {
            results.put(folder, fixity.in(folder));
        }
        List<String> shared = Stream.of(audit.asRead(), audit.ofRecord(), others)
                .flatMap(List::stream)
                .map(Finding::code)
                .distinct()
                .toList();
        List<Finding> more = new ArrayList<>(others);
        FileRow.Maker maker = new FileRow.Maker(Heading.of(record));
        List<FileRow> rows = new ArrayList<>();
        for (Inspection found : audit.files()) {
            Rendition file = found.file();
            Map<String, FixityResult> nearby = results.getOrDefault(LinkPaths.folder(found.path()), Map.of());
            Optional<FixityResult> result = Optional.ofNullable(
                            nearby.isEmpty() || !found.isVerifiable()
                                    ? null
                                    : nearby.get(LinkPaths.nameKey(found.path())))
                    .filter(last -> last.holdsFor(found.path()));
            List<Finding> own = new ArrayList<>(found.findings());
            result.flatMap(last -> Fixity.finding(last, file.line(), file.file().href(), file.md5()))
                    .ifPresent(wrong -> {
                        own.add(wrong);
                        more.add(wrong);
                    });
            List<String> codes = Stream.concat(
                            own.stream().map(Finding::code), shared.stream().filter(Code::isOfRecord))
                    .toList();
            rows.add(maker.next(
                    new FileFacts(
                            record,
                            found.item(),
                            file,
                            found.bytes(),
                            found.pixels(),
                            codes,
                            result.map(last -> last.verdict(file.md5())).orElse(FixityResult.UNCHECKED)),
                    found.path(),
                    own));
        }
        writer.put(RecordRow.of(record, audit.findings(more, false), basis), rows);
        return true;
    }

    private List<Finding> others(StoredRecord record) {
        List<Finding> findings = new ArrayList<>(PointerChecks.of(
                PointerChecks.pointers(record.mag()),
                record.source(),
                key -> targets.get(key, this::waitingUnder).stream()
                        .filter(target -> target.isKnownTo(record))
                        .map(Target::holding)
                        .toList()));
        if (duplicates.containsKey(record.id())) {
            findings.add(Code.DUPLICATE_RECORD.at(
                    record.mag().line(),
                    "the record " + duplicates.get(record.id()) + " has the same agency, identifier and piece"));
        }
        return findings;
    }

    private List<Target> waitingUnder(String key) {
        try {
            List<Target> holdings = new ArrayList<>();
            for (Card card : reader.find(Lookup.cards(Query.key(Field.POINTER, key), Order.TITLE, MOST_NAMESAKES))
                    .cards()) {
                reader.record(card.id())
                        .ifPresent(target -> holdings.add(new Target(
                                Holding.of(target.mag()), card.rights() == AccessRights.PUBLIC, card.collection())));
            }
            return holdings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long stamp(List<String> folders) {
        return TABLE
                + folders.stream()
                        .mapToLong(folder ->
                                stamps.get(folder, absent -> scan.texts().stampOf(folder) + fixity.stamp(folder)))
                        .sum();
    }
}
