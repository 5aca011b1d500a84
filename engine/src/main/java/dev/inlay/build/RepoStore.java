package dev.inlay.build;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.ReadRecord;
import dev.inlay.cache.RecordedSources;
import dev.inlay.cache.RepoCache;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.output.KnownFiles;
import dev.inlay.resolve.ChangeScope;
import dev.inlay.resolve.ResolutionStore;
import dev.inlay.resolve.Resolutions;
import dev.inlay.resolve.TopicReads;
import dev.inlay.rules.Call;
import dev.inlay.source.FolderSources;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one record of a doc repo's resolved topics and of what each read. {@code build}, {@code check}, the hook, {@code serve} and
 * the editor start from it, and each leaves it up to date for the others.
 *
 * <p>A change could bring a forged record along. So outside CI one holds only in the folder in which it was made, and in CI,
 * where it is carried from run to run, only a build uses it.
 */
public final class RepoStore {
    private static final String READS = "reads";

    /**
     * The last run that resolved all contexts.
     *
     * @param catalogs a new one can change how any file is parsed
     * @param keys for each context's name, that of what its topics read
     */
    private record Reads(ReadRecord sources, List<String> catalogs, List<Map.Entry<String, Long>> keys) {
        static Reads read(CacheReader in) {
            return new Reads(ReadRecord.read(in), in.names(), in.list(() -> Map.entry(in.text(), in.number())));
        }
    }

    private final RepoCache cache;
    /** Empty for a build, which narrows no check. */
    private final Optional<Reads> last;

    private final RecordedSources sources;

    private RepoStore(RepoCache cache, Optional<Reads> last, RecordedSources sources) {
        this.cache = cache;
        this.last = last;
        this.sources = sources;
    }

    /**
     * For a command that judges changes. Where there must be no record, this one is empty and keeps nothing.
     *
     * @param folder the files in the doc repo's folder
     * @param target the folder in which the cache lies
     */
    public static RepoStore open(Path root, Sources folder, Path target, Call call) {
        RepoCache cache = CacheHome.of(root, target)
                .filter(home -> !Base.isInCi(call.environment()))
                .map(CacheHome::ofThisCheckout)
                .orElse(RepoCache.NONE);
        Optional<Reads> last = cache.load(READS, Reads::read);
        KnownFiles known =
                new KnownFiles(last.map(reads -> reads.sources.files()).orElse(Map.of()));
        return new RepoStore(cache, last, new RecordedSources(root, folder, known));
    }

    /**
     * Does some work with the store.
     *
     * @param stored is given the doc repo as it must be read for that
     * @param plain does the same where the files are not a folder's, or one was saved meanwhile
     */
    static <T> T using(
            DocRepo repo,
            Path target,
            Call call,
            BiFunction<DocRepo, RepoStore, T> stored,
            Function<DocRepo, T> plain) {
        Optional<Sources> folder = folderOf(repo);
        if (folder.isEmpty()) {
            return plain.apply(repo);
        }
        RepoStore store = open(repo.root(), folder.get(), target, call);
        return store.untorn(repo, recorded -> stored.apply(recorded, store), plain);
    }

    /**
     * Does some work on a doc repo that is read through these sources. A file that is saved meanwhile might give a page the title of
     * one version and the body of the other.
     *
     * @param plain then does the work again, on the files as they have become
     */
    <T> T untorn(DocRepo repo, Function<DocRepo, T> stored, Function<DocRepo, T> plain) {
        return sources.untorn(() -> stored.apply(repo.over(sources, file -> false)))
                .orElseGet(() -> plain.apply(repo.over(new FolderSources(repo.root()), file -> false)));
    }

    /** For a build, which has the sources' stamps from its own cache. */
    static RepoStore ofBuild(CacheHome home, RecordedSources sources, Call call) {
        RepoCache cache = Base.isInCi(call.environment()) ? home.ofAnyCheckout() : home.ofThisCheckout();
        return new RepoStore(cache, Optional.empty(), sources);
    }

    /** A doc repo's own files, if they are those of its folder. No others can be recorded. */
    static Optional<Sources> folderOf(DocRepo repo) {
        Sources all = repo.documents().sources();
        return Optional.of(all instanceof MountedSources mounted ? mounted.base() : all)
                .filter(FolderSources.class::isInstance);
    }

    /** The doc repo's own files. Whoever uses the record must read them through this. */
    public RecordedSources sources() {
        return sources;
    }

    /** Does work that ends before long, and keeps what it has resolved. A file that is saved meanwhile leaves the sources torn. */
    <T> T resolving(DocRepo repo, Function<Resolutions, T> work) {
        Resolutions resolutions = resolutions(repo, null);
        T result = work.apply(resolutions);
        save(resolutions);
        return result;
    }

    /** For a server. A file that is yet to be parsed is held as it is now, since a writer will go on to change it. */
    public Resolutions lastingResolutions(DocRepo repo) {
        return resolutions(repo, sources::hold);
    }

    private Resolutions resolutions(DocRepo repo, @Nullable Consumer<String> holder) {
        return cache.remembers() ? Resolutions.of(new ResolutionStore(cache, repo, holder)) : Resolutions.of(repo);
    }

    /** Gives the scope for a change to some files, if the record can tell any. The files are looked at meanwhile. */
    Optional<Function<Set<String>, Optional<ChangeScope>>> scopes(DocRepo repo) {
        return last.filter(reads ->
                        isPlain(repo) && reads.catalogs.equals(repo.documents().catalogs()))
                .map(reads -> {
                    CompletableFuture<Set<String>> stale =
                            CompletableFuture.supplyAsync(() -> reads.sources.stale(sources));
                    return changed -> ChangeScope.of(contexts(reads), stale.join(), changed);
                });
    }

    /** A context that a later run has saved anew is left out, and so is resolved whole. */
    private List<TopicReads> contexts(Reads reads) {
        return reads.keys.stream()
                .flatMap(context -> ResolutionStore.reads(cache, context.getKey(), context.getValue()).stream())
                .toList();
    }

    /** Libraries' files and unsaved buffers are not among the recorded sources. */
    private static boolean isPlain(DocRepo repo) {
        return repo.documents().sources() instanceof RecordedSources;
    }

    /** Keeps what some of its resolutions have come to so far, unless a file was saved under them. */
    public void save(Resolutions resolutions) {
        if (cache.remembers()) {
            saveReads(resolutions, resolutions.save());
            if (!sources.isTorn()) {
                cache.flush();
            }
        }
    }

    /** Only if all the contexts that an edit can reach are resolved. */
    private void saveReads(Resolutions resolutions, Map<String, Long> keys) {
        DocRepo repo = resolutions.repo();
        boolean isComplete = repo.settings().contexts().stream()
                .allMatch(context ->
                        context.rev() != null || resolutions.ifResolved(context).isPresent());
        if (isComplete && isPlain(repo)) {
            cache.save(READS, out -> {
                sources.record().write(out);
                out.names(repo.documents().catalogs());
                out.list(keys.entrySet(), context -> {
                    out.text(context.getKey());
                    out.number(context.getValue());
                });
            });
        }
    }
}
