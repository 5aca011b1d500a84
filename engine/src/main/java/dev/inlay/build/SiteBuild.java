package dev.inlay.build;

import static java.util.Objects.requireNonNull;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.query.SavedQueries;
import dev.inlay.report.ReuseReport;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Check;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Libraries;
import dev.inlay.uses.Reuse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a site: a folder for each context, the reuse report, and a page that leads to them. */
public final class SiteBuild {
    private final DocRepo repo;
    private final SiteRequest request;
    private final Publisher publisher;
    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();
    private final Collection<Outcome.Folder> folders = new ConcurrentLinkedQueue<>();

    /** A build with a publisher that may be warm already. */
    SiteBuild(DocRepo repo, SiteRequest request, Publisher publisher) {
        this.repo = repo;
        this.request = request;
        this.publisher = publisher;
    }

    /** Writes all that can be built, whatever errors the content has. */
    public static Outcome run(DocRepo repo, SiteRequest request, Progress progress) {
        return new SiteBuild(repo, request, Publisher.start(repo, request.formats(), request.overrides()))
                .run(progress);
    }

    Outcome run(Progress progress) {
        progress.begun("Resolving", 0, 1);
        DocSet resolved = DocSet.resolve(repo, contexts());
        Once<Reuse> reuse = new Once<>(() -> Reuse.of(repo, resolved));
        DocSet set = resolved;
        if (hasQueries()
                || resolved.publications().stream()
                        .anyMatch(publication -> !publication.lists().isEmpty())) {
            SavedQueries queries = new SavedQueries(reuse.get());
            messages.addAll(queries.messages());
            set = queries.filled();
        }
        if (publisher.needsBackpointers()) {
            publisher.review(reuse.get().backpointers());
        }
        messages.addAll(RuleCatalog.unknown(repo.settings()));
        set.messages().stream()
                .filter(message -> message.contexts().isEmpty()
                        || message.contexts().stream().anyMatch(this::isChosen))
                .forEach(messages::add);

        List<Publication> listed = set.publications().stream()
                .filter(publication ->
                        !(request.publicOnly() && publication.context().isPrivate()))
                .toList();
        SourceGuard guard = new SourceGuard(repo, set.publications());
        Stream.concat(Stream.of("", ReportBuild.FOLDER), listed.stream().map(SiteBuild::name))
                .forEach(name -> guard.check(request.output().resolve(name)));
        Tasks.run(share(listed, reuse), progress);
        finish(listed);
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
            if (isChosen(context.name()) || hasQueries() || publisher.needsBackpointers() || isBuilt(context.name())) {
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
    private Map<String, Runnable> share(List<Publication> listed, Once<Reuse> reuse) {
        Map<String, Integer> weights = new HashMap<>();
        Map<String, Consumer<OutputFolder>> writers = new HashMap<>();
        listed.stream().filter(publication -> isChosen(name(publication))).forEach(publication -> {
            weights.put(name(publication), publication.pages().size());
            writers.put(
                    name(publication),
                    folder -> request.formats().forEach(format -> publish(publication, format, folder)));
        });
        if (isWhole()) {
            List<Message> content = List.copyOf(messages);
            weights.put(
                    ReportBuild.FOLDER,
                    1 + weights.values().stream().max(Integer::compare).orElse(0));
            writers.put(ReportBuild.FOLDER, folder -> report(reuse, content, folder));
        }
        Map<String, Runnable> tasks = new LinkedHashMap<>();
        for (String name : request.shard().share(weights)) {
            tasks.put(name.equals(ReportBuild.FOLDER) ? "Writing the reuse report" : "Publishing " + name, () -> {
                try (OutputFolder folder = OutputFolder.open(request.output(), name)) {
                    requireNonNull(writers.get(name)).accept(folder);
                    folders.add(Outcome.Folder.of(folder));
                }
            });
        }
        return tasks;
    }

    private void publish(Publication publication, Format format, OutputFolder folder) {
        messages.addAll(publisher.publish(publication, format, folder));
    }

    private void report(Once<Reuse> reuse, List<Message> content, OutputFolder folder) {
        ReuseReport report = ReuseReport.start();
        Supplier<List<Message>> check = () -> Check.run(repo, reuse.get().set().publications(), request.call())
                .messages();
        report.write(reuse.get(), ReportBuild.findings(repo, content, check), request.publicOnly(), folder);
    }

    /** Every shard writes the same first page, so the order of a merge does not matter. */
    private void finish(List<Publication> listed) {
        try (OutputFolder top = OutputFolder.open(request.output())) {
            publisher.writeIndex(
                    listed.stream()
                            .filter(publication -> isChosen(name(publication)) || isBuilt(name(publication)))
                            .toList(),
                    top,
                    isWhole() || isBuilt(ReportBuild.FOLDER));
            folders.add(Outcome.Folder.of(top));
            if (isWhole()) {
                OutputFolder.removeOthers(
                        top.path(),
                        Stream.concat(listed.stream().map(SiteBuild::name), Stream.of(ReportBuild.FOLDER))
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

    /** A query asks about all contexts, whichever are built. */
    private boolean hasQueries() {
        return !repo.settings().sections("query").isEmpty();
    }

    private static String name(Publication publication) {
        return publication.context().name();
    }
}
