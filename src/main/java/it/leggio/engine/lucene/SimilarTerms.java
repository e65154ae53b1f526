package it.leggio.engine.lucene;

import it.leggio.catalog.Field;
import it.leggio.catalog.Query;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.util.BytesRef;

/** Finds the indexed terms that lie a few edits from a given one. */
final class SimilarTerms {
    private SimilarTerms() {}

    static Set<String> of(IndexReader reader, List<Field> fields, String term, int edits) throws IOException {
        Set<String> similar = new TreeSet<>();
        for (Field field : fields) {
            String column = Query.Form.EXACT.column(field);
            Terms terms = MultiTerms.getTerms(reader, column);
            if (terms != null) {
                FuzzyTermsEnum near = new FuzzyTermsEnum(terms, new Term(column, term), edits, 0, true);
                for (BytesRef found = near.next(); found != null; found = near.next()) {
                    similar.add(found.utf8ToString());
                }
            }
        }
        return similar;
    }
}
