package dev.inlay.init;

import dev.inlay.build.Analysis;
import dev.inlay.build.Progress;
import dev.inlay.build.Shard;
import dev.inlay.build.SiteBuild;
import dev.inlay.build.SiteRequest;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.publish.Format;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Call;
import dev.inlay.validate.ValidateRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what {@code init --known} records: all that would fail a build, and the warnings of validation. */
final class PresentErrors {
    /** A first look at a doc repo ends after so many pages for each of its files, however many contexts it has. */
    private static final int PAGES_PER_FILE = 8;

    private static final int FEWEST_PAGES = 30_000;
    /** How many contexts are resolved side by side. */
    private static final int BATCH = 4;

    /** @param contexts how many contexts were looked at, from the first on */
    record Found(List<Message> messages, int contexts) {}

    private PresentErrors() {}

    /** Those that show without publishing. */
    static Found inContent(DocRepo repo) {
        long files = repo.documents().sources().files().size();
        return inContent(repo, Math.max(FEWEST_PAGES, PAGES_PER_FILE * files));
    }

    static Found inContent(DocRepo repo, long mostPages) {
        Analysis analysis = Analysis.of(repo, Call.plain(Map.of()));
        List<Context> contexts = analysis.contexts();
        int done = 0;
        for (long pages = 0; done < contexts.size() && pages < mostPages; ) {
            List<Context> batch = contexts.subList(done, Math.min(contexts.size(), done + BATCH));
            pages += batch.parallelStream()
                    .mapToLong(context -> pagesOf(analysis.published(context)))
                    .sum();
            done += batch.size();
        }
        if (done == contexts.size()) {
            analysis.askQueries();
        }
        return new Found(worthRecording(repo.settings().apply(analysis.messagesSoFar())), done);
    }

    /** Has its sources validated too, while other threads are at work. */
    private static int pagesOf(Publication publication) {
        publication.messages();
        return publication.pages().size();
    }

    /** All, from a build into a temporary folder. */
    static Found inBuild(DocRepo repo, Progress progress) throws IOException {
        List<String> contexts =
                repo.settings().contexts().stream().map(Context::name).toList();
        if (contexts.isEmpty()) {
            return inContent(repo);
        }
        Path scratch = Files.createTempDirectory("inlay-init");
        try {
            SiteRequest request = new SiteRequest(
                    scratch,
                    Set.of(Format.HTML, Format.PDF),
                    contexts,
                    Shard.WHOLE,
                    false,
                    Map.of(),
                    Call.plain(Map.of()));
            return new Found(
                    worthRecording(SiteBuild.run(repo, request, progress).messages()), contexts.size());
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static List<Message> worthRecording(List<Message> messages) {
        return messages.stream()
                .filter(message -> message.severity() == Severity.ERROR
                        || (message.severity() == Severity.WARNING && message.rule() instanceof ValidateRule))
                .toList();
    }
}
