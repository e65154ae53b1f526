package it.leggio.model;

import java.util.List;

/** Who owns the original, and where it stands. */
public record Holdings(String id, String library, String inventoryNumber, List<Shelfmark> shelfmarks) {
    public Holdings {
        shelfmarks = List.copyOf(shelfmarks);
    }

    public record Shelfmark(String type, String value) {}
}
