package it.leggio.normalize;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code dc:relation}, apart from the words that lead it, such as {@code Fa parte di:} or {@code 'comprende:'}.
 *
 * @param lead those words in lower case; empty where there are none
 */
public record Relation(String lead, String target) {
    private static final Pattern LEAD =
            Pattern.compile("['‘\"]?(\\p{L}[\\p{L} ']{1,30}\\p{L}):['’\"]?\\s*(?!//)(\\S.*)");
    private static final Set<String> SCHEMES = Set.of("info", "urn", "ark", "doi", "oai", "hdl", "isbn", "issn");

    public static Relation of(String written) {
        Matcher parts = LEAD.matcher(written);
        if (parts.matches() && !SCHEMES.contains(parts.group(1).toLowerCase(Locale.ROOT))) {
            return new Relation(parts.group(1).toLowerCase(Locale.ROOT), parts.group(2));
        }
        return new Relation("", written);
    }
}
