package it.leggio.library;

import it.leggio.ingest.BusyException;
import it.leggio.ingest.Causes;
import it.leggio.ingest.Problem;
import it.leggio.ingest.Progress;
import it.leggio.ingest.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Keeps a served library current: a first pass over its folders, then a look for changes every few seconds. */
public final class Upkeep implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Upkeep.class);
    private static final Duration REFRESH = Duration.ofSeconds(1);
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(3);
    private static final Duration LAST_WAIT = Duration.ofSeconds(3);

    /** The pause is this many times the last idle pass, so that watching a large collection takes a tenth of a core. */
    private static final int PAUSE_FACTOR = 10;

    private final Library library;
    private final List<Path> folders;
    private final Progress firstProgress;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean firstPassDone;
    private List<String> lastProblems = List.of();

    public Upkeep(Library library, List<Path> folders, Progress firstProgress) {
        this.library = library;
        this.folders = List.copyOf(folders);
        this.firstProgress = firstProgress;
        this.firstPassDone = folders.isEmpty();
    }

    public void start() {
        repeat("refresh", this::refresh);
        if (!folders.isEmpty()) {
            repeat("watch", this::pass);
        }
    }

    public boolean isFirstPassDone() {
        return firstPassDone;
    }

    /** A pass that does not end soon is left to die with the process, which loses only what it had not committed. */
    @Override
    public void close() {
        stopped.countDown();
        try {
            for (Thread thread : threads) {
                thread.join(LAST_WAIT);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs the work again and again, pausing as long as it says. */
    private void repeat(String name, Supplier<Duration> work) {
        threads.add(Thread.ofPlatform().name(name).daemon().start(() -> {
            try {
                boolean stop = false;
                while (!stop) {
                    stop = stopped.await(work.get().toMillis(), TimeUnit.MILLISECONDS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    private Duration refresh() {
        try {
            library.refresh();
            library.media().trim();
            return REFRESH;
        } catch (IOException | RuntimeException e) {
            LOG.warnf("The catalogue is served as it last was, since it cannot be opened again: %s", e.getMessage());
            return REFRESH.multipliedBy(PAUSE_FACTOR);
        }
    }

    private Duration pass() {
        Instant start = Instant.now();
        try {
            Report report = library.index(folders, Set.of(), firstPassDone ? Progress.NONE : firstProgress);
            boolean changed = report.indexed() + report.removed() > 0;
            tell(report.failed().stream().map(Problem::text).toList(), report.lines(), changed || !firstPassDone);
            firstPassDone = true;
            return changed
                    ? SHORTEST_PAUSE
                    : Collections.max(List.of(
                            SHORTEST_PAUSE,
                            Duration.between(start, Instant.now()).multipliedBy(PAUSE_FACTOR)));
        } catch (BusyException e) {
            return REFRESH;
        } catch (IOException | RuntimeException e) {
            List<String> cause =
                    List.of("Indexing failed: " + (e instanceof IOException io ? Causes.withFile(io) : e.toString()));
            tell(cause, cause, false);
            firstPassDone = true;
            return SHORTEST_PAUSE;
        }
    }

    /** The same problems are told once, not at every pass. */
    private void tell(List<String> problems, List<String> lines, boolean anyway) {
        if (anyway || !problems.equals(lastProblems)) {
            lines.forEach(LOG::info);
        }
        lastProblems = problems;
    }
}
