package dev.inlay.report;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.Results;
import dev.inlay.concurrent.Workers;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.Output;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.rules.Change;
import dev.inlay.source.QuickHash;
import dev.inlay.uses.Item;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Writes the reuse report: static files that work from {@code file://}. */
public final class ReuseReport {
    private static final String STYLESHEET = "report/report.xsl";

    private final Stylesheet stylesheet = Stylesheet.load(STYLESHEET);

    private ReuseReport() {}

    /** Starts compiling the stylesheet in the background; call it before resolving. */
    public static ReuseReport start() {
        return new ReuseReport();
    }

    /**
     * Writes the report, and removes the pages that an earlier one had and this one has not.
     *
     * @param findings what the build and the check have to say, at their final severities
     * @param pending the edits since the base, as the check found them
     * @param publicOnly leaves private contexts out even if the settings ask for them
     */
    public void write(
            Reuse everything,
            List<Message> findings,
            List<Change> pending,
            boolean publicOnly,
            OutputFolder folder,
            BuildCache cache) {
        boolean withPrivate = !publicOnly
                && everything.repo().settings().sections("report").stream()
                        .anyMatch(report -> report.attribute("private", "").matches("true|1"));
        Reuse reuse = withPrivate ? everything : everything.withoutPrivate();
        Output output = folder.part("report");
        // Where private contexts are left out, a page may draw on more than its key covers.
        BuildCache kept = reuse.conceals() ? BuildCache.none() : cache;
        Catalogue catalogue = new Catalogue(reuse, kept);
        Directory directory = new Directory(reuse, catalogue, folder.path());
        Look look = new Look(reuse.repo());
        BiConsumer<String, Tag> page = (path, data) -> page(path, data.set("logo", look.logo()), output);
        Results.Setting setting = new Results.Setting(directory.log(), directory::digest, output);
        Results<TopicSummary> results = new Results<>(kept, "units", TopicSummary.CODEC, setting);
        Results<Boolean> files = Results.ofFiles(kept, "report", setting);
        long shared =
                QuickHash.of(stylesheet.fingerprint(new Tag("unit").set("logo", look.logo())) + directory.sourceUrl());
        List<UnitWork> work = new ArrayList<>();
        for (FileFacts file : catalogue.files()) {
            long key = QuickHash.add(shared + file.key(), file.parsed());
            file.units().stream().filter(UnitFacts::hasPage).forEach(facts -> work.add(new UnitWork(facts, key)));
        }
        output.expect(work.stream().map(each -> each.facts.page()).toList());
        List<TopicSummary> summaries = work.parallelStream()
                .map(each -> results.get(each.facts.page(), each::key, () -> write(each.facts, directory, page)))
                .toList();
        List<PublishedBlock> published =
                summaries.stream().flatMap(summary -> summary.blocks().stream()).toList();
        List<Relations.Edge> edges =
                summaries.stream().flatMap(summary -> summary.edges().stream()).toList();
        Workers.run(List.of(
                () -> Overview.pages(directory, published, findings, pending, kept)
                        .forEach(page),
                results::save,
                catalogue::save,
                () -> new DataFiles(directory).write(edges, files, output)));
        files.save();
        look.write(output);
        page.accept("graph.html", new Tag("graph").set("title", "Graph"));
        output.finish();
    }

    /** A unit that has a page, and a hash of all that this shows of the unit's own file. What it shows of others, the {@link Directory} logs. */
    private record UnitWork(UnitFacts facts, long key) {}

    private static TopicSummary write(UnitFacts facts, Directory all, BiConsumer<String, Tag> page) {
        Directory directory = all.on(facts.unit());
        Item item = all.reuse().item(facts.unit()).orElseThrow();
        Readings readings = Readings.of(item, directory);
        Relations relations = new Relations(item.unit(), directory);
        page.accept(facts.page(), new UnitPage(directory, item, readings).datum(relations));
        return facts.publishers().isEmpty()
                ? TopicSummary.NONE
                : new TopicSummary(PublishedBlock.of(readings, directory), relations.edges());
    }

    private void page(String path, Tag data, Output output) {
        data.set("up", path.contains("/") ? "../" : "");
        List<Message> said = new ArrayList<>();
        output.write(
                path,
                stylesheet.fingerprint(data),
                () -> stylesheet.run(data, Map.of(), said::add).orElseThrow(() -> Refusal.of(said)));
    }
}
