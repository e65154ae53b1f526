package it.leggio.bench;

import static org.assertj.core.api.Assertions.assertThat;

import it.leggio.testing.Shared;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownItemTest {
    @TempDir
    Path folder;

    @Test
    void onASmallCorpusTheRightRecordComesFirstMoreOftenThanWithTheStockAnalyzer() throws Exception {
        Map<QueryRule, KnownItem.Outcome> outcomes =
                KnownItem.evaluate(Shared.path("words/italian-frequencies.tsv"), folder, 1000, 100);
        assertThat(outcomes).hasSize(4).allSatisfy((rule, outcome) -> {
            assertThat(outcome.leggio().atRankOne())
                    .as(rule.name())
                    .isGreaterThanOrEqualTo(outcome.stock().atRankOne());
            assertThat(outcome.leggio().atRankOne())
                    .as(rule.name())
                    .isGreaterThanOrEqualTo(rule == QueryRule.ONE_TYPO ? 0.8 : 0.95);
        });
    }
}
