package it.leggio.catalog;

import it.leggio.normalize.Years;

/** Numbers as keys whose order as text is their order as numbers. */
public final class Keys {
    /** The one key of a field that only marks records. */
    static final String YES = "yes";

    private Keys() {}

    public static String year(int year) {
        return Integer.toString(10_000 + Math.clamp(year, 0, 9_999)).substring(1);
    }

    public static String years(Years span) {
        return span.first() + "-" + span.last();
    }

    public static Years years(String key) {
        int dash = key.indexOf('-');
        return new Years(Integer.parseInt(key, 0, dash, 10), Integer.parseInt(key, dash + 1, key.length(), 10));
    }

    /** To about a metre. */
    public static String degrees(double degrees) {
        return Long.toString(100_000_000 + Math.round((degrees + 180) * 100_000));
    }
}
