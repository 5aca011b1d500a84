package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.OutputFolder;
import dev.inlay.query.SavedQueries;
import dev.inlay.report.ReuseReport;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.ForkRule;
import dev.inlay.uses.Reuse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds the reuse report, alone or as a part of a site. */
public final class ReportBuild {
    /** Its folder in a site. */
    public static final String FOLDER = "reuse";

    private ReportBuild() {}

    /** Writes the report into a folder, whatever errors the content has. */
    public static Outcome run(DocRepo repo, Path output, Call call, boolean publicOnly) {
        ReuseReport report = ReuseReport.start();
        Reuse reuse = Reuse.of(repo);
        new SourceGuard(repo, reuse.set().publications()).check(output);
        List<Message> messages = new ArrayList<>(reuse.set().messages());
        messages.addAll(new SavedQueries(reuse).messages());
        try (OutputFolder folder = OutputFolder.open(output)) {
            report.write(
                    reuse,
                    findings(
                            repo,
                            messages,
                            () -> Check.run(repo, reuse.set().publications(), call)
                                    .messages()),
                    publicOnly,
                    folder);
            return Outcome.of(repo.settings(), List.of(Outcome.Folder.of(folder)), messages);
        }
    }

    /** What a report lists: the content's messages, and the check's findings if there is a base to check against. */
    public static List<Message> findings(DocRepo repo, Collection<Message> content, Supplier<List<Message>> check) {
        List<Message> findings = repo.settings().apply(content);
        try {
            return Base.isInGit(repo.root())
                    ? Stream.concat(
                                    findings.stream(),
                                    check.get().stream().filter(message -> message.rule() instanceof ForkRule))
                            .toList()
                    : findings;
        } catch (Refusal noBase) {
            return findings;
        }
    }
}
