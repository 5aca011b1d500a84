package dev.inlay.build;

import dev.inlay.rules.Check;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.resolve.Publication;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.CodeOwners;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Ownership;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
    private final DocRepo repo;
    private final SiteRequest request;
    private final Publisher publisher;
    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();
    private final Collection<Outcome.Folder> folders = new ConcurrentLinkedQueue<>();

    /** A build with a publisher that may be warm already. */
    public SiteBuild(DocRepo repo, SiteRequest request, Publisher publisher) {
        this.repo = repo;
        this.request = request;
        this.publisher = publisher;
    }

    /** Writes all that can be built, whatever errors the content has. */
    public static Outcome run(DocRepo repo, SiteRequest request, Progress progress) {
        SiteBuild build = new SiteBuild(repo, request, Publisher.start(repo, request.formats(), request.overrides()));
        progress.begun("Resolving", 0, 1);
        return build.publish(build.resolve(), progress);
    }

    /** Resolves the contexts that are asked for, and those that the site has from earlier builds, which its first page lists too. */
    public DocSet resolve() {
        List<Context> chosen = repo.settings().contexts(request.contexts());
        if (chosen.isEmpty()) {
            throw Refusal.wrongCall("there is no DITA map in " + repo.root(), "Name the doc repo with -C, or start one with 'inlay init'.");
        }
        List<Context> wanted = new ArrayList<>();
        for (Context context : repo.settings().contexts()) {
            boolean isChosen = chosen.contains(context);
            if (isChosen || publisher.needsBackpointers() || Files.isDirectory(request.output().resolve(context.name()))) {
                List<Message> missing = repo.missingFiles(context);
                messages.addAll(isChosen ? missing : List.of());
                if (missing.isEmpty()) {
                    wanted.add(context);
                }
            }
        }
        return DocSet.resolve(repo, wanted);
    }

    /** Writes this shard's part of the site. */
    public Outcome publish(DocSet set, Progress progress) {
        List<Publication> listed = set.publications().stream().filter(publication -> !(request.publicOnly() && publication.context().isPrivate())).toList();
        Map<String, Publication> chosen = new LinkedHashMap<>();
        listed.stream().filter(publication -> isWhole() || request.contexts().contains(name(publication))).forEach(publication -> chosen.put(name(publication), publication));
        SourceGuard guard = new SourceGuard(repo, set.publications());
        guard.check(request.output());
        Stream.concat(chosen.keySet().stream(), Stream.of(Report.FOLDER)).forEach(name -> guard.check(request.output().resolve(name)));
        if (publisher.needsBackpointers()) {
            publisher.review(Backpointers.of(set, Ownership.of(repo)));
        }
        messages.addAll(Rules.unknown(repo.settings()));
        set.messages().stream().filter(message -> isWhole() || message.contexts().isEmpty() || !Collections.disjoint(message.contexts(), request.contexts())).forEach(messages::add);

        Map<String, Integer> weights = new HashMap<>();
        chosen.forEach((name, publication) -> weights.put(name, publication.pages().size()));
        if (isWhole()) {
            weights.put(Report.FOLDER, weights.values().stream().max(Integer::compare).orElse(0));
        }
        Map<String, Runnable> tasks = new LinkedHashMap<>();
        for (String name : request.shard().share(weights)) {
            Publication publication = chosen.get(name);
            tasks.put(publication == null ? "Writing the reuse report" : "Publishing " + name, () -> write(name, folder -> {
                if (publication == null) {
                    Report.write(repo, set, () -> Check.run(repo, set.publications(), request.call()), request.publicOnly(), folder);
                } else {
                    publish(publication, folder);
                }
            }));
        }
        Tasks.run(tasks, progress);
        finish(listed);
        return Outcome.of(repo.settings(), List.copyOf(folders), List.copyOf(messages));
    }

    private void publish(Publication publication, OutputFolder folder) {
        for (Format format : request.formats()) {
            publisher.publish(publication, format, folder).forEach(message -> messages.add(message.in(List.of(name(publication)))));
        }
    }

    private void write(String name, Consumer<OutputFolder> writer) {
        try (OutputFolder folder = OutputFolder.open(request.output(), name)) {
            writer.accept(folder);
            folders.add(Outcome.Folder.of(folder));
        }
    }

    /** Every shard writes the same first page, so the order of a merge does not matter. */
    private void finish(List<Publication> listed) {
        try (OutputFolder top = OutputFolder.open(request.output())) {
            publisher.writeIndex(listed, top, isWhole() || Files.isRegularFile(top.path().resolve(Report.FOLDER).resolve("index.html")));
            folders.add(Outcome.Folder.of(top));
            if (isWhole()) {
                OutputFolder.removeOthers(top.path(), Stream.concat(listed.stream().map(SiteBuild::name), Stream.of(Report.FOLDER)).collect(Collectors.toSet()));
            }
        }
    }

    private boolean isWhole() {
        return request.contexts().isEmpty();
    }

    private static String name(Publication publication) {
        return publication.context().name();
    }
}
