package dev.inlay.cli.reuse;

import dev.inlay.cli.RepoCommand;
import dev.inlay.uses.Reuse;
import java.util.Optional;
import java.util.function.Function;

/** A command that answers a question about reuse. */
abstract class QuestionCommand extends RepoCommand {
    private record Reply(String text, Optional<String> caution) {}

    abstract String answer(Reuse reuse);

    /** Asks about the doc repo, all of it resolved. */
    <T> T ask(Function<Reuse, T> question) {
        return question.apply(Reuse.of(repo()));
    }

    @Override
    public final Integer call() {
        Reply reply = ask(reuse -> new Reply(answer(reuse), reuse.caution()));
        out().print(reply.text);
        reply.caution.ifPresent(err()::println);
        return 0;
    }
}
