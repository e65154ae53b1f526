package it.leggio.export;

import static it.leggio.testing.MagXml.mag;
import static org.assertj.core.api.Assertions.assertThat;

import it.leggio.access.Visitor;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.present.Messages;
import it.leggio.structure.Contents;
import it.leggio.testing.TestLibrary;
import java.io.IOException;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
    @RegisterExtension
    final TestLibrary test = new TestLibrary();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        https://creativecommons.org/licenses/by-sa/3.0/de/ | creativecommons.org/licenses/by-sa/3.0/de/
        CC BY (https://www.creativecommons.org/licenses/by/4.0). | creativecommons.org/licenses/by/4.0/
        https://creativecommons.org/licenses/by/4.0/deed.it | creativecommons.org/licenses/by/4.0/
        (https://creativecommons.org/licenses/by/3.0/it) | creativecommons.org/licenses/by/3.0/it/
        https://rightsstatements.org/vocab/NoC-NC/1.0/ | rightsstatements.org/vocab/NoC-NC/1.0/
        """)
    void theRightsAreTheLicenceThatTheRecordNames(String written, String licence) throws IOException {
        test.add(mag("A").dc("rights", written));
        Manifest manifest = new Manifest(
                test.card("A"),
                Contents.of(test.library().catalog(), Visitor.PUBLIC, test.record("A")),
                test.library().media(),
                new Labels(Messages.ENGLISH, test.library().vocabularies()),
                new Links("https://example.org", ""));
        assertThat(manifest.json().get("rights").asText()).isEqualTo("http://" + licence);
    }
}
