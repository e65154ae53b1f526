package it.leggio.web.portal;

/** One of several ways to go on, of which one is the present. */
public record Option(String text, String href, boolean current) {}
