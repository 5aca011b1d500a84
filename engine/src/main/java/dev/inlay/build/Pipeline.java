package dev.inlay.build;

import dev.inlay.cache.BuildCache;
import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.report.ReuseReport;
import dev.inlay.rules.Change;
import dev.inlay.rules.ForkRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The second half of every build: writes what an {@link Analysis} found. A site, a single context, the report and the
 * preview differ only in which of these steps they ask for, and when. Safe for many threads.
 */
public final class Pipeline {
    private final Analysis analysis;
    private final Publisher publisher;

    /** Start the publisher before the analysis resolves anything, so that its stylesheets compile meanwhile. */
    public Pipeline(Analysis analysis, Publisher publisher) {
        this.analysis = analysis;
        this.publisher = publisher;
    }

    /** For a later state of the same doc repo, with the stylesheets that are compiled already. */
    public Pipeline next(Analysis later) {
        return new Pipeline(later, publisher.again(later.repo()));
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Writes one format of a context, and gives the faults that only publishing finds. */
    public List<Message> publish(Context context, Format format, OutputFolder folder, BuildCache cache) {
        return withBackpointers().publish(analysis.published(context), format, folder, cache);
    }

    /** One topic's page, as {@link #publish} would write it into a site; empty for any other file. */
    public Optional<byte[]> page(Context context, String file) {
        return withBackpointers().page(analysis.published(context), file);
    }

    /** Writes the page that leads to some contexts, and to the report if the site has one. */
    public void writeIndex(List<Context> listed, boolean hasReport, OutputFolder top) {
        publisher.writeIndex(listed.stream().map(analysis::published).toList(), top, hasReport);
        bypassJekyll(top);
    }

    /** Without this file at the top of a branch, GitHub Pages runs Jekyll, which drops every folder that starts with {@code _}. */
    static void bypassJekyll(OutputFolder top) {
        top.part("hosting").write(".nojekyll", new byte[0]);
    }

    /**
     * Writes the reuse report.
     *
     * @param content the messages to list, beside the check's findings
     * @param publicOnly leaves private contexts out even if the settings ask for them
     */
    public void writeReport(Collection<Message> content, boolean publicOnly, OutputFolder folder, BuildCache cache) {
        writeReport(ReuseReport.start(), analysis, content, publicOnly, folder, cache);
    }

    /** The same where nothing is published, so that the settings of publishing are not even read. */
    static void writeReport(
            ReuseReport report,
            Analysis analysis,
            Collection<Message> content,
            boolean publicOnly,
            OutputFolder folder,
            BuildCache cache) {
        List<Message> findings = new ArrayList<>(analysis.repo().settings().apply(content));
        List<Change> pending = new ArrayList<>();
        analysis.checkIfPossible().ifPresent(check -> {
            check.messages().stream()
                    .filter(message -> message.rule() instanceof ForkRule)
                    .forEach(findings::add);
            pending.addAll(check.changes());
        });
        report.write(analysis.reuse(), findings, pending, publicOnly, folder, cache);
    }

    private Publisher withBackpointers() {
        if (publisher.needsBackpointers()) {
            publisher.review(analysis.reuse().backpointers());
        }
        return publisher;
    }
}
