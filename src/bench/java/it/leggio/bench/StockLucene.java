package it.leggio.bench;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.it.ItalianAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.QueryBuilder;

/** The baseline: {@code ItalianAnalyzer} and BM25, with Leggio's fields and weights, every word required, and a phrase bonus. */
final class StockLucene implements Closeable {
    private static final Map<String, Float> WEIGHTS =
            Map.of("title", 10f, "creator", 6f, "subject", 3.5f, "contents", 2f, "description", 1f);
    private static final float PHRASE = 0.4f;

    private final Analyzer analyzer = new ItalianAnalyzer();
    private final DirectoryReader reader;

    StockLucene(List<Book> books) throws IOException {
        Directory directory = new ByteBuffersDirectory();
        try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
            for (Book book : books) {
                writer.addDocument(List.of(
                        new StoredField("id", book.identifier()),
                        text("title", String.join(" ", book.title())),
                        text("creator", book.name()),
                        text("subject", book.subject()),
                        text("contents", String.join(" ", book.chapters())),
                        text("description", book.note())));
            }
        }
        reader = DirectoryReader.open(directory);
    }

    List<String> search(String words, int size) throws IOException {
        QueryBuilder builder = new QueryBuilder(analyzer);
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        Arrays.stream(words.split(" ", -1))
                .filter(word -> builder.createBooleanQuery("title", word) != null)
                .forEach(word -> query.add(inAnyField(builder, word, 1), BooleanClause.Occur.MUST));
        query.add(inAnyField(builder, words, PHRASE), BooleanClause.Occur.SHOULD);
        List<String> found = new ArrayList<>();
        for (ScoreDoc hit : new IndexSearcher(reader).search(query.build(), size).scoreDocs) {
            found.add(reader.storedFields().document(hit.doc).get("id"));
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static Query inAnyField(QueryBuilder builder, String words, float factor) {
        List<Query> fields = new ArrayList<>();
        WEIGHTS.forEach((field, weight) -> {
            Query phrase = builder.createPhraseQuery(field, words);
            if (phrase != null) {
                fields.add(new BoostQuery(phrase, weight * factor));
            }
        });
        return new DisjunctionMaxQuery(fields, 0);
    }

    private static Field text(String name, String value) {
        return new TextField(name, value, Field.Store.NO);
    }
}
