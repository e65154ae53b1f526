package it.leggio.web.portal;

import static java.util.Objects.requireNonNullElse;

import it.leggio.access.Offer;
import it.leggio.access.Publication;
import it.leggio.catalog.Card;
import it.leggio.catalog.Field;
import it.leggio.library.Library;
import it.leggio.model.Bib;
import it.leggio.model.Kind;
import it.leggio.present.Labels;
import it.leggio.present.Links;
import it.leggio.present.Messages;
import it.leggio.relate.Kin;
import it.leggio.search.SearchParameters;
import it.leggio.search.SearchParameters.Parameter;
import it.leggio.structure.Contents;
import it.leggio.structure.Place;
import it.leggio.web.Visit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record's page.
 *
 * @param open the way into the viewer; null where there is nothing to see
 * @param notices what is withheld, each with the address of its conditions if there is one
 * @param grid one screenful of its pages
 * @param files its sound, video and documents
 */
public record RecordView(
        String title,
        String piece,
        String kind,
        List<Anchor> creators,
        String date,
        Anchor collection,
        String cover,
        String icon,
        @Nullable Anchor open,
        List<Anchor> notices,
        Description description,
        List<TreeNode> tree,
        String pages,
        List<ItemView> grid,
        Pager pager,
        List<ItemView> files,
        String address,
        @Nullable Trail trail,
        KinView kin) {
    private static final int GRID = 48;

    static RecordView of(Card card, Contents contents, Library library, Visit visit) {
        Kin kin = library.relations().of(visit.visitor(), card);
        Labels labels = visit.labels();
        Links links = visit.pageLinks();
        Publication record = contents.record();
        Bib bib = record.bib();
        List<Place> pages = record.holds(Kind.IMG) || record.isSampled(Kind.IMG)
                ? places(record, Kind.IMG).toList()
                : contents.borrowedPages();
        int screens = Math.max(1, Math.ceilDiv(pages.size(), GRID));
        int screen = Math.min(
                screens, requireNonNullElse(SearchParameters.number(visit.parameters(), "images", 1, 999_999), 1));
        return new RecordView(
                labels.title(bib),
                bib.piece().label(),
                CardView.kind(card, labels),
                Labels.creators(bib).stream()
                        .map(name -> new Anchor(name, links.having(Field.CREATOR, name)))
                        .toList(),
                bib.piece().year().isEmpty() ? Labels.date(bib) : "",
                new Anchor(
                        labels.written(Field.COLLECTION, record.collection()), links.collection(record.collection())),
                CardView.cover(card, links),
                CardView.icon(card),
                open(contents, labels.t(), links),
                notices(record, labels.t()),
                Description.of(record, kin.named(), labels, links),
                TreeNode.of(contents, null, labels, links),
                labels.t().format("extent.img", pages.size()),
                pages.stream()
                        .skip((screen - 1L) * GRID)
                        .limit(GRID)
                        .map(page -> ItemView.of(page, href(contents, page, links), false, labels, links))
                        .toList(),
                Pager.of(
                        screen,
                        screens,
                        number -> links.page(
                                        "/records/" + record.id(),
                                        List.of(new Parameter("images", Integer.toString(number))))
                                + "#images"),
                Stream.of(Kind.AUDIO, Kind.VIDEO, Kind.DOC)
                        .flatMap(kind -> places(record, kind))
                        .map(file -> ItemView.of(file, links.viewer(file), false, labels, links))
                        .toList(),
                visit.programLinks().record(record.id()),
                Trail.of(record.id(), library.searches(), visit),
                KinView.of(card, kin, library.runs().neighbours(visit.visitor(), card), labels, links));
    }

    private static Stream<Place> places(Publication record, Kind kind) {
        return record.offers(kind).stream().map(offer -> new Place(record, offer));
    }

    /** A borrowed page opens as part of the section that borrows it. */
    private static String href(Contents contents, Place page, Links links) {
        if (page.record().id().equals(contents.record().id())) {
            return links.viewer(page);
        }
        return contents.walk()
                .filter(section -> section.spans().stream().anyMatch(span -> span.contains(page)))
                .findFirst()
                .map(section -> links.viewer(page, contents.record(), section))
                .orElseGet(() -> links.viewer(page));
    }

    private static @Nullable Anchor open(Contents contents, Messages t, Links links) {
        Publication record = contents.record();
        for (Offer offer : record.offers()) {
            if (offer.hasFile()) {
                return new Anchor(
                        t.get(
                                offer.access() == Offer.Access.PREVIEW
                                        ? "open.preview"
                                        : "open." + offer.kind().code()),
                        links.viewer(new Place(record, offer)));
            }
        }
        return contents.opening()
                .filter(section -> section.leaves(record))
                .map(section -> new Anchor(
                        t.get("open." + section.spans().getFirst().kind().code()),
                        links.opening(record, section, section.spans().getFirst())))
                .orElse(null);
    }

    private static List<Anchor> notices(Publication record, Messages t) {
        if (!record.isOpen()) {
            return List.of(new Anchor(t.get("notice.restricted"), ""));
        }
        return record.offers().stream()
                .filter(offer -> offer.access() != Offer.Access.OPEN
                        && (offer.kind() != Kind.OCR || offer.access() != Offer.Access.ON_SITE))
                .map(offer -> Stage.notice(offer, "notice.", t))
                .distinct()
                .limit(3)
                .toList();
    }
}
