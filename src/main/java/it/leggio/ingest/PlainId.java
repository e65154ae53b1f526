package it.leggio.ingest;

import it.leggio.model.Dc;
import it.leggio.model.Mag;
import it.leggio.model.Piece;
import it.leggio.model.Source;
import it.leggio.normalize.Hash;
import it.leggio.normalize.Spelling;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The id that a record has unless another took it first. Links rely on it: the recipe never changes. */
final class PlainId {
    private static final int LONGEST_SLUG = 48;
    private static final int HASH_DIGITS = 8;
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern OTHERS = Pattern.compile("[^a-z0-9]+");

    private PlainId() {}

    static String of(Mag mag, Source source) {
        String identifier = mag.bib().first(Dc.IDENTIFIER);
        String name = identifier.isEmpty() ? Normalizer.normalize(source.path(), Normalizer.Form.NFC) : identifier;
        Piece piece = mag.bib().piece();
        String readable =
                identifier.isEmpty() ? name.replaceFirst("(?i)(\\.mag)?(\\.xml)?$", "") : Spelling.unescape(name);
        String pieceName = (piece.year() + " " + piece.issue() + " " + piece.partNumber()).strip();
        String slug = slug(readable + " "
                + (pieceName.isEmpty()
                        ? piece.partName() + " " + piece.stpiecePer() + " " + piece.stpieceVol()
                        : pieceName));
        String hash = Hash.of(
                HASH_DIGITS,
                mag.gen().agency(),
                name,
                piece.year(),
                piece.issue(),
                piece.stpiecePer(),
                piece.partNumber(),
                piece.partName(),
                piece.stpieceVol());
        return slug.isEmpty() ? hash : slug + "-" + hash;
    }

    private static String slug(String text) {
        String plain = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return Spelling.cut(OTHERS.matcher(plain).replaceAll(" ").strip(), LONGEST_SLUG)
                .strip()
                .replace(' ', '-');
    }
}
