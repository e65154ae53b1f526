package it.leggio.model;

/**
 * A record as the catalogue keeps it.
 *
 * @param added when it first entered the catalogue, in milliseconds since the epoch
 */
public record StoredRecord(String id, Source source, long added, Mag mag) {
    public String collection() {
        return mag.gen().collection().isEmpty() ? source.rootName() : mag.gen().collection();
    }
}
