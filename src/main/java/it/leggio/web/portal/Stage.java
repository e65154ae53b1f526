package it.leggio.web.portal;

import it.leggio.access.Offer;
import it.leggio.catalog.Card;
import it.leggio.library.Library;
import it.leggio.media.Delivery;
import it.leggio.media.Media;
import it.leggio.model.Kind;
import it.leggio.normalize.FileFormat;
import it.leggio.present.Links;
import it.leggio.present.Messages;
import it.leggio.structure.Place;
import it.leggio.structure.Reading;
import it.leggio.web.Visit;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the viewer shows of the current item.
 *
 * @param shows {@code img}, {@code audio}, {@code video}, {@code file}, or {@code message} where there is nothing to show
 * @param file the best file that the reader may have; empty if none
 * @param poster the record's cover, beside sound or before video
 * @param notice why the item is not shown, or not shown whole; null if it is
 */
public record Stage(
        String shows,
        String src,
        String file,
        String poster,
        String icon,
        @Nullable Anchor notice) {

    static Stage of(Reading reading, Library library, Visit visit) throws IOException {
        Place place = reading.place();
        Offer offer = place.offer();
        Links links = visit.pageLinks();
        Messages t = visit.labels().t();
        Anchor notice = offer.access() == Offer.Access.OPEN ? null : notice(offer, "stage.", t);
        if (notice != null && !offer.hasFile()) {
            return message("lock", "", notice);
        }
        if (offer.kind() == Kind.IMG) {
            boolean shown =
                    library.media().canShow(offer.grants(), place.record().source());
            return shown
                    ? new Stage("img", links.image(place, Media.Size.PAGE), links.media(place), "", "", notice)
                    : message("img", "", new Anchor(t.get("stage.missing"), ""));
        }
        Delivery file = library.media()
                .best(offer.kind(), offer.grants(), place.record().source())
                .orElse(null);
        if (file == null) {
            return message(offer.kind().code(), "", new Anchor(t.get("stage.missing"), ""));
        }
        if (offer.kind().isText()) {
            return new Stage("file", "", links.media(place), "", offer.kind().code(), notice);
        }
        FileFormat format = file instanceof Delivery.Local local
                ? local.format()
                : offer.grants().getFirst().format();
        if (format != null && !format.opensInBrowsers()) {
            return message(
                    offer.kind().code(),
                    links.media(place),
                    new Anchor(t.format("stage.unplayable", format.name()), ""));
        }
        String id = place.record().id();
        String poster = library.catalog()
                .card(visit.visitor(), id)
                .filter(Card::hasCover)
                .map(card -> links.cover(id))
                .orElse("");
        return new Stage(
                offer.kind().code(),
                links.media(place) + fragment(reading),
                links.media(place),
                poster,
                offer.kind().code(),
                notice);
    }

    /** Says what limits an item. Conditions that are no web address are quoted. */
    static Anchor notice(Offer offer, String keyPrefix, Messages t) {
        String text = t.get(keyPrefix + offer.access().name().toLowerCase(Locale.ROOT));
        String href = Links.external(offer.conditions());
        return new Anchor(href.isEmpty() ? (text + " " + offer.conditions()).strip() : text, href);
    }

    private static Stage message(String icon, String file, Anchor notice) {
        return new Stage("message", "", file, "", icon, notice);
    }

    /** A media fragment, with which browsers start and stop at a section's offsets by themselves. */
    private static String fragment(Reading reading) {
        double start = reading.startSeconds().orElse(0.0);
        String end = reading.endSeconds()
                .filter(seconds -> seconds > start)
                .map(seconds -> "," + plain(seconds))
                .orElse("");
        return start == 0 && end.isEmpty() ? "" : "#t=" + plain(start) + end;
    }

    private static String plain(double seconds) {
        return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
}
