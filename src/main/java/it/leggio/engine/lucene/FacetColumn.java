package it.leggio.engine.lucene;

import it.leggio.catalog.FacetValue;
import it.leggio.catalog.Found;
import it.leggio.catalog.Lookup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.OrdinalMap;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongValues;
import org.apache.lucene.util.packed.PackedInts;

/**
 * Counts one facet. Each spelling has an ordinal, and the spellings of one key stand side by side: they are counted
 * apart and then added up, so that a value is shown as the records that matched spell it. Lucene's own facet counters
 * cannot merge ordinals.
 */
final class FacetColumn {
    private record Tally(int ordinal, int records) {}

    private static final Comparator<Tally> COMMONEST_FIRST =
            Comparator.comparingInt(Tally::records).reversed().thenComparingInt(Tally::ordinal);

    private final IndexReader reader;
    private final String column;
    private final OrdinalMap ordinals;
    private final BitSet startsKey = new BitSet();

    FacetColumn(IndexReader reader, String column) throws IOException {
        this.reader = reader;
        this.column = column;
        SortedSetDocValues[] segments = segments();
        ordinals = OrdinalMap.build(null, segments, PackedInts.DEFAULT);
        String previous = null;
        for (int ordinal = 0; ordinal < ordinals.getValueCount(); ordinal++) {
            String key = value(segments, ordinal).key();
            startsKey.set(ordinal, !key.equals(previous));
            previous = key;
        }
        startsKey.set(Math.toIntExact(ordinals.getValueCount()));
    }

    Found.Counts count(MatchingDocs docs, Lookup.Counting counting) throws IOException {
        SortedSetDocValues[] segments = segments();
        int[] counts = countSpellings(docs, segments);
        PriorityQueue<Tally> commonest = new PriorityQueue<>(COMMONEST_FIRST.reversed());
        int distinct = 0;
        for (int start = 0; start < counts.length; start = startsKey.nextSetBit(start + 1)) {
            Tally tally = tally(counts, start);
            if (tally.records() > 0) {
                distinct++;
                commonest.add(tally);
                if (commonest.size() > counting.limit()) {
                    commonest.remove();
                }
            }
        }
        Set<Tally> chosen = new TreeSet<>(COMMONEST_FIRST);
        chosen.addAll(commonest);
        for (String key : counting.wanted()) {
            int start = firstOrdinal(segments, key);
            if (start < counts.length && value(segments, start).key().equals(key)) {
                chosen.add(tally(counts, start));
            }
        }
        List<Found.Count> values = new ArrayList<>();
        for (Tally tally : chosen) {
            if (tally.records() > 0) {
                values.add(new Found.Count(value(segments, tally.ordinal()), tally.records()));
            }
        }
        return new Found.Counts(values, distinct, Arrays.stream(counts).sum());
    }

    private int[] countSpellings(MatchingDocs docs, SortedSetDocValues[] segments) throws IOException {
        int[] counts = new int[Math.toIntExact(ordinals.getValueCount())];
        for (LeafReaderContext leaf : reader.leaves()) {
            SortedSetDocValues values = segments[leaf.ord];
            LongValues global = ordinals.getGlobalOrds(leaf.ord);
            DocIdSetIterator matching = docs.in(leaf);
            for (int doc = matching.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = matching.nextDoc()) {
                if (values.advanceExact(doc)) {
                    for (int left = values.docValueCount(); left > 0; left--) {
                        counts[(int) global.get(values.nextOrd())]++;
                    }
                }
            }
        }
        return counts;
    }

    /** The key that starts at this ordinal: its records, and its commonest spelling. Of equals the last wins, which is the one with the fewest capitals after the first. */
    private Tally tally(int[] counts, int start) {
        int best = start;
        int records = 0;
        for (int ordinal = start, end = startsKey.nextSetBit(start + 1); ordinal < end; ordinal++) {
            records += counts[ordinal];
            best = counts[ordinal] >= counts[best] ? ordinal : best;
        }
        return new Tally(best, records);
    }

    private int firstOrdinal(SortedSetDocValues[] segments, String key) throws IOException {
        BytesRef wanted = new BytesRef(key);
        int low = 0;
        int high = Math.toIntExact(ordinals.getValueCount());
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (bytes(segments, middle).compareTo(wanted) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private FacetValue value(SortedSetDocValues[] segments, int ordinal) throws IOException {
        String text = bytes(segments, ordinal).utf8ToString();
        int split = text.indexOf(Documents.SPELLED);
        return new FacetValue(text.substring(0, split), text.substring(split + 1));
    }

    private BytesRef bytes(SortedSetDocValues[] segments, int ordinal) throws IOException {
        return segments[ordinals.getFirstSegmentNumber(ordinal)].lookupOrd(ordinals.getFirstSegmentOrd(ordinal));
    }

    private SortedSetDocValues[] segments() throws IOException {
        SortedSetDocValues[] segments = new SortedSetDocValues[reader.leaves().size()];
        for (LeafReaderContext leaf : reader.leaves()) {
            segments[leaf.ord] = DocValues.getSortedSet(leaf.reader(), column);
        }
        return segments;
    }
}
