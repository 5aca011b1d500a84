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
    private PresentErrors() {}

    /** Those that show without publishing. */
    static List<Message> inContent(DocRepo repo) {
        Analysis analysis = Analysis.of(repo, Call.plain(Map.of()));
        analysis.published();
        analysis.askQueries();
        return worthRecording(repo.settings().apply(analysis.messagesSoFar()));
    }

    /** All, from a build into a temporary folder. */
    static List<Message> inBuild(DocRepo repo, Progress progress) throws IOException {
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
            return worthRecording(SiteBuild.run(repo, request, progress).messages());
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
