package it.leggio.catalog;

/** Numbers as keys whose order as text is their order as numbers. */
public final class Keys {
    private Keys() {}

    public static String year(int year) {
        return Integer.toString(10_000 + Math.clamp(year, 0, 9_999)).substring(1);
    }
}
