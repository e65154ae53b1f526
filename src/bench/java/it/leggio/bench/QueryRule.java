package it.leggio.bench;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** How a reader might half remember a record. No rule looks at other records, so some queries fit several. */
enum QueryRule {
    PART_OF_TITLE,
    SURNAME_AND_WORD,
    ACCENTS_DROPPED,
    ONE_TYPO;

    /** Empty where the rule does not apply to the record. */
    Optional<String> query(Book book, Random random) {
        List<String> part = part(book.title(), random);
        String plain = String.join(" ", part);
        return switch (this) {
            case PART_OF_TITLE -> Optional.of(plain);
            case SURNAME_AND_WORD ->
                Optional.of(book.surname() + " " + book.title().get(longWord(book.title(), random)));
            case ACCENTS_DROPPED ->
                Optional.of(Normalizer.normalize(plain, Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
                        .filter(bare -> !bare.equals(plain));
            case ONE_TYPO -> {
                List<String> typed = new ArrayList<>(part);
                int at = longWord(part, random);
                typed.set(at, typo(part.get(at), random));
                yield Optional.of(String.join(" ", typed));
            }
        };
    }

    /** Three or four words in a row, one of them at least a long one. */
    private static List<String> part(List<String> title, Random random) {
        int length = Math.min(title.size(), 3 + random.nextInt(2));
        int start = random.nextInt(title.size() - length + 1);
        List<String> part = title.subList(start, start + length);
        return part.stream().anyMatch(Lexicon::isLong) ? part : part(title, random);
    }

    private static int longWord(List<String> words, Random random) {
        int at = random.nextInt(words.size());
        return Lexicon.isLong(words.get(at)) ? at : longWord(words, random);
    }

    /** A letter dropped, added, changed, or swapped with the next. */
    private static String typo(String word, Random random) {
        int at = random.nextInt(word.length() - 1);
        char letter = (char) ('a' + random.nextInt(26));
        String typed = word.substring(0, at)
                + switch (random.nextInt(4)) {
                    case 0 -> word.substring(at + 1);
                    case 1 -> letter + word.substring(at);
                    case 2 -> letter + word.substring(at + 1);
                    default -> "" + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2);
                };
        return typed.equals(word) ? typo(word, random) : typed;
    }
}
