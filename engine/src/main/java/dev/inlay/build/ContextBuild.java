package dev.inlay.build;

import dev.inlay.cache.BuildCache;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolutions;
import dev.inlay.rules.Call;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Builds one context straight into a folder, as DITA-OT's {@code dita} does. */
public final class ContextBuild {
    private ContextBuild() {}

    /** Builds; the overrides take the place of {@code <publish>} settings. */
    public static Outcome run(
            DocRepo repo,
            Context context,
            Format format,
            Map<String, String> overrides,
            Path output,
            Progress progress) {
        List<Message> messages = new ArrayList<>(repo.missingFiles(context));
        if (!messages.isEmpty()) {
            throw Refusal.of(messages);
        }
        messages.addAll(RuleCatalog.unknown(repo.settings()));
        progress.begun("Resolving " + context.name(), 0, 2);
        Publisher publisher = Publisher.start(repo, Set.of(format), overrides);
        Analysis analysis =
                new Analysis(Resolutions.amongDeclared(repo), withOthers(context, repo), Call.plain(Map.of()));
        if (publisher.needsBackpointers()) {
            analysis.askQueries();
        }
        Publication publication = analysis.published(context);
        messages.addAll(analysis.queryMessages());
        messages.addAll(analysis.messages(List.of(publication)));
        if (analysis.hasBrokenFilter(context)) {
            return Outcome.of(repo.settings(), List.of(), messages);
        }
        if (format == Format.PDF) {
            SourceGuard.checkLinks(repo, output);
        } else {
            new SourceGuard(repo, List.of(publication)).check(output);
        }
        progress.begun("Publishing " + context.name(), 1, 2);
        try (OutputFolder folder = OutputFolder.open(output)) {
            messages.addAll(new Pipeline(analysis, publisher).publish(context, format, folder, BuildCache.none()));
            if (format == Format.HTML) {
                Pipeline.bypassJekyll(folder);
            }
            return Outcome.of(repo.settings(), List.of(Outcome.Folder.of(folder)), messages);
        }
    }

    /** The other contexts are resolved only if review marks or a query's list need their backpointers. */
    private static List<Context> withOthers(Context context, DocRepo repo) {
        Stream<Context> others = repo.settings().declaredContexts().stream()
                .filter(other -> !other.name().equals(context.name()));
        return Stream.concat(Stream.of(context), others).toList();
    }
}
