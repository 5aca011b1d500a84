package dev.inlay.maven;

import dev.inlay.build.CachedQuestion;
import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.UsesAnswer;
import java.util.function.Function;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Lists the places that use a unit, in every context. */
@Mojo(name = "uses", threadSafe = true)
public final class UsesMojo extends QuestionMojo {
    /** The unit: file, file#topic, file#topic/element, file:line or key:name. */
    @Parameter(property = "inlay.unit", required = true)
    private String unit = "";

    /** Who asks. A unit that only this owner uses is "yours". */
    @Parameter(property = "inlay.as")
    private @Nullable String as;

    /** Only uses at most so many inclusions away: 1 for direct references. By default all. */
    @Parameter(property = "inlay.depth")
    private int depth = Integer.MAX_VALUE;

    @Override
    <T> T ask(DocRepo repo, Function<Reuse, T> question) {
        return CachedQuestion.ask(repo, target(), Call.plain(System.getenv()), question);
    }

    @Override
    String answer(Reuse reuse, boolean json) {
        UsesAnswer answer = UsesAnswer.of(reuse, unit, as, depth);
        return json ? answer.json() + "\n" : answer.text();
    }
}
