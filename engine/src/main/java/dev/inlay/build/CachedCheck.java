package dev.inlay.build;

import dev.inlay.cache.CacheFolder;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CodeVersion;
import dev.inlay.cache.ReadRecord;
import dev.inlay.cache.RecordedSources;
import dev.inlay.concurrent.Once;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.output.KnownFiles;
import dev.inlay.resolve.ChangeScope;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.TopicReads;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.NarrowCheck;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.Snapshot;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A check that resolves only the pages that the change can reach, by what the last build or whole check has read. The verdict is
 * the same. A change could bring a forged record along, so there is none in CI, and one holds only in the folder that it was
 * made in.
 */
public final class CachedCheck {
    private static final String READS = "reads";

    private record Last(ReadRecord sources, List<TopicReads> contexts) {}

    private final DocRepo repo;
    private final Path top;
    private final Call call;
    private final Once<Optional<String>> version = new Once<>(this::version);
    private boolean narrowed;

    /** @param target the folder in which the cache lies */
    public CachedCheck(DocRepo repo, Path target, Call call) {
        this.repo = repo;
        this.top = target.resolve(SiteBuild.CACHE);
        this.call = call;
    }

    /** As {@link Check#run}, or for a hook as {@link Check#staged}. */
    public Outcome run(boolean staged) {
        Optional<String> version = this.version.get();
        if (version.isEmpty()) {
            return whole(Snapshot.of(repo, List.of()), staged);
        }
        Optional<Last> last = Files.isDirectory(top) ? load(version.get()) : Optional.empty();
        KnownFiles known =
                new KnownFiles(last.map(found -> found.sources.files()).orElse(Map.of()));
        RecordedSources sources =
                new RecordedSources(repo.root(), repo.documents().sources(), known);
        DocRepo recorded = repo.over(sources, file -> false);
        Optional<Outcome> quick = last.flatMap(found -> narrow(recorded, sources, found, staged));
        narrowed = quick.isPresent();
        if (quick.isPresent()) {
            return quick.get();
        }
        Snapshot working = Snapshot.of(recorded, List.of());
        Outcome outcome = whole(working, staged);
        remember(sources, working.resolvedSoFar());
        return outcome;
    }

    /** Whether the last run could leave topics out. */
    boolean wasNarrowed() {
        return narrowed;
    }

    private Outcome whole(Snapshot working, boolean staged) {
        return staged ? Check.staged(working, call) : Check.run(working, call);
    }

    private Optional<Outcome> narrow(DocRepo recorded, RecordedSources sources, Last last, boolean staged) {
        // Git is read meanwhile.
        CompletableFuture<Set<String>> stale = CompletableFuture.supplyAsync(() -> last.sources.stale(sources));
        Function<Set<String>, Optional<ChangeScope>> scope =
                changed -> ChangeScope.of(last.contexts, stale.join(), changed);
        NarrowCheck check = new NarrowCheck(recorded, call, scope);
        return staged ? check.staged() : check.run();
    }

    /** Keeps what some publications have read, if they are all the contexts that an edit can reach. */
    void remember(RecordedSources sources, List<Publication> publications) {
        List<Context> resolved = publications.stream().map(Publication::context).toList();
        boolean complete = repo.settings().contexts().stream()
                .allMatch(context -> context.rev() != null || resolved.contains(context));
        if (!complete || sources.isTorn()) {
            return;
        }
        version.get().flatMap(this::open).ifPresent(opened -> {
            try (CacheFolder folder = opened) {
                folder.save(READS, out -> {
                    sources.record().write(out);
                    out.list(
                            publications.parallelStream()
                                    .flatMap(publication -> TopicReads.of(publication).stream())
                                    .toList(),
                            reads -> reads.write(out));
                });
            }
        });
    }

    private Optional<Last> load(String version) {
        return open(version).flatMap(opened -> {
            try (CacheFolder folder = opened) {
                return folder.load(READS, CachedCheck::read);
            }
        });
    }

    private static Last read(CacheReader in) {
        return new Last(ReadRecord.read(in), in.list(() -> TopicReads.read(in)));
    }

    private Optional<CacheFolder> open(String version) {
        return CacheFolder.open(top, repo.root(), version);
    }

    /** All that a record must share with this run. Empty where there must be none. Libraries' files are not recorded. */
    private Optional<String> version() {
        Sources sources = repo.documents().sources();
        boolean isPlain = sources instanceof FolderSources || sources instanceof RecordedSources;
        if (!isPlain
                || !Base.isInGit(repo.root())
                || Base.isInCi(call.environment())
                || !SourceGuard.staysInside(repo, top)) {
            return Optional.empty();
        }
        try {
            BasicFileAttributes folder = Files.readAttributes(repo.root(), BasicFileAttributes.class);
            Object identity = folder.fileKey() != null ? folder.fileKey() : folder.creationTime();
            return CodeVersion.own()
                    .map(code ->
                            code + repo.root() + identity + repo.documents().catalogs());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
