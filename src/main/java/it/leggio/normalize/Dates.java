package it.leggio.normalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the years out of a date as cataloguers write it. Where none is written, none is invented. */
public final class Dates {
    private static final int LATEST = 2100;
    private static final String MONTH =
            "(?:gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic|jan|fev|avr|ma[iy]|ju[nli]|a[ou][ug]|sep|oct|dec)[a-z]*\\.?";

    /** Whole dates give way to their year, so that a day or a month is never taken for a short year. */
    private static final List<Pattern> WHOLE_DATES = Stream.of(
                    "(?<!\\d)(\\d{4})([-/.])(?:0?\\d|1[0-2])\\2[0-3]?\\d(?!\\d)(?:t[\\d:.+z-]+)?",
                    "(?<!\\d)[0-3]?\\d[-/.] ?[0-3]?\\d[-/.] ?(\\d{4})(?!\\d)",
                    "(?<!\\d)(\\d{4})(?:0\\d|1[0-2])(?:[0-3]\\d)?(?!\\d)",
                    "(?<!\\d)(\\d{4}) ?[-/,] ?[0-3]?\\d(?= ?" + MONTH + ")")
            .map(Pattern::compile)
            .toList();

    private static final Pattern VAGUE =
            Pattern.compile("(?<!\\d)(?:(1\\d|20)(?:[.?xu_-]{2})|(1\\d\\d|20\\d)[.?xu_-](?![\\da-z]))(?!\\d)");
    private static final Pattern YEAR =
            Pattern.compile("(?<![\\d°])(\\d{3,4})(?!\\d)(?: ?[-/] ?(\\d{1,3})(?![\\d/]))?");
    private static final Pattern NUMBERING =
            Pattern.compile("(?<![a-z])(?:n|nr|num|p|pp|pag|cc|ff?|vol|fasc|inv)[.°] ?\\d{1,3}(?:-\\d{1,3})?(?!\\d)");
    private static final Pattern ROMAN_YEAR =
            Pattern.compile("(?<![a-z])m[. ]{0,2}(?:[mdclxvij][. ]{0,2}){1,18}(?![a-z])");
    private static final Pattern BEFORE_CHRIST = Pattern.compile("(?<![a-z])(?:a\\. ?c|b\\. ?c)(?![a-z])");

    private Dates() {}

    /** The span that several dates cover together. */
    public static Optional<Years> of(List<String> dates) {
        return dates.stream().map(Dates::of).flatMap(Optional::stream).reduce(Years::joined);
    }

    public static Optional<Years> of(String date) {
        String text = Spelling.fold(Spelling.cut(date, 300))
                .replace("[", "")
                .replace("]", "")
                .replace('’', '\'');
        if (BEFORE_CHRIST.matcher(text).find()) {
            return Optional.empty();
        }
        for (Pattern whole : WHOLE_DATES) {
            text = whole.matcher(text).replaceAll("$1 ");
        }
        List<Years> found = new ArrayList<>();
        text = VAGUE.matcher(text).replaceAll(vague -> {
            found.add(vague(vague));
            return " ";
        });
        Optional<Years> century = Centuries.of(text);
        found.addAll(years(NUMBERING.matcher(text).replaceAll(" "), century.isPresent()));
        // A year inside the century makes it exact; one outside is another part of the object.
        century.filter(span -> found.stream().noneMatch(span::overlaps)).ifPresent(found::add);
        if (found.isEmpty()) {
            found.addAll(romanYears(text));
        }
        return found.stream().reduce(Years::joined);
    }

    private static Years vague(MatchResult match) {
        int length = match.group(1) != null ? 100 : 10;
        int first = Integer.parseInt(match.group(length == 100 ? 1 : 2)) * length;
        return new Years(first, first + length - 1);
    }

    private static List<Years> years(String text, boolean besideCentury) {
        List<Years> years = YEAR.matcher(text)
                .results()
                .map(Dates::span)
                .filter(span -> span.first() >= 100 && span.last() <= LATEST)
                .toList();
        // Beside a century or a year of four digits, a smaller number is more likely a page or an issue than a year.
        boolean anyLong = besideCentury || years.stream().anyMatch(span -> span.first() >= 1000);
        return years.stream()
                .filter(span -> !anyLong
                        || span.first() >= 1000
                        || Pattern.compile(span.first() + " ?[-/] ?1\\d{3}")
                                .matcher(text)
                                .find())
                .toList();
    }

    /** {@code 1829-33} runs to 1833, while {@code 1829-05} and {@code 1901-05} are months. */
    private static Years span(MatchResult match) {
        int first = Integer.parseInt(match.group(1));
        String tail = match.group(2);
        if (tail == null) {
            return new Years(first, first);
        }
        int ending = Integer.parseInt(tail);
        int last = first - first % (int) Math.pow(10, tail.length()) + ending;
        boolean month = tail.length() == 2 && ending >= 1 && ending <= 12;
        return new Years(first, month ? first : Math.max(first, last));
    }

    private static List<Years> romanYears(String text) {
        return ROMAN_YEAR
                .matcher(text)
                .results()
                .map(numeral ->
                        Roman.parse(numeral.group().replaceAll("[. ]", "").replace('j', 'i')))
                .filter(year -> year > 1001 && year <= LATEST)
                .map(year -> new Years(year, year))
                .toList();
    }
}
