package it.leggio.structure;

import it.leggio.access.Offer;
import it.leggio.access.Publication;

/** One item of one record. */
public record Place(Publication record, Offer offer) {
    public boolean isSameAs(Place other) {
        return record.id().equals(other.record.id())
                && offer.kind() == other.offer.kind()
                && offer.sequence().equals(other.offer.sequence());
    }
}
