package dev.inlay.maven;

import dev.inlay.search.Hit;
import dev.inlay.search.Search;
import dev.inlay.uses.Reuse;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Finds published passages, with the address to reuse each by. */
@Mojo(name = "search", threadSafe = true)
public final class SearchMojo extends QuestionMojo {
    /** Some words, or a question. */
    @Parameter(property = "inlay.words", required = true)
    private String words = "";

    /** The only context to look in. */
    @Parameter(property = "inlay.context")
    private @Nullable String context;

    /** The most passages to list. */
    @Parameter(property = "inlay.limit", defaultValue = "10")
    private int limit;

    @Override
    String answer(Reuse reuse, boolean json) {
        List<Hit> hits = new Search(reuse).find(words, context, limit);
        return json ? Hit.json(hits) + "\n" : Hit.text(hits);
    }
}
