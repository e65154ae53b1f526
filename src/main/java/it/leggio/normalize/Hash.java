package it.leggio.normalize;

import org.apache.commons.codec.digest.DigestUtils;

/** Short, stable names for texts. Record ids are made of them, so the function never changes. */
public final class Hash {
    private Hash() {}

    /** The first {@code digits} hexadecimal digits of the SHA-256 of the parts, joined by line feeds. */
    public static String of(int digits, String... parts) {
        return DigestUtils.sha256Hex(String.join("\n", parts)).substring(0, digits);
    }
}
