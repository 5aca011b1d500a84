package dev.inlay.build;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import dev.inlay.cache.BuildCache;
import dev.inlay.concurrent.Workers;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Publisher;
import dev.inlay.resolve.Resolutions;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Libraries;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a site: a folder for each context, the reuse report, and a page that leads to them. */
public final class SiteBuild {
    private final Resolutions resolutions;
    private final DocRepo repo;
    private final BuildCache cache;
    private final SiteRequest request;
    private final Publisher publisher;
    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();
    private final Collection<Outcome.Folder> folders = new ConcurrentLinkedQueue<>();

    /** A build with a publisher that may be warm already. */
    SiteBuild(Resolutions resolutions, SiteRequest request, Publisher publisher, BuildCache cache) {
        this.resolutions = resolutions;
        this.repo = resolutions.repo();
        this.request = request;
        this.publisher = publisher;
        this.cache = cache;
    }

    /** Writes all that can be built, whatever errors the content has. */
    public static Outcome run(DocRepo repo, SiteRequest request, Progress progress) {
        return start(Resolutions.of(repo), request, BuildCache.none()).run(progress);
    }

    /**
     * The same, without the work that the last build into that folder has done already.
     *
     * @param target the folder in which the cache lies
     */
    public static Outcome run(DocRepo repo, SiteRequest request, Path target, Progress progress) {
        return new CachedBuild(repo, request)
                .run(
                        CacheHome.of(repo.root(), target),
                        (resolutions, cache) ->
                                start(resolutions, request, cache).run(progress));
    }

    private static SiteBuild start(Resolutions resolutions, SiteRequest request, BuildCache cache) {
        return new SiteBuild(
                resolutions,
                request,
                Publisher.start(resolutions.repo(), request.formats(), request.overrides()),
                cache);
    }

    Outcome run(Progress progress) {
        progress.begun("Resolving", 0, 1);
        return Workers.call(() -> write(new Analysis(resolutions, contexts(), request.call()), progress));
    }

    private Outcome write(Analysis analysis, Progress progress) {
        DocSet set = analysis.published();
        messages.addAll(analysis.askQueries());
        messages.addAll(RuleCatalog.unknown(repo.settings()));
        messages.addAll(analysis.messages(set.publications()).stream()
                .filter(message -> message.contexts().isEmpty()
                        || message.contexts().stream().anyMatch(this::isChosen))
                .toList());

        List<Context> listed = analysis.contexts().stream()
                .filter(context -> !(request.publicOnly() && context.isPrivate()))
                .toList();
        SourceGuard guard = new SourceGuard(repo, set.publications());
        Stream.concat(Stream.of("", ReportBuild.FOLDER), listed.stream().map(Context::name))
                .forEach(name -> guard.check(request.output().resolve(name)));
        Pipeline pipeline = new Pipeline(analysis, publisher);
        List<Context> sound =
                listed.stream().filter(not(analysis::hasBrokenFilter)).toList();
        Tasks.run(share(pipeline, sound), progress);
        finish(pipeline, sound, listed);
        // The check asks git about a picture that no format has read, and git is not among the recorded sources.
        set.publications().forEach(publication -> cache.dependOn(publication.sources(), publication.read()));
        return Outcome.of(repo.settings(), List.copyOf(folders), List.copyOf(messages));
    }

    /** Those that are asked for, and those that the site has from earlier builds, which its first page lists too. */
    private List<Context> contexts() {
        if (repo.settings().contexts(request.contexts()).isEmpty() && !Libraries.isLibrary(repo)) {
            throw Refusal.wrongCall(
                    "there is no DITA map in " + repo.root(),
                    "Name the doc repo with -C (Maven: sourceDirectory), or start one with 'inlay init'.");
        }
        List<Context> wanted = new ArrayList<>();
        for (Context context : repo.settings().contexts()) {
            if (isChosen(context.name())
                    || Analysis.hasQueries(repo)
                    || publisher.needsBackpointers()
                    || isBuilt(context.name())) {
                List<Message> missing = repo.missingFiles(context);
                messages.addAll(isChosen(context.name()) ? missing : List.of());
                if (missing.isEmpty()) {
                    wanted.add(context);
                }
            }
        }
        return wanted;
    }

    /** This shard's tasks, heaviest first. The report has a page for each topic, so it weighs like the largest context. */
    private Map<String, Runnable> share(Pipeline pipeline, List<Context> listed) {
        Map<String, Integer> weights = new HashMap<>();
        Map<String, Consumer<OutputFolder>> writers = new HashMap<>();
        listed.stream().filter(context -> isChosen(context.name())).forEach(context -> {
            weights.put(context.name(), pipeline.analysis().published(context).pageCount());
            writers.put(
                    context.name(),
                    folder -> request.formats()
                            .forEach(format -> messages.addAll(pipeline.publish(context, format, folder, cache))));
        });
        publisher.expect(writers.size());
        if (isWhole()) {
            List<Message> content = List.copyOf(messages);
            weights.put(
                    ReportBuild.FOLDER,
                    1 + weights.values().stream().max(Integer::compare).orElse(0));
            writers.put(
                    ReportBuild.FOLDER, folder -> pipeline.writeReport(content, request.publicOnly(), folder, cache));
        }
        Map<String, Runnable> tasks = new LinkedHashMap<>();
        for (String name : request.shard().share(weights)) {
            tasks.put(name.equals(ReportBuild.FOLDER) ? "Writing the reuse report" : "Publishing " + name, () -> {
                try (OutputFolder folder = OutputFolder.open(request.output(), name, cache.outputs())) {
                    requireNonNull(writers.get(name)).accept(folder);
                    folders.add(Outcome.Folder.of(folder));
                }
            });
        }
        return tasks;
    }

    /**
     * Every shard writes the same first page, so the order of a merge does not matter.
     *
     * @param sound those of the listed contexts that may be written. The others keep what an earlier build wrote.
     */
    private void finish(Pipeline pipeline, List<Context> sound, List<Context> listed) {
        try (OutputFolder top = OutputFolder.open(request.output(), cache.outputs())) {
            List<Context> present = sound.stream()
                    .filter(context -> isChosen(context.name()) || isBuilt(context.name()))
                    .toList();
            pipeline.writeIndex(present, isWhole() || isBuilt(ReportBuild.FOLDER), top);
            folders.add(Outcome.Folder.of(top));
            if (isWhole()) {
                OutputFolder.removeOthers(
                        top.path(),
                        Stream.concat(listed.stream().map(Context::name), Stream.of(ReportBuild.FOLDER))
                                .collect(Collectors.toSet()));
            }
        }
    }

    private boolean isWhole() {
        return request.contexts().isEmpty();
    }

    private boolean isChosen(String context) {
        return isWhole() || request.contexts().contains(context);
    }

    private boolean isBuilt(String folder) {
        return Files.isDirectory(request.output().resolve(folder));
    }
}
