package it.leggio.normalize;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The readable part of an id or an address. Links rely on it: the recipe never changes. */
public final class Slug {
    private static final int LONGEST = 48;
    private static final int HASH_DIGITS = 8;
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern OTHERS = Pattern.compile("[^a-z0-9]+");

    private Slug() {}

    /** Whether they end in one hash, however their readable parts are spelt. */
    public static boolean same(String one, String other) {
        return StringUtils.right(one, HASH_DIGITS).equals(StringUtils.right(other, HASH_DIGITS));
    }

    /** Plain letters and digits from the text, then a hash of the parts that tell it from others. */
    public static String of(String readable, String... identity) {
        String plain = MARKS.matcher(Normalizer.normalize(readable, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        String slug = Spelling.cut(OTHERS.matcher(plain).replaceAll(" ").strip(), LONGEST)
                .strip()
                .replace(' ', '-');
        return (slug.isEmpty() ? "" : slug + "-") + Hash.of(HASH_DIGITS, identity);
    }
}
