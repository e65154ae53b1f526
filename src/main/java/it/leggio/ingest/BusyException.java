package it.leggio.ingest;

import java.io.IOException;
import java.nio.file.Path;

/** Another run is writing to the data folder. */
public final class BusyException extends IOException {
    private static final long serialVersionUID = 1L;

    BusyException(Path dataFolder) {
        super(dataFolder + ": another Leggio is indexing into this data folder; try again when it has finished");
    }
}
