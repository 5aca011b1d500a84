package dev.inlay.cli.reuse;

import dev.inlay.cli.RepoCommand;
import dev.inlay.uses.Reuse;

/** A command that answers a question about reuse. */
abstract class QuestionCommand extends RepoCommand {
    abstract String answer(Reuse reuse);

    @Override
    public final Integer call() {
        Reuse reuse = Reuse.of(repo());
        out().print(answer(reuse));
        reuse.caution().ifPresent(err()::println);
        return 0;
    }
}
