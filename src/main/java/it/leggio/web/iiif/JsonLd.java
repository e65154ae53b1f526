package it.leggio.web.iiif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import it.leggio.web.Validator;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Map;

/** Sends a IIIF document: as JSON-LD to those who ask for that or name no type, and as plain JSON otherwise. */
final class JsonLd {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String TYPE = "application/ld+json";

    private JsonLd() {}

    static Response.ResponseBuilder response(Map<String, Object> document, HttpHeaders request) throws IOException {
        JsonNode tree = JSON.valueToTree(document);
        return response(tree, request);
    }

    static Response.ResponseBuilder response(JsonNode document, HttpHeaders request) throws IOException {
        String json = JSON.writeValueAsString(document);
        boolean linked = requireNonNullElse(request.getHeaderString(HttpHeaders.ACCEPT), TYPE)
                .contains(TYPE);
        JsonNode contexts = document.required("@context");
        String context = contexts.isArray() ? contexts.get(contexts.size() - 1).asText() : contexts.asText();
        String type = linked ? TYPE + ";profile=\"" + context + '"' : MediaType.APPLICATION_JSON;
        Validator validator = Validator.of(json, type).weak();
        Response.ResponseBuilder response = validator
                .unmet(request)
                .orElseGet(() ->
                        validator.ok().header(HttpHeaders.CONTENT_TYPE, type).entity(json.getBytes(UTF_8)));
        return response.header(HttpHeaders.VARY, "Accept, Accept-Language");
    }
}
