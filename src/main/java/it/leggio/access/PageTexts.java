package it.leggio.access;

import it.leggio.model.Item;
import it.leggio.model.Kind;
import it.leggio.model.Link;
import it.leggio.model.Source;
import it.leggio.normalize.LinkPaths;
import it.leggio.normalize.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Pairs each {@code ocr} with its page image: by {@code source}, else by file stem, else by sequence number. */
final class PageTexts {
    private final FileOwners owners;
    private final Map<String, List<Item>> byStem = new HashMap<>();
    private final Map<Integer, List<Item>> byNumber = new HashMap<>();

    PageTexts(List<Item> items, Source source) {
        List<Item> others =
                items.stream().filter(item -> item.kind() != Kind.OCR).toList();
        owners = new FileOwners(others, source);
        for (Item page : others) {
            if (page.kind() == Kind.IMG) {
                byNumber.computeIfAbsent(page.sequenceNumber(), absent -> new ArrayList<>())
                        .add(page);
            }
            page.renditions()
                    .forEach(file -> byStem.computeIfAbsent(stem(file.file()), absent -> new ArrayList<>())
                            .add(page));
        }
        byStem.remove("");
    }

    /** The items that the text may belong to, which need not be pages; none if nothing tells. */
    List<Item> pagesOf(Item ocr) {
        List<Item> named =
                owners.of(ocr.source()).stream().map(FileOwners.Owned::item).toList();
        if (!named.isEmpty()) {
            return named;
        }
        return Stream.of(ocr.source(), ocr.renditions().getFirst().file())
                .map(link -> byStem.get(stem(link)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> byNumber.getOrDefault(ocr.sequenceNumber(), List.of()));
    }

    private static String stem(Link link) {
        String path = Spelling.unescape(link.href()).replace('\\', '/');
        return LinkPaths.stem(LinkPaths.nameKey(path.substring(path.lastIndexOf('/') + 1)));
    }
}
