package it.leggio.store;

import java.nio.file.Path;

/**
 * The id given to a record because another had its plain one.
 *
 * @param root the root of its file
 * @param path its file, inside the root
 * @param occurrence which of that file's records with this plain id it is, from 1
 */
public record DuplicateId(String id, String plainId, String root, String path, int occurrence) {
    public Path file() {
        return Path.of(root, path);
    }
}
