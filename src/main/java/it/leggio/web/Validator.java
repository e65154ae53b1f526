package it.leggio.web;

import it.leggio.normalize.Hash;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** An entity tag, with which a browser need not be sent again what it has. */
public record Validator(String tag) {
    /** Short, so that a record that becomes restricted soon leaves the caches too. */
    private static final String CACHING = "max-age=300";

    public static Validator of(String... identity) {
        return new Validator('"' + Hash.of(20, identity) + '"');
    }

    public boolean isKnown(HttpHeaders request) {
        String known = request.getHeaderString(HttpHeaders.IF_NONE_MATCH);
        return known != null && (known.contains(tag) || known.equals("*"));
    }

    public Response.ResponseBuilder ok() {
        return Response.ok().header(HttpHeaders.ETAG, tag).header(HttpHeaders.CACHE_CONTROL, CACHING);
    }

    public Response.ResponseBuilder notModified() {
        return ok().status(Response.Status.NOT_MODIFIED);
    }
}
