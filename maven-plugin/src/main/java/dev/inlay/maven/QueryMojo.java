package dev.inlay.maven;

import dev.inlay.query.Queries;
import dev.inlay.uses.Reuse;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Asks a question about reuse, in XPath. */
@Mojo(name = "query", threadSafe = true)
public final class QueryMojo extends QuestionMojo {
    /** XPath over the reuse data, or the name of a saved query. */
    @Parameter(property = "inlay.query", required = true)
    private String query = "";

    /** XPath to sort by; descending after a minus. */
    @Parameter(property = "inlay.sort")
    private String sort = "";

    /** The answer's form: table, json or csv. */
    @Parameter(property = "inlay.format", defaultValue = "table")
    private String format = "table";

    /** Who asks. A unit that only this owner uses is "yours". */
    @Parameter(property = "inlay.as")
    private @Nullable String as;

    @Override
    String answer(Reuse reuse, boolean json) {
        return new Queries(reuse, as).run(query, sort).as(json ? "json" : format);
    }
}
