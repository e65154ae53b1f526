package it.leggio.engine.lucene;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import it.leggio.catalog.Card;
import it.leggio.catalog.Deadline;
import it.leggio.catalog.Field;
import it.leggio.catalog.Found;
import it.leggio.catalog.Lookup;
import it.leggio.catalog.Query;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** The index at one commit, with what facet counting has worked out about it. */
final class Snapshot {
    private record Listed(String id, int doc) {}

    private final IndexSearcher searcher;
    private final long generation;
    /** By the very query object, and so only while its request lasts. */
    private final Cache<Query, Weight> weights = Caffeine.newBuilder()
            .weakKeys()
            .maximumSize(256)
            .executor(Runnable::run)
            .build();
    /** Where the records that were listed lately lie. Threads may overwrite each other here, which costs only time. */
    private final @Nullable Listed[] listed = new Listed[4096];

    private final Map<Field, FacetColumn> facets = new EnumMap<>(Field.class);

    Snapshot(IndexReader reader, long generation) {
        this.searcher = new IndexSearcher(reader);
        // Throwing, since a search that merely stopped would pass a part of its answer off as the whole.
        searcher.setTimeout(() -> {
            Deadline.check();
            return false;
        });
        this.generation = generation;
    }

    IndexSearcher searcher() {
        return searcher;
    }

    IndexReader reader() {
        return searcher.getIndexReader();
    }

    long generation() {
        return generation;
    }

    Weight weight(Query query) throws IOException {
        Weight weight = weights.getIfPresent(query);
        if (weight == null) {
            weight = searcher.createWeight(searcher.rewrite(Queries.of(query)), ScoreMode.COMPLETE, 1);
            weights.put(query, weight);
        }
        return weight;
    }

    Card card(int doc) throws IOException {
        Card card = Documents.read(reader(), doc, Documents.CARD, Card.class);
        listed[Math.floorMod(card.id().hashCode(), listed.length)] = new Listed(card.id(), doc);
        return card;
    }

    OptionalInt doc(String id) throws IOException {
        Listed known = listed[Math.floorMod(id.hashCode(), listed.length)];
        return known != null && known.id().equals(id)
                ? OptionalInt.of(known.doc())
                : Arrays.stream(searcher.search(Queries.of(Query.filter(Query.key(Field.ID, id))), 1).scoreDocs)
                        .mapToInt(hit -> hit.doc)
                        .findFirst();
    }

    /** Counts all the facets in one pass over the records; or, where most match, over the others. */
    Map<Field, Found.Counts> count(Matched domain, List<Lookup.Counting> countings) throws IOException {
        FacetColumn[] columns = new FacetColumn[countings.size()];
        int[][] spellings = new int[columns.length][];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = facet(countings.get(i).field());
            spellings[i] = columns[i].noCounts();
        }
        boolean most = domain.total() > reader().maxDoc() / 2;
        for (Matched.InSegment segment : (most ? domain.rest(reader()) : domain).segments()) {
            segment.inBlocks((docs, size) -> {
                for (int i = 0; i < columns.length; i++) {
                    columns[i].count(segment.leaf(), docs, size, spellings[i]);
                }
            });
        }
        Map<Field, Found.Counts> counts = new EnumMap<>(Field.class);
        for (int i = 0; i < columns.length; i++) {
            if (most) {
                columns[i].invert(spellings[i]);
            }
            counts.put(countings.get(i).field(), columns[i].values(spellings[i], countings.get(i)));
        }
        return counts;
    }

    private synchronized FacetColumn facet(Field field) throws IOException {
        FacetColumn column = facets.get(field);
        if (column == null) {
            column = new FacetColumn(reader(), Documents.facetColumn(field));
            facets.put(field, column);
        }
        return column;
    }
}
