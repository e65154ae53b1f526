package it.leggio.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A list kept as JSON in the data folder's {@code state/}. */
public final class StateFile<T> {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final Class<T> type;

    private StateFile(Path file, Class<T> type) {
        this.file = file;
        this.type = type;
    }

    /** The folders that have been indexed, as real paths. */
    public static StateFile<String> roots(DataFolder data) {
        return new StateFile<>(data.state("roots.json"), String.class);
    }

    public static StateFile<DuplicateId> duplicateIds(DataFolder data) {
        return new StateFile<>(data.state("duplicate-ids.json"), DuplicateId.class);
    }

    public List<T> read() throws IOException {
        try {
            return JSON.readerForListOf(type).readValue(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (JacksonException e) {
            throw new IOException(
                    file + ": the file is damaged (" + e.getOriginalMessage() + "); restore it from a backup", e);
        }
    }

    public void write(List<T> entries) throws IOException {
        AtomicFile.write(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(entries));
    }
}
