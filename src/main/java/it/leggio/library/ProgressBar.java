package it.leggio.library;

import it.leggio.ingest.Progress;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;

/** A one-line bar that redraws itself, and wipes itself when the last file is done. */
public final class ProgressBar implements Progress {
    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
    private static final String WIPE = "\r\033[K";

    private final PrintStream terminal;
    private long drawn = System.nanoTime() - REDRAW_NANOS;

    ProgressBar(PrintStream terminal) {
        this.terminal = terminal;
    }

    public static Progress of(Settings settings) {
        return settings.progress() ? new ProgressBar(System.err) : Progress.NONE;
    }

    @Override
    public void files(int done, int total) {
        if (done == total) {
            terminal.print(WIPE);
        } else if (System.nanoTime() - drawn >= REDRAW_NANOS) {
            drawn = System.nanoTime();
            int filled = (int) ((long) WIDTH * done / total);
            terminal.printf(
                    Locale.ROOT,
                    "%sIndexing %s%s %3d%%  %,d of %,d files",
                    WIPE,
                    "█".repeat(filled),
                    "░".repeat(WIDTH - filled),
                    100L * done / total,
                    done,
                    total);
        }
        terminal.flush();
    }
}
