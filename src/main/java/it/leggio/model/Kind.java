package it.leggio.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The five kinds of item, each with its own series of sequence numbers. */
public enum Kind {
    IMG,
    AUDIO,
    VIDEO,
    DOC,
    OCR;

    /** The name in MAG, in addresses and in JSON. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isTimed() {
        return this == AUDIO || this == VIDEO;
    }

    public boolean isText() {
        return this == DOC || this == OCR;
    }

    public static Optional<Kind> of(String code) {
        return Arrays.stream(values())
                .filter(kind -> kind.name().equalsIgnoreCase(code))
                .findFirst();
    }
}
