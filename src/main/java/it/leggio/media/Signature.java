package it.leggio.media;

import it.leggio.normalize.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a file's format from its first bytes, for the formats where a wrong name or declaration would matter. */
final class Signature {
    private static final int LENGTH = 12;
    private static final Map<FileFormat, Pattern> STARTS = Map.of(
            FileFormat.JPEG,
            Pattern.compile("ffd8ff"),
            FileFormat.PNG,
            Pattern.compile("89504e47"),
            FileFormat.GIF,
            Pattern.compile("47494638"),
            FileFormat.TIFF,
            Pattern.compile("49492[ab]00|4d4d002[ab]"),
            FileFormat.JP2,
            Pattern.compile("0000000c6a502020|ff4fff51"),
            FileFormat.DJVU,
            Pattern.compile("41542654464f524d"),
            FileFormat.PDF,
            Pattern.compile("25504446"),
            FileFormat.MP3,
            Pattern.compile("494433|fff[23ab]"),
            FileFormat.WAV,
            Pattern.compile("52494646.{8}57415645"),
            FileFormat.AVI,
            Pattern.compile("52494646.{8}41564920"));

    private Signature() {}

    static Optional<FileFormat> of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = HexFormat.of().formatHex(in.readNBytes(LENGTH));
            return STARTS.entrySet().stream()
                    .filter(start -> start.getValue().matcher(head).lookingAt())
                    .map(Map.Entry::getKey)
                    .findFirst();
        }
    }
}
