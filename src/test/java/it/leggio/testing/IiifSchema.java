package it.leggio.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The schema of the IIIF Presentation 3 validator. */
public final class IiifSchema {
    private final JsonSchema schema;

    public IiifSchema() throws IOException {
        schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Files.readString(Shared.path("schemas/iiif/presentation-3.json")));
    }

    public List<String> faults(JsonNode document) {
        return schema.validate(document).stream().map(Object::toString).toList();
    }
}
