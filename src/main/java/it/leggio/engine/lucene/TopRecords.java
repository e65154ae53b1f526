package it.leggio.engine.lucene;

import it.leggio.catalog.Card;
import it.leggio.catalog.Lookup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.grouping.GroupingSearch;
import org.apache.lucene.search.grouping.TopGroups;
import org.apache.lucene.util.BytesRef;

/** Finds the cards of one page of a lookup. */
final class TopRecords {
    private TopRecords() {}

    static List<Card> of(IndexSearcher searcher, Lookup lookup) throws IOException {
        List<Card> cards = new ArrayList<>();
        if (lookup.size() > 0) {
            for (ScoreDoc hit : lookup.oneOfEachSet() ? grouped(searcher, lookup) : plain(searcher, lookup)) {
                cards.add(Documents.read(searcher.getIndexReader(), hit.doc, Documents.CARD, Card.class));
            }
        }
        return cards;
    }

    private static List<ScoreDoc> plain(IndexSearcher searcher, Lookup lookup) throws IOException {
        ScoreDoc[] top = searcher.search(
                        Queries.of(lookup.query()), lookup.offset() + lookup.size(), Sorts.of(lookup.order()))
                .scoreDocs;
        return Arrays.stream(top).skip(lookup.offset()).toList();
    }

    private static List<ScoreDoc> grouped(IndexSearcher searcher, Lookup lookup) throws IOException {
        GroupingSearch search = new GroupingSearch(Documents.GROUP)
                .setGroupSort(Sorts.of(lookup.order()))
                .setSortWithinGroup(Sorts.of(lookup.order()))
                .setIncludeMaxScore(false);
        TopGroups<BytesRef> top = search.search(searcher, Queries.of(lookup.query()), lookup.offset(), lookup.size());
        return Arrays.stream(top.groups).map(group -> group.scoreDocs()[0]).toList();
    }
}
