package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import dev.inlay.uses.Reuse;
import java.nio.file.Path;
import java.util.function.Function;

/** A question about some units, for which only the contexts that use them, or that have changed since the last run, are resolved. */
public final class CachedQuestion {
    private CachedQuestion() {}

    /**
     * Gives the answer.
     *
     * @param target the folder in which the cache lies
     * @param question is asked a second time if a file was saved meanwhile
     */
    public static <T> T ask(DocRepo repo, Path target, Call call, Function<Reuse, T> question) {
        return RepoStore.using(
                repo,
                target,
                call,
                (recorded, store) -> store.resolving(
                        recorded,
                        resolutions ->
                                question.apply(Analysis.of(resolutions, call).reuse())),
                plain -> question.apply(Reuse.of(plain)));
    }
}
