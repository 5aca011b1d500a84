package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.query.SavedQueries;
import dev.inlay.report.ReuseReport;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.uses.Reuse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the reuse report alone. */
public final class ReportBuild {
    private ReportBuild() {}

    /** Writes the report into a folder, whatever errors the content has. */
    public static Outcome run(DocRepo repo, Path output, Call call, boolean publicOnly) {
        ReuseReport report = ReuseReport.start();
        Reuse reuse = Reuse.of(repo);
        new SourceGuard(repo, reuse.set().publications()).check(output);
        List<Message> messages = new ArrayList<>(reuse.set().messages());
        messages.addAll(new SavedQueries(reuse).messages());
        List<Message> findings = new ArrayList<>(repo.settings().apply(messages));
        try {
            findings.addAll(Check.run(repo, reuse.set().publications(), call).messages());
        } catch (Refusal noBase) {
            // A report needs no git; it then has no findings of the check.
        }
        try (OutputFolder folder = OutputFolder.open(output)) {
            report.write(reuse, findings, publicOnly, folder);
            return Outcome.of(repo.settings(), List.of(Outcome.Folder.of(folder)), messages);
        }
    }
}
