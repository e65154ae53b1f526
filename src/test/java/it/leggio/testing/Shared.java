package it.leggio.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's files, which lie beside the checkout and not in it. */
public final class Shared {
    private Shared() {}

    /** Skips the test where the folder is absent. */
    public static Path path(String name) {
        Path shared = Path.of("..", "shared").toAbsolutePath().normalize();
        assumeTrue(Files.isDirectory(shared), "../shared is absent, so the tests on real files are skipped");
        return shared.resolve(name);
    }
}
