package dev.inlay.build;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.query.SavedQueries;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Reuse;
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
        List<Context> peers = repo.settings().declaredContexts();
        Publication publication = Resolver.resolve(repo.documents(context), context, peers);
        if (publisher.needsBackpointers() || !publication.lists().isEmpty()) {
            DocSet others = DocSet.resolve(
                    repo,
                    peers.stream()
                            .filter(peer -> !peer.name().equals(context.name()))
                            .toList());
            Reuse reuse = Reuse.of(
                    repo,
                    new DocSet(Stream.concat(Stream.of(publication), others.publications().stream())
                            .toList()));
            publisher.review(reuse.backpointers());
            SavedQueries queries = new SavedQueries(reuse);
            messages.addAll(queries.messages());
            publication = queries.filled().publications().get(0);
        }
        messages.addAll(publication.messages());
        if (format == Format.PDF) {
            SourceGuard.checkLinks(repo, output);
        } else {
            new SourceGuard(repo, List.of(publication)).check(output);
        }
        progress.begun("Publishing " + context.name(), 1, 2);
        try (OutputFolder folder = OutputFolder.open(output)) {
            messages.addAll(publisher.publish(publication, format, folder));
            return Outcome.of(repo.settings(), List.of(Outcome.Folder.of(folder)), messages);
        }
    }
}
