package it.leggio.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One generated record. */
record Book(
        String identifier,
        List<String> title,
        String surname,
        String forename,
        String subject,
        String note,
        List<String> chapters) {
    private static final List<String> FORENAMES =
            List.of("Ada", "Niccolò", "Giuseppe", "Maria", "Ugo", "Teresa", "Jacopo");

    /** Titles have two to four long words among one to four of any length; there is an author for every four records. */
    static List<Book> corpus(Lexicon lexicon, int size, Random random) {
        List<String> surnames = Stream.generate(() -> lexicon.surname(random))
                .limit(size / 4 + 1)
                .toList();
        return IntStream.range(0, size)
                .mapToObj(number -> {
                    List<String> title = new ArrayList<>();
                    Stream.generate(() -> lexicon.longWord(random))
                            .limit(2 + random.nextInt(3))
                            .forEach(title::add);
                    Stream.generate(() -> lexicon.word(random))
                            .limit(1 + random.nextInt(4))
                            .forEach(title::add);
                    Collections.shuffle(title, random);
                    return new Book(
                            "B" + number,
                            title,
                            surnames.get(random.nextInt(surnames.size())),
                            FORENAMES.get(random.nextInt(FORENAMES.size())),
                            lexicon.longWord(random),
                            text(lexicon, 30, random),
                            Stream.generate(() -> text(lexicon, 4, random))
                                    .limit(random.nextInt(6))
                                    .toList());
                })
                .toList();
    }

    String name() {
        return surname + ", " + forename;
    }

    String mag() {
        String stru = chapters.stream()
                .map(chapter -> "<stru><nomenclature>" + chapter + "</nomenclature></stru>")
                .collect(Collectors.joining());
        return """
                <metadigit><gen><access_rights>1</access_rights></gen>
                <bib level="m"><dc:identifier>%s</dc:identifier><dc:title>%s</dc:title><dc:creator>%s</dc:creator>
                <dc:subject>%s</dc:subject><dc:description>%s</dc:description></bib>%s</metadigit>
                """.formatted(identifier, String.join(" ", title), name(), subject, note, stru);
    }

    private static String text(Lexicon lexicon, int words, Random random) {
        return Stream.generate(() -> lexicon.word(random)).limit(words).collect(Collectors.joining(" "));
    }
}
