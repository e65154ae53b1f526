package it.leggio.model;

/**
 * A condition on the dissemination of one file.
 *
 * @param available the address of the conditions; empty where there is none, or the element is empty
 */
public record DisItem(Link file, Offered offered, String available) {
    /** What is offered in place of the object. */
    public enum Offered {
        THUMBNAIL,
        SAMPLE,
        CONDITIONS,
        NO_LIMIT
    }
}
