package it.leggio.media.image;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An image that cannot be shown, through a fault or a format of its own and not of the disk. */
public final class UndecodableException extends IOException {
    private static final long serialVersionUID = 1L;

    UndecodableException(@Nullable String cause, @Nullable Throwable source) {
        super(cause, source);
    }
}
