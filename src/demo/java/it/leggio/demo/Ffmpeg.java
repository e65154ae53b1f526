package it.leggio.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs ffmpeg, with the flags that keep its version and the date out of what it writes. */
final class Ffmpeg {
    private Ffmpeg() {}

    static boolean installed() {
        try {
            run(List.of("ffmpeg", "-version"));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    static void convert(String inputOptions, Path input, String outputOptions, Path output) throws IOException {
        List<String> command = new ArrayList<>(words("ffmpeg -nostdin -y -v error " + inputOptions));
        command.addAll(List.of("-i", input.toString()));
        command.addAll(words(outputOptions + " -threads 1 -fflags +bitexact -flags +bitexact -map_metadata -1"));
        command.add(output.toString());
        run(command);
    }

    private static List<String> words(String options) {
        return List.of(options.split(" ", -1));
    }

    private static void run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("Failed: " + String.join(" ", command));
        }
    }
}
