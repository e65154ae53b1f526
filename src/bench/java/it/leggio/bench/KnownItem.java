package it.leggio.bench;

import it.leggio.access.AccessRules;
import it.leggio.access.Visitor;
import it.leggio.catalog.Order;
import it.leggio.ingest.Progress;
import it.leggio.library.Library;
import it.leggio.media.Media;
import it.leggio.model.Dc;
import it.leggio.normalize.Vocabularies;
import it.leggio.search.Listing;
import it.leggio.search.Rescue;
import it.leggio.search.Results;
import it.leggio.search.SearchState;
import it.leggio.store.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.util.IOUtils;

/** Measures how often a half-remembered record comes first, beside stock Lucene. */
public final class KnownItem {
    private static final long SEED = 1827;
    private static final int DEPTH = 20;

    /** The rank of the wanted record for each query, from 1; 0 where it is not on the first page. */
    record Ranks(List<Integer> ranks) {
        double atRankOne() {
            return ranks.stream().mapToInt(rank -> rank == 1 ? 1 : 0).average().orElse(0);
        }

        double meanReciprocal() {
            return ranks.stream()
                    .mapToDouble(rank -> rank == 0 ? 0 : 1.0 / rank)
                    .average()
                    .orElse(0);
        }
    }

    record Outcome(Ranks leggio, Ranks stock) {}

    private KnownItem() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("known-item");
        try {
            System.out.println(
                    "| Query | Leggio, rank 1 | Leggio, MRR | Stock, rank 1 | Stock, MRR |\n|---|--:|--:|--:|--:|");
            evaluate(Path.of(args[0]), folder, Integer.parseInt(args[1]), Integer.parseInt(args[2]))
                    .forEach((rule, outcome) -> System.out.printf(
                            Locale.ROOT,
                            "| %s | %.3f | %.3f | %.3f | %.3f |%n",
                            rule,
                            outcome.leggio().atRankOne(),
                            outcome.leggio().meanReciprocal(),
                            outcome.stock().atRankOne(),
                            outcome.stock().meanReciprocal()));
        } finally {
            IOUtils.rm(folder);
        }
    }

    static Map<QueryRule, Outcome> evaluate(Path frequencies, Path folder, int records, int queries)
            throws IOException {
        Random random = new Random(SEED);
        List<Book> books = Book.corpus(new Lexicon(frequencies), records, random);
        Path root = Files.createDirectories(folder.resolve("corpus"));
        for (Book book : books) {
            Files.writeString(root.resolve(book.identifier() + ".xml"), book.mag());
        }
        Map<QueryRule, Outcome> outcomes = new EnumMap<>(QueryRule.class);
        try (Library library = new Library(
                        DataFolder.open(folder.resolve("data")),
                        Vocabularies.load(folder),
                        AccessRules.STRICT,
                        new Media.Means(2500, 0, null, null));
                StockLucene stock = new StockLucene(books)) {
            library.index(List.of(root), Set.of(), Progress.NONE);
            for (QueryRule rule : QueryRule.values()) {
                List<Integer> ours = new ArrayList<>();
                List<Integer> theirs = new ArrayList<>();
                while (ours.size() < queries) {
                    Book wanted = books.get(random.nextInt(books.size()));
                    for (String query : rule.query(wanted, random).stream().toList()) {
                        ours.add(search(library, query).indexOf(wanted.identifier()) + 1);
                        theirs.add(stock.search(query, DEPTH).indexOf(wanted.identifier()) + 1);
                    }
                }
                outcomes.put(rule, new Outcome(new Ranks(ours), new Ranks(theirs)));
            }
        }
        return outcomes;
    }

    /** A reader who finds nothing follows the spelling that is offered. */
    private static List<String> search(Library library, String query) {
        Results results = library.searches()
                .search(
                        Visitor.PUBLIC,
                        SearchState.EVERYTHING
                                .with(Listing.of(Order.RELEVANCE, DEPTH))
                                .withQ(query));
        Rescue.Attempt spelling = results.rescue().spelling();
        return spelling == null
                ? results.hits().stream()
                        .map(hit -> hit.card().bib().first(Dc.IDENTIFIER))
                        .toList()
                : search(library, spelling.q());
    }
}
