package it.leggio.ingest;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Something to tell the operator about one file.
 *
 * @param line 0 where it concerns the whole file
 */
public record Problem(String file, int line, String message) {

    static Problem of(Path file, IOException e) {
        return new Problem(file.toString(), 0, "cannot be read: " + Causes.of(e));
    }

    /** In the form that editors and terminals turn into a link. */
    public String text() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
