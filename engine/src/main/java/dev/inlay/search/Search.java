package dev.inlay.search;

import dev.inlay.message.Location;
import dev.inlay.message.Refusal;
import dev.inlay.source.Unit;
import dev.inlay.uses.Block;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.jspecify.annotations.Nullable;

/** An index, in memory, of every published passage. Safe for many threads. */
public final class Search {
    private static final int MOST_TERMS = 60;
    private static final int PER_TOPIC = 2;
    private static final int CANDIDATES = 40;

    /** Less than Lucene's 0.75, or table cells of one word would beat the paragraphs that explain it. */
    private static final float LENGTH_WEIGHT = 0.35f;

    private final Reuse reuse;
    private final List<Passage> passages;
    private final SearchTerms wording = new SearchTerms();
    private final IndexSearcher searcher;

    public Search(Reuse reuse) {
        this.reuse = reuse;
        this.passages = Passage.all(reuse);
        BM25Similarity similarity = new BM25Similarity(1.2f, LENGTH_WEIGHT);
        ByteBuffersDirectory directory = new ByteBuffersDirectory();
        try {
            try (IndexWriter writer = new IndexWriter(
                    directory,
                    new IndexWriterConfig(wording).setSimilarity(similarity).setRAMBufferSizeMB(128))) {
                for (int i = 0; i < passages.size(); i++) {
                    writer.addDocument(fields(i));
                }
            }
            searcher = new IndexSearcher(DirectoryReader.open(directory));
            searcher.setSimilarity(similarity);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<IndexableField> fields(int index) {
        Passage passage = passages.get(index);
        List<String> path = passage.first().path();
        List<IndexableField> fields = new ArrayList<>(List.of(
                new StoredField("index", index),
                new TextField("text", passage.text(), Field.Store.NO),
                new TextField(
                        "headings",
                        path.get(path.size() - 1) + "\n" + passage.block().section(),
                        Field.Store.NO)));
        passage.contexts().forEach(context -> fields.add(new StringField("context", context, Field.Store.NO)));
        return fields;
    }

    /**
     * The best passages for some words or a question, at most two from a topic.
     *
     * @param context the only context to look in
     */
    public List<Hit> find(String words, @Nullable String context, int limit) {
        if (context != null) {
            reuse.repo().settings().contexts(List.of(context));
        }
        if (limit < 1) {
            throw Refusal.wrongCall("the limit is " + limit, "Ask for 1 result or more.");
        }
        try {
            List<Hit> hits = new ArrayList<>();
            Map<Unit, Integer> perTopic = new HashMap<>();
            Set<Location> seen = new HashSet<>();
            for (ScoreDoc found : searcher.search(
                            query(words, context), (int) Math.min(passages.size() + 1L, (long) limit * CANDIDATES))
                    .scoreDocs) {
                Passage passage = passages.get(searcher.storedFields()
                        .document(found.doc)
                        .getField("index")
                        .numericValue()
                        .intValue());
                if (hits.size() < limit
                        && seen.add(passage.location())
                        && perTopic.merge(passage.first().unit(), 1, Integer::sum) <= PER_TOPIC) {
                    hits.add(hit(passage, context));
                }
            }
            return hits;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Any word may match, in the passage or in its headings; neighbouring words that stand together count extra. */
    private Query query(String words, @Nullable String context) throws IOException {
        List<String> terms =
                wording.terms(words).stream().distinct().limit(MOST_TERMS).toList();
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        BooleanQuery.Builder inText = new BooleanQuery.Builder();
        for (int i = 0; i < terms.size(); i++) {
            Query text = new TermQuery(new Term("text", terms.get(i)));
            inText.add(text, Occur.SHOULD);
            query.add(
                    new DisjunctionMaxQuery(
                            List.of(text, new BoostQuery(new TermQuery(new Term("headings", terms.get(i))), 0.7f)),
                            0.3f),
                    Occur.SHOULD);
            if (i > 0) {
                query.add(
                        new BoostQuery(new PhraseQuery(2, "text", terms.get(i - 1), terms.get(i)), 0.3f), Occur.SHOULD);
            }
        }
        query.add(new ConstantScoreQuery(inText.build()), Occur.FILTER);
        if (context != null) {
            query.add(new TermQuery(new Term("context", context)), Occur.FILTER);
        }
        return query.build();
    }

    private Hit hit(Passage passage, @Nullable String context) {
        Placement placement = context == null || context.equals(passage.first().context())
                ? passage.first()
                : reuse.placements(passage.first().unit()).stream()
                        .filter(other -> other.context().equals(context))
                        .findFirst()
                        .orElse(passage.first());
        Block block = passage.block();
        boolean exact = block.role() == Block.Role.TITLE
                || passage.address().equals(block.element().origin().unit());
        return new Hit(
                passage.text(),
                placement.path(block.line()),
                passage.location(),
                passage.address(),
                exact,
                List.copyOf(passage.contexts()));
    }
}
