package it.leggio.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1829-05-12 | 1829 | 1829
            1829-05-12T10:30:00 | 1829 | 1829
            12/05/1829 | 1829 | 1829
            18290512 | 1829 | 1829
            12 maggio 1829 | 1829 | 1829
            1901-05 | 1901 | 1901
            1801-05-30 | 1801 | 1801
            1829-1833 | 1829 | 1833
            1829-33 | 1829 | 1833
            1829/1833 | 1829 | 1833
            1829 – 1833 | 1829 | 1833
            1829-05-12/1833-01-01 | 1829 | 1833
            1829- | 1829 | 1829
            [ca. 1850] | 1850 | 1850
            1850 ca. | 1850 | 1850
            [1850?] | 1850 | 1850
            c1850 | 1850 | 1850
            dopo il 1850 | 1850 | 1850
            [18]50 | 1850 | 1850
            [185-?] | 1850 | 1859
            185. | 1850 | 1859
            18.. | 1800 | 1899
            [18--] | 1800 | 1899
            [18--?] | 1800 | 1899
            sec. XVI | 1501 | 1600
            Sec. 16. | 1501 | 1600
            16th century | 1501 | 1600
            XVIIIe siècle | 1701 | 1800
            XV secolo, seconda metà | 1451 | 1500
            prima metà del sec. XIX | 1801 | 1850
            sec. XV, 2. metà | 1451 | 1500
            sec. XIV ex. | 1376 | 1400
            sec. XIV-XV | 1301 | 1500
            Cinquecento | 1501 | 1600
            MDCCXLV | 1745 | 1745
            anno M.D.LXXXX. | 1590 | 1590
            950 | 950 | 950
            c. 950 | 950 | 950
            980/1020 | 980 | 1020
            1899-900 | 1899 | 1900
            Sec. XV, cc. 1-200 | 1401 | 1500
            sec. XIV (c. 120) | 1301 | 1400
            sec. XV (1450) | 1450 | 1450
            sec. XIV, con aggiunte del 1520 | 1301 | 1520
            fine dell’800 | 1876 | 1900
            sec. XVI, II quarto | 1526 | 1550
            950-1050 | 950 | 1050
            n. 245 del 1890 | 1890 | 1890
            """)
    void readsYears(String written, int first, int last) {
        assertThat(Dates.of(written)).contains(new Years(first, last));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s.d.",
                "[s. d.]",
                "Luglio",
                "[s.d.] n. 245",
                "12 maggio",
                "",
                "0000",
                "9999",
                "mi",
                "300 a.C.",
                "non determinabile"
            })
    void inventsNoYear(String written) {
        assertThat(Dates.of(written)).isEmpty();
    }

    @Test
    void twoDatesAreTheEndsOfASpan() {
        assertThat(Dates.of(List.of("1833", "s.d.", "1829"))).contains(new Years(1829, 1833));
    }

    @Test
    void aCenturyEndsOnItsHundredthYear() {
        assertThat(new Years(1800, 1800).centuries()).containsExactly(18);
        assertThat(new Years(1800, 1899).centuries()).containsExactly(19);
        assertThat(new Years(1301, 1500).centuries()).containsExactly(14, 15);
    }

    @Test
    void anyTextGivesPlausibleYearsOrNone() {
        List<String> parts =
                List.of("18", "5", "0", "-", "/", ".", "?", " ", "[", "sec", "X", "M", "metà", "$1", "\\", "٣", "°");
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(1 + random.nextInt(9), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            Dates.of(text)
                    .ifPresent(years -> assertThat(List.of(years.first(), years.last()))
                            .as(text)
                            .allMatch(year -> year >= 1 && year <= 2100));
        }
    }
}
