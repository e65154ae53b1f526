package it.leggio.model;

/** What {@code gen/access_rights} says. */
public enum AccessRights {
    PUBLIC,
    RESTRICTED,
    /** Missing or unreadable. */
    UNMARKED
}
