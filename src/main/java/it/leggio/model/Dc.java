package it.leggio.model;

import java.util.Locale;

/** The 15 Dublin Core elements, in MAG's order. */
public enum Dc {
    IDENTIFIER,
    TITLE,
    CREATOR,
    PUBLISHER,
    SUBJECT,
    DESCRIPTION,
    CONTRIBUTOR,
    DATE,
    TYPE,
    FORMAT,
    SOURCE,
    LANGUAGE,
    RELATION,
    COVERAGE,
    RIGHTS;

    public String element() {
        return name().toLowerCase(Locale.ROOT);
    }
}
