package dev.inlay.report;

import static java.util.Objects.requireNonNull;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.Results;
import dev.inlay.concurrent.Once;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.Output;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.rules.Change;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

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
        Directory directory = new Directory(reuse, folder.path());
        Look look = new Look(reuse.repo());
        BiConsumer<String, Tag> page = (path, data) -> page(path, data.set("logo", look.logo()), output);
        Relations relations = new Relations(directory);
        // Where private contexts are left out, a page may draw on more than its key covers.
        Results<List<PublishedBlock>> results = new Results<>(
                reuse.conceals() ? BuildCache.none() : cache,
                "units",
                PublishedBlock.CODEC,
                new Results.Setting(directory.log(), directory::digest, output));
        String shared = stylesheet.fingerprint(new Tag("unit").set("logo", look.logo())) + directory.sourceUrl();
        Once<UnitPageKey> keys = new Once<>(() -> new UnitPageKey(reuse, relations, shared));
        output.expect(directory.pages().values());
        List<PublishedBlock> published = List.copyOf(directory.pages().keySet()).parallelStream()
                .map(unit -> requireNonNull(reuse.items().get(unit)))
                .map(item -> results.get(
                        directory.page(item.unit()), () -> keys.get().of(item), () -> {
                            Readings readings = Readings.of(item, directory);
                            page.accept(
                                    directory.page(item.unit()),
                                    new UnitPage(directory, item, readings).datum(relations));
                            return reuse.placements().containsKey(item.unit())
                                    ? PublishedBlock.of(readings, directory)
                                    : List.of();
                        }))
                .flatMap(List::stream)
                .toList();
        DataFiles data = new DataFiles(directory);
        Stream.<Runnable>of(
                        () -> Overview.pages(directory, published, findings, pending)
                                .forEach(page),
                        results::save,
                        () -> output.write("names.js", data.names()),
                        () -> output.write("reuse.json", data.json()),
                        () -> output.write("reuse.csv", data.csv()),
                        () -> output.write("graph-data.js", data.graph(relations)))
                .parallel()
                .forEach(Runnable::run);
        look.write(output);
        page.accept("graph.html", new Tag("graph").set("title", "Graph"));
        output.finish();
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
