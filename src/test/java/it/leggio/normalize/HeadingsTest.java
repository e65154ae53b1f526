package it.leggio.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import it.leggio.model.Piece;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            L'amico | L'amico | amico
            «Cuore» | «Cuore» | cuore
            È l'ora | È l'ora | e l ora
            La *scienza | La scienza | scienza
            L'*arte | L'arte | arte
            *La Spezia | La Spezia | la spezia
            Il conte di *** | Il conte di *** | conte di
            \u0088Der \u0089Prozess | Der Prozess | prozess
            <<Die >>Welt | Die Welt | welt
            Lago | Lago | lago
            I | I | i
            """)
    void titlesFileWithoutTheirArticleAndShowWithoutMarks(String written, String shown, String key) {
        assertThat(Titles.display(written)).isEqualTo(shown);
        assertThat(FilingKey.of(Titles.withoutArticle(written))).isEqualTo(key);
    }

    @Test
    void numbersFileByValue() {
        assertThat(Stream.of("n. 1", "n. 02", "n. 10", "n. 100")
                        .map(FilingKey::of)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aRoleInBracketsIsNoPartOfAName() {
        assertThat(Name.of("Verdi, Giuseppe <1813-1901> [compositore]"))
                .isEqualTo(new Name("Verdi, Giuseppe <1813-1901>", "compositore"));
        assertThat(Name.of("Bianchi, Ugo [curatore][traduttore]"))
                .isEqualTo(new Name("Bianchi, Ugo", "curatore, traduttore"));
        assertThat(Name.of("[Anonimo]").heading()).isEqualTo("[Anonimo]");
        assertThat(Name.of("Verdi [1813-1901]").heading()).isEqualTo("Verdi [1813-1901]");
    }

    @Test
    void aRelationsLeadIsToldFromItsTarget() {
        assertThat(Relation.of("Fa parte di: Opere : vol. 1")).isEqualTo(new Relation("fa parte di", "Opere : vol. 1"));
        assertThat(Relation.of("'comprende:' Sonate")).isEqualTo(new Relation("comprende", "Sonate"));
        assertThat(Stream.of("https://example.org/a", "info:sbn/CFI0342793", "Opere : poesie")
                        .map(Relation::of))
                .allMatch(relation -> relation.lead().isEmpty());
    }

    @Test
    void issuesRunInSiciOrder() {
        assertThat(Stream.of(
                                "(1890)1:1",
                                "(1890)1:2",
                                "(1890)1:2+",
                                "(1890)1:3/4",
                                "(1890)1:10",
                                "(189021)1:11",
                                "(18900405)1:12",
                                "(189033)1:13",
                                "(189012/189101)1:14",
                                "(1890)*",
                                "(1891)2:1")
                        .map(sici -> Pieces.orderKey(new Piece("", "", sici, "", "", "")))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Pieces.years(new Piece("", "", "(189012/189101)1:14", "", "", "")))
                .contains(new Years(1890, 1891));
    }

    @Test
    void anUnnumberedSupplementFollowsItsDaysIssueAndAVolumeMayCoverTwoYears() {
        assertThat(Stream.of("(19950910)24:23", "(19950910)+", "(19950911)24:24")
                        .map(sici -> Pieces.orderKey(new Piece("", "", sici, "", "", "")))
                        .toList())
                .isSorted();
        assertThat(Stream.of("1910-11", "1899/00", "1910-05", "1910-11-03")
                        .map(year -> Pieces.years(new Piece(year, "", "", "", "", ""))
                                .orElseThrow()))
                .containsExactly(
                        new Years(1910, 1911), new Years(1899, 1900), new Years(1910, 1910), new Years(1910, 1910));
    }

    @Test
    void issuesAndVolumesWithNoNormalFormRunByTheirNumbers() {
        assertThat(Stream.of("n. 1", "n. 2", "Supplemento al n. 2", "n. 10")
                        .map(issue -> Pieces.orderKey(new Piece("1890", issue, "", "", "", "")))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Stream.of("II", "V", "IX", "10")
                        .map(number -> Pieces.orderKey(new Piece("", "", "", number, "", "")))
                        .toList())
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gennaio;febbraio;marzo;aprile;dicembre",
                "fasc. IV;fasc. V;fasc. IX",
                "2 gennaio, n. 1;15 gennaio, n. 2;1 febbraio, n. 3"
            })
    void issuesRunByTheirMonthsAndRomanNumbers(String issues) {
        assertThat(Arrays.stream(issues.split(";", -1))
                        .map(issue -> Pieces.orderKey(new Piece("1890", issue, "", "", "", "")))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
