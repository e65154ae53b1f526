package it.leggio.normalize;

import it.leggio.model.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Dates, orders and recognises the issues of a serial and the volumes of a set. */
public final class Pieces {
    private static final Pattern NUMBER_WORD =
            Pattern.compile("^(?:numero|num|nr|no|n|fascicolo|fasc|volume|vol) ?(?=\\d)");
    private static final Pattern SUPPLEMENT = Pattern.compile("(?i)suppl|allegat");

    private Pieces() {}

    public static Optional<Years> years(Piece piece) {
        return Sici.of(piece.stpiecePer()).map(Sici::years).or(() -> Dates.of(piece.year()));
    }

    /** Orders the pieces of one serial or set. A record that is no piece comes first. */
    public static String orderKey(Piece piece) {
        Optional<Sici> sici = Sici.of(piece.stpiecePer());
        if (sici.isPresent()) {
            return sici.get().orderKey();
        }
        if (!piece.year().isEmpty() || !piece.issue().isEmpty()) {
            String numbering = piece.issue().replaceAll("\\D+", ":")
                    + (SUPPLEMENT.matcher(piece.issue()).find() ? "+" : "");
            return new Sici(Dates.of(piece.year()).orElse(null), 0, 0, numbering).orderKey();
        }
        int roman = Roman.parse(piece.partNumber());
        String number = roman > 0 ? Integer.toString(roman) : piece.partNumber();
        return FilingKey.of((piece.stpieceVol().isEmpty() ? number : piece.stpieceVol()) + " " + piece.partName());
    }

    /** The names by which a pointer may call this piece, the most exact first. */
    public static List<String> keys(Piece piece) {
        List<String> keys = new ArrayList<>();
        add(keys, "sici", piece.stpiecePer().replace(" ", ""));
        add(keys, "vol", piece.stpieceVol());
        add(keys, "issue", (Spelling.words(piece.year()) + " " + bare(piece.issue())).strip());
        add(keys, "part", bare(piece.partNumber()));
        add(keys, "name", bare(piece.partName()));
        return keys;
    }

    private static String bare(String number) {
        return FilingKey.of(NUMBER_WORD.matcher(Spelling.words(number)).replaceFirst(""));
    }

    private static void add(List<String> keys, String form, String value) {
        if (!value.isEmpty()) {
            keys.add(form + ":" + Spelling.cut(value, 200));
        }
    }
}
