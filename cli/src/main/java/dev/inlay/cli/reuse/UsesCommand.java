package dev.inlay.cli.reuse;

import dev.inlay.build.CachedQuestion;
import dev.inlay.rules.Call;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.UsesAnswer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "uses", description = "List the places that use a unit, in every context.")
final class UsesCommand extends QuestionCommand {
    @Parameters(paramLabel = "UNIT", description = "file, file#topic, file#topic/element, file:line or key:name.")
    private String unit = "";

    @Option(
            names = "--as",
            paramLabel = "OWNER",
            description = "Who asks. A unit that only this owner uses is 'yours'.")
    private @Nullable String as;

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "Only uses at most N inclusions away: 1 for direct references. Default: all.")
    private int depth = Integer.MAX_VALUE;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    <T> T ask(Function<Reuse, T> question) {
        return CachedQuestion.ask(repo(), repo().root().resolve("target"), Call.plain(environment()), question);
    }

    @Override
    String answer(Reuse reuse) {
        UsesAnswer answer = UsesAnswer.of(reuse, unit, as, depth);
        return json ? answer.json() + "\n" : answer.text();
    }
}
