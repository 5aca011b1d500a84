package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.resolve.Resolutions;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.NarrowCheck;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.Snapshot;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
        Optional<Sources> folder = RepoStore.folderOf(repo).filter(found -> Base.isInGit(repo.root()));
        if (folder.isEmpty()) {
            return whole(Snapshot.of(repo, List.of()), staged);
        }
        RepoStore store = RepoStore.open(repo.root(), folder.get(), target, call);
        opened = store.sources().opened();
        return store.sources()
                .untorn(() -> run(repo.over(store.sources(), file -> false), store, staged))
                .orElseGet(() -> whole(Snapshot.of(repo.over(new FolderSources(repo.root()), file -> false), List.of()), staged));
    }

    private Outcome run(DocRepo recorded, RepoStore store, boolean staged) {
        Optional<Outcome> quick = store.scopes(recorded)
                .map(scopes -> new NarrowCheck(recorded, call, scopes))
                .flatMap(check -> staged ? check.staged() : check.run());
        narrowed = quick.isPresent();
        return quick.orElseGet(() -> {
            Resolutions working = store.resolutions(recorded);
            Outcome outcome = whole(Snapshot.of(working), staged);
            store.save(working);
            return outcome;
        });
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
