package dev.inlay.build;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.CacheFolder;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.MessageCodec;
import dev.inlay.config.DocRepo;
import dev.inlay.git.GitState;
import dev.inlay.message.Refusal;
import dev.inlay.output.Fingerprint;
import dev.inlay.publish.Format;
import dev.inlay.publish.pdf.font.InstalledFonts;
import dev.inlay.resolve.Resolutions;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Sources;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** A site build with a cache. If nothing that the last one read or wrote has changed, it gives that outcome, and parses nothing. */
final class CachedBuild {
    /** The build itself, of the doc repo that some resolutions are of. */
    interface Work {
        Outcome run(Resolutions resolutions, BuildCache cache);
    }

    private final DocRepo repo;
    private final SiteRequest request;
    private final MessageCodec messages = new MessageCodec(RuleCatalog.all());

    CachedBuild(DocRepo repo, SiteRequest request) {
        this.repo = repo;
        this.request = request;
    }

    Outcome run(Optional<CacheHome> home, Work build) {
        Function<DocRepo, Outcome> uncached = files -> build.run(Resolutions.of(files), BuildCache.none());
        Sources all = repo.documents().sources();
        Optional<Sources> own = RepoStore.folderOf(repo);
        // Taken before the build reads anything, so that a change during it counts as one.
        CompletableFuture<Optional<String>> surroundings = CompletableFuture.supplyAsync(this::surroundings);
        Optional<CacheFolder> folder =
                home.filter(found -> own.isPresent()).flatMap(found -> found.ofOutput(request.output()));
        if (folder.isEmpty()) {
            return uncached.apply(repo);
        }
        try (BuildCache cache = BuildCache.of(folder.get(), repo.root(), own.orElseThrow(), request.output())) {
            String inputs = inputs(all);
            Optional<String> key = surroundings.join().map(outside -> inputs + outside);
            Optional<Outcome> last = key.flatMap(known -> cache.lastBuild(known + neighbours(), this::read));
            if (last.isPresent()) {
                return last.get();
            }
            RepoStore store = RepoStore.ofBuild(home.orElseThrow(), cache.sources(), request.call());
            Outcome outcome = store.untorn(
                    repo,
                    recorded -> store.resolving(recorded, resolutions -> build.run(resolutions, cache)),
                    uncached);
            // The cache saves nothing once its sources are torn.
            if (key.isPresent() && messages.canWrite(outcome.messages())) {
                cache.saveBuild(key.get() + neighbours(), out -> write(outcome, out));
            }
            return outcome;
        }
    }

    /** The request, the names of all sources, and the libraries. */
    private String inputs(Sources all) {
        Fingerprint inputs = new Fingerprint()
                .add(new TreeSet<>(request.formats()).toString())
                .add(request.contexts() + " " + request.shard() + " " + request.publicOnly())
                .add(new TreeMap<>(request.overrides()).toString())
                .add(request.call().base() + " " + request.call().as() + " "
                        + request.call().maven())
                .add(System.getProperty("inlay.validate", ""));
        all.files().forEach(inputs::add);
        if (all instanceof MountedSources mounted) {
            new TreeMap<>(mounted.mounted()).values().forEach(inputs::add);
        }
        return inputs.toString();
    }

    /** What lies outside the doc repo and can reach the output; empty if some of it cannot be read. */
    private Optional<String> surroundings() {
        try {
            String fonts = request.formats().contains(Format.PDF) ? InstalledFonts.fingerprint() : "";
            return Optional.of(GitState.of(repo.root(), request.call().environment()) + fonts);
        } catch (IOException | UncheckedIOException | Refusal unreadable) {
            return Optional.empty();
        }
    }

    /** The site's pages lead to whatever other builds have left beside them: contexts, the report, a PDF. */
    private String neighbours() {
        Fingerprint names = new Fingerprint();
        children(request.output().toFile()).forEach(child -> {
            names.add(child.getName());
            children(child)
                    .map(File::getName)
                    .filter(name -> name.endsWith(".pdf") || name.equals("index.html"))
                    .forEach(names::add);
        });
        return names.toString();
    }

    private static Stream<File> children(File folder) {
        return Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                .sorted();
    }

    private void write(Outcome outcome, CacheWriter out) {
        Path top = SourceGuard.real(request.output());
        out.list(outcome.folders(), folder -> {
            out.text(top.relativize(folder.path()).toString());
            out.count(folder.files());
        });
        messages.write(outcome.messages(), out);
        out.count(outcome.known());
    }

    private Outcome read(CacheReader in) {
        Path top = SourceGuard.real(request.output());
        return new Outcome(
                in.list(() -> new Outcome.Folder(top.resolve(in.text()), in.count(), List.of())),
                messages.read(in),
                in.count());
    }
}
