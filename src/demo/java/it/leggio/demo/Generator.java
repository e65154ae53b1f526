package it.leggio.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the demo collection: {@code Generator TEXTS OUTPUT [RECORD...]}. */
public final class Generator {
    private Generator() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 2) {
            System.err.println("Usage: Generator TEXTS OUTPUT [RECORD...]");
            System.exit(2);
        }
        if (!Style.fontsInstalled()) {
            System.err.println("The EB Garamond 08 and 12 fonts are missing. On Debian: apt install fonts-ebgaramond");
            System.exit(1);
        }
        if (!Ffmpeg.installed()) {
            System.err.println("ffmpeg is not on the PATH. On Debian: apt install ffmpeg");
            System.exit(1);
        }
        List<String> chosen = List.of(args).subList(2, args.length);
        for (Script script : new ScriptReader(Path.of(args[0])).read()) {
            if (chosen.isEmpty() || chosen.contains(script.name())) {
                new Digitisation(script, Path.of(args[1])).write();
                System.out.println(script.name());
            }
        }
    }
}
