package it.leggio.access;

/** Who is asking. */
public enum Visitor {
    PUBLIC,
    STAFF
}
