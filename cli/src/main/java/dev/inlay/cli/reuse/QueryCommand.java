package dev.inlay.cli.reuse;

import dev.inlay.query.Queries;
import dev.inlay.uses.Reuse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Ask a question about reuse, in XPath.")
final class QueryCommand extends QuestionCommand {
    @Parameters(
            paramLabel = "EXPR",
            description = "XPath, such as unit[@type='topic'][@verdict='unused'], or the name of a saved query.")
    private String select = "";

    @Option(
            names = "--sort",
            paramLabel = "EXPR",
            description = "XPath to sort by; descending after a minus, as in --sort=-@count.")
    private String sort = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    private String format = "table";

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(
            names = "--as",
            paramLabel = "OWNER",
            description = "Who asks. A unit that only this owner uses is 'yours'.")
    private @Nullable String as;

    @Override
    String answer(Reuse reuse) {
        return new Queries(reuse, as).run(select, sort).as(json ? "json" : format);
    }
}
