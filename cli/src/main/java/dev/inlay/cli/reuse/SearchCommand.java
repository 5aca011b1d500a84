package dev.inlay.cli.reuse;

import dev.inlay.search.Hit;
import dev.inlay.search.Search;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "search", description = "Find published passages, with the address to reuse each by.")
final class SearchCommand extends QuestionCommand {
    @Parameters(paramLabel = "WORDS", arity = "1..*", description = "Some words, or a question.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--context", paramLabel = "NAME", description = "Only in this context.")
    private @Nullable String context;

    @Option(names = "--limit", paramLabel = "N", description = "At most N passages. Default: 10.")
    private int limit = 10;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    String answer(Reuse reuse) {
        List<Hit> hits = new Search(reuse).find(String.join(" ", words), context, limit);
        return json ? Hit.json(hits) + "\n" : Hit.text(hits);
    }
}
