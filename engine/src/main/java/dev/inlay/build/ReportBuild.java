package dev.inlay.build;

import dev.inlay.cache.BuildCache;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.report.ReuseReport;
import dev.inlay.rules.Call;
import dev.inlay.rules.ForkRule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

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

    /**
     * What a report lists: the content's messages, and the check's findings if there is a base to check against. Released
     * programs call it.
     */
    public static List<Message> findings(DocRepo repo, Collection<Message> content, Supplier<List<Message>> check) {
        List<Message> findings = new ArrayList<>(repo.settings().apply(content));
        try {
            if (Base.isInGit(repo.root())) {
                check.get().stream()
                        .filter(message -> message.rule() instanceof ForkRule)
                        .forEach(findings::add);
            }
        } catch (Refusal expected) {
            // There is no base, so the content's messages are all.
        }
        return findings;
    }
}
