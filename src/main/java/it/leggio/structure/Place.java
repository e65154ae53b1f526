package it.leggio.structure;

import it.leggio.access.Offer;
import it.leggio.access.Publication;

/** One item of one record. */
public record Place(Publication record, Offer offer) {
    /** The same for the same item, and a path within an address. */
    public String key() {
        return record.id() + "/" + offer.kind().code() + "/" + offer.sequence();
    }
}
