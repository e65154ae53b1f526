package it.leggio.web.media;

import io.quarkus.vertx.http.Uncompressed;
import it.leggio.access.Grant;
import it.leggio.access.Offer;
import it.leggio.catalog.Card;
import it.leggio.library.Library;
import it.leggio.media.Delivery;
import it.leggio.media.Pictures;
import it.leggio.media.Playback;
import it.leggio.model.Kind;
import it.leggio.model.Source;
import it.leggio.normalize.FileFormat;
import it.leggio.structure.Place;
import it.leggio.web.Problems;
import it.leggio.web.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

@Path("/media/{id}")
public class MediaResource {
    private static final int RETRY_SECONDS = 2;

    private final Library library;
    private final Visit visit;

    MediaResource(Library library, Visit visit) {
        this.library = library;
        this.visit = visit;
    }

    @GET
    @Uncompressed // A range counts the bytes that are sent.
    @Path("/{kind}/{sequence}")
    public Response file(
            @PathParam("id") String id,
            @PathParam("kind") String kind,
            @PathParam("sequence") String sequence,
            HttpHeaders headers)
            throws IOException {
        Place place = visit.place(visit.record(id), kind, sequence);
        Offer offer = place.offer();
        Optional<Delivery> file = library.media().best(offer, place.record().source());
        if (file.isEmpty() && offer.kind().isTimed()) {
            return playback(place, headers);
        }
        return FileResponse.of(file.orElseThrow(NotFoundException::new), id + "-" + offer.sequence(), headers);
    }

    @GET
    @Path("/{kind: audio|video}/{sequence}/web")
    public Response playable(
            @PathParam("id") String id,
            @PathParam("kind") String kind,
            @PathParam("sequence") String sequence,
            HttpHeaders headers)
            throws IOException {
        return playback(visit.place(visit.record(id), kind, sequence), headers);
    }

    private Response playback(Place place, HttpHeaders headers) throws IOException {
        return switch (library.media()
                .tracks()
                .playback(place.offer(), place.record().source())) {
            case Playback.Ready ready ->
                FileResponse.of(
                        ready.delivery(),
                        place.record().id() + "-" + place.offer().sequence(),
                        headers);
            case Playback.Preparing preparing ->
                Problems.later(visit.labels().t().get("stage.preparing"), RETRY_SECONDS);
            case Playback.Unplayable(FileFormat format, boolean downloadable)
            when downloadable ->
                Problems.response(
                        Response.Status.NOT_IMPLEMENTED,
                        visit.labels().t().format("stage.unplayable", format == null ? "?" : format.name()));
            default -> throw new NotFoundException();
        };
    }

    @GET
    @Path("/img/{sequence}/{size: thumbnail|page}")
    public Response image(
            @PathParam("id") String id,
            @PathParam("sequence") String sequence,
            @PathParam("size") String size,
            HttpHeaders headers)
            throws IOException {
        Place place = visit.place(visit.record(id), Kind.IMG.code(), sequence);
        if (!place.offer().hasFile()) {
            throw new NotFoundException();
        }
        return picture(
                place.offer().grants(),
                place.record().source(),
                Pictures.Preset.valueOf(size.toUpperCase(Locale.ROOT)),
                visit.labels().item(place.offer()),
                headers);
    }

    /** Needs only the record's card, unless its pages are another record's. */
    @GET
    @Path("/cover")
    public Response cover(@PathParam("id") String id, HttpHeaders headers) throws IOException {
        Card card = visit.card(id);
        if (!card.hasCover()) {
            throw new NotFoundException();
        }
        String title = visit.labels().title(card.bib());
        if (card.cover().isEmpty()) {
            for (Place page :
                    visit.contents(visit.record(card)).sequence(Kind.IMG).places()) {
                if (page.offer().hasFile()) {
                    return picture(
                            page.offer().grants(), page.record().source(), Pictures.Preset.THUMBNAIL, title, headers);
                }
            }
        }
        return picture(card.cover(), card.source(), Pictures.Preset.THUMBNAIL, title, headers);
    }

    private Response picture(List<Grant> grants, Source source, Pictures.Preset size, String label, HttpHeaders headers)
            throws IOException {
        Optional<Delivery> picture = library.media().pictures().scaled(grants, source, size);
        if (picture.isPresent()) {
            return FileResponse.of(picture.get(), size.name().toLowerCase(Locale.ROOT), headers);
        }
        return Response.ok(
                        Placeholder.svg(label, visit.labels().t().get("item.unavailable")),
                        "image/svg+xml;charset=UTF-8")
                .build();
    }
}
