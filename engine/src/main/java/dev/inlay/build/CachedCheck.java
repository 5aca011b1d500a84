package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.NarrowCheck;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A check that starts from the {@link RepoStore}: it resolves only the pages that the change can reach, else only the topics that
 * have changed since the last run. The verdict is the same.
 */
public final class CachedCheck {
    private final DocRepo repo;
    private final Path target;
    private final Call call;
    private boolean narrowed;
    private Set<String> opened = Set.of();

    /** @param target the folder in which the cache lies */
    public CachedCheck(DocRepo repo, Path target, Call call) {
        this.repo = repo;
        this.target = target;
        this.call = call;
    }

    /** As {@link Check#run}, or for a hook as {@link Check#staged}. */
    public Outcome run(boolean staged) {
        Function<DocRepo, Outcome> plain = files -> whole(Snapshot.of(files, List.of()), staged);
        return Base.isInGit(repo.root())
                ? RepoStore.using(repo, target, call, (recorded, store) -> run(recorded, store, staged), plain)
                : plain.apply(repo);
    }

    private Outcome run(DocRepo recorded, RepoStore store, boolean staged) {
        opened = store.sources().opened();
        Optional<Outcome> quick = store.scopes(recorded)
                .map(scopes -> new NarrowCheck(recorded, call, scopes))
                .flatMap(check -> staged ? check.staged() : check.run());
        narrowed = quick.isPresent();
        return quick.orElseGet(() -> store.resolving(recorded, working -> whole(Snapshot.of(working), staged)));
    }

    private Outcome whole(Snapshot working, boolean staged) {
        return staged ? Check.staged(working, call) : Check.run(working, call);
    }

    /** Whether the last run could leave topics out. */
    boolean wasNarrowed() {
        return narrowed;
    }

    /** The sources whose bytes the last run read. */
    Set<String> opened() {
        return opened;
    }
}
