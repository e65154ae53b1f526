package it.leggio.cli;

import it.leggio.library.Library;
import it.leggio.library.Settings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demo", description = "Serve the invented demo collection, from a data folder of its own.")
final class DemoCommand implements Callable<Integer> {
    @Mixin
    Server server = new Server();

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        Settings settings = data.settings();
        // Invented records must never turn up in a real catalogue.
        if (data.folder == null) {
            DataOption.override("leggio.data", Library.dataFolder(settings).resolve("demo"));
        }
        if (settings.site().notice().isEmpty()) {
            DataOption.override("leggio.site.notice", "Collezione inventata · An invented collection");
        }
        return server.run(data.settings(), List.of(settings.home().resolve("src/demo/collection")));
    }
}
