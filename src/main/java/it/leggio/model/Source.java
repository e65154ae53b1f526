package it.leggio.model;

import java.nio.file.Path;

/**
 * The file that a record was read from.
 *
 * @param root the folder that was named on the command line, as a real path
 * @param path the file inside it, with forward slashes
 * @param stamp changes whenever the file has to be read again
 */
public record Source(String root, String path, String stamp) {
    public Path file() {
        return Path.of(root, path);
    }

    /** The folder of the file inside the root: empty, or ending in a slash. */
    public String folder() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public String rootName() {
        Path name = Path.of(root).getFileName();
        return name == null ? root : name.toString();
    }
}
