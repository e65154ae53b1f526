package it.leggio.catalog;

import it.leggio.model.AccessRights;
import it.leggio.model.Source;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;

/** Writes an engine's index, from several threads. Closing it drops whatever was not committed. */
public interface WritePort extends Closeable {

    /** What the index knows of a record's origin. */
    record Indexed(String id, Source source, long added, AccessRights rights) {}

    /** Hands over every committed record. */
    void forEach(Consumer<Indexed> consumer) throws IOException;

    /** Adds the record, in place of any with its id. */
    void put(Entry entry) throws IOException;

    void remove(String id) throws IOException;

    void commit() throws IOException;
}
