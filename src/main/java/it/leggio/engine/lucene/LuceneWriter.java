package it.leggio.engine.lucene;

import it.leggio.catalog.Entry;
import it.leggio.catalog.Field;
import it.leggio.catalog.Query;
import it.leggio.catalog.WritePort;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Writes the embedded index. The Lucene writer opens on the first change, so that a run with none touches nothing. */
public final class LuceneWriter implements WritePort {
    private static final int BUFFER_MEGABYTES = 48;

    private final Directory directory;
    private @Nullable IndexWriter writer;

    public LuceneWriter(Path folder) throws IOException {
        directory = FSDirectory.open(folder);
    }

    @Override
    public void forEach(Consumer<Indexed> consumer) throws IOException {
        if (!DirectoryReader.indexExists(directory)) {
            return;
        }
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            for (LeafReaderContext leaf : reader.leaves()) {
                Bits live = leaf.reader().getLiveDocs();
                BinaryDocValues origins = DocValues.getBinary(leaf.reader(), Documents.ORIGIN);
                for (int doc = origins.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = origins.nextDoc()) {
                    if (live == null || live.get(doc)) {
                        consumer.accept(Documents.unpack(origins.binaryValue(), Indexed.class));
                    }
                }
            }
        }
    }

    @Override
    public void put(Entry entry) throws IOException {
        writer().updateDocument(id(entry.record().id()), Documents.of(entry));
    }

    @Override
    public void remove(String id) throws IOException {
        writer().deleteDocuments(id(id));
    }

    @Override
    public synchronized void commit() throws IOException {
        if (writer != null) {
            writer.commit();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        IOUtils.close(writer, directory);
    }

    private synchronized IndexWriter writer() throws IOException {
        if (writer == null) {
            writer = new IndexWriter(
                    directory,
                    new IndexWriterConfig(Documents.analyzer())
                            .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                            // Closing abandons running merges, so a commit waits for those that it starts.
                            .setMaxFullFlushMergeWaitMillis(5_000)
                            .setCommitOnClose(false));
        }
        return writer;
    }

    private static Term id(String id) {
        return new Term(Query.Form.KEY.column(Field.ID), id);
    }
}
