package it.leggio.media.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.leggio.testing.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
    @TempDir
    Path folder;

    @Test
    void thoseUsedLongestAgoGoFirstAndEarlierRunsCount() throws IOException {
        Path old = new DiskCache(folder, 300, Duration.ZERO).get("old.x", DiskCacheTest::hundredBytes);
        DiskCache cache = new DiskCache(folder, 300, Duration.ZERO);
        List<Path> files = new ArrayList<>();
        for (String name : List.of("aa.x", "bb.x", "cc.x", "aa.x", "dd.x")) {
            files.add(cache.get(name, DiskCacheTest::hundredBytes));
        }
        cache.trim();
        assertThat(old).doesNotExist();
        assertThat(files).map(Files::exists).containsExactly(true, false, true, true, true);
    }

    @Test
    void aFileAboutToBeSentOutlivesTheLimit() throws IOException {
        DiskCache cache = new DiskCache(folder, 1, Duration.ofHours(1));
        Path file = cache.get("aa.x", DiskCacheTest::hundredBytes);
        cache.trim();
        assertThat(file).exists();
    }

    @Test
    void concurrentRequestsShareOneMaking() throws Exception {
        DiskCache cache = new DiskCache(folder, 1000, Duration.ZERO);
        AtomicInteger makings = new AtomicInteger();
        CountDownLatch asking = new CountDownLatch(8);
        try (ExecutorService readers = Executors.newFixedThreadPool(8)) {
            Callable<Path> ask = () -> {
                asking.countDown();
                return cache.get("aa.x", draft -> {
                    makings.incrementAndGet();
                    Launcher.await(() -> asking.getCount() == 0);
                    hundredBytes(draft);
                });
            };
            for (Future<Path> answer : readers.invokeAll(Collections.nCopies(8, ask))) {
                assertThat(answer.get()).hasSize(100);
            }
        }
        assertThat(makings).hasValue(1);
    }

    @Test
    void aFailedMakingLeavesNothingBehind() throws IOException {
        assertThatThrownBy(() -> new DiskCache(folder, 1000, Duration.ZERO).get("aa.x", draft -> {
                    hundredBytes(draft);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(folder).isEmptyDirectory();
    }

    private static void hundredBytes(Path file) throws IOException {
        Files.write(file, new byte[100]);
    }
}
