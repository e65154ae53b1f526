package it.leggio.web.portal;

/** A text, and where it leads. With an empty address it is only text. */
public record Anchor(String text, String href) {}
