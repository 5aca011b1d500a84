package dev.inlay.build;

import dev.inlay.cache.BuildCache;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.output.OutputFolder;
import dev.inlay.report.ReuseReport;
import dev.inlay.rules.Call;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the reuse report, alone or as a part of a site. */
public final class ReportBuild {
    /** Its folder in a site. */
    public static final String FOLDER = "reuse";

    private ReportBuild() {}

    /** Writes the report into a folder, whatever errors the content has. */
    public static Outcome run(DocRepo repo, Path output, Call call, boolean publicOnly) {
        ReuseReport report = ReuseReport.start();
        Analysis analysis = Analysis.of(repo, call);
        new SourceGuard(repo, analysis.resolved().publications()).check(output);
        List<Message> messages =
                new ArrayList<>(analysis.messages(analysis.resolved().publications()));
        messages.addAll(analysis.askQueries());
        try (OutputFolder folder = OutputFolder.open(output)) {
            Pipeline.writeReport(report, analysis, messages, publicOnly, folder, BuildCache.none());
            return Outcome.of(repo.settings(), List.of(Outcome.Folder.of(folder)), messages);
        }
    }
}
