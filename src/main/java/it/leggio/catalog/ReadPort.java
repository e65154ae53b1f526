package it.leggio.catalog;

import it.leggio.model.StoredRecord;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Reads an engine's index. It knows nothing of access: only {@link Catalog} calls it. */
public interface ReadPort extends Closeable {
    Found find(Lookup lookup) throws IOException;

    Optional<StoredRecord> record(String id) throws IOException;

    Optional<Outline> outline(String id) throws IOException;

    /** Takes up what was committed since. */
    void refresh() throws IOException;

    /** Changes whenever what a read would find does. */
    long generation() throws IOException;
}
