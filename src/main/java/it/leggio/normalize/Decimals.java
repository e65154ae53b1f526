package it.leggio.normalize;

import java.math.BigDecimal;

/** Numbers as programs read them. */
public final class Decimals {
    private Decimals() {}

    /** With no exponent, and no zeros after the point: {@code 90} or {@code 44.1}. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
