package dev.inlay.report;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Message;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.Output;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.query.SavedQueries;
import dev.inlay.source.Unit;
import dev.inlay.uses.Item;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Writes the reuse report: static files that work from {@code file://}. */
public final class ReuseReport {
    private static final String STYLESHEET = "report/report.xsl";
    private static final List<String> MODULES = List.of("report.xsl", "tables.xsl", "unit.xsl");
    private static final List<String> FILES =
            List.of("report.css", "tables.js", "unit.js", "relations.js", "map.js", "graph.js");
    private static final String CYTOSCAPE = "/META-INF/resources/webjars/cytoscape/3.33.1/dist/cytoscape.min.js";

    private final Stylesheet stylesheet = Stylesheet.load(STYLESHEET);
    private final String version;

    private ReuseReport() {
        Fingerprint modules = new Fingerprint();
        MODULES.forEach(module -> modules.add(Fingerprint.of(Stylesheet.resource("report/" + module))));
        this.version = modules.toString();
    }

    /** Starts compiling the stylesheet in the background; call it before resolving. */
    public static ReuseReport start() {
        return new ReuseReport();
    }

    /**
     * Writes the report, and removes the pages that an earlier one had and this one has not.
     *
     * @param findings what the build and the check have to say, at their final severities
     * @param publicOnly leaves private contexts out even if the settings ask for them
     */
    public void write(Reuse everything, List<Message> findings, boolean publicOnly, OutputFolder folder) {
        boolean withPrivate = !publicOnly
                && everything.repo().settings().sections("report").stream()
                        .anyMatch(report -> report.attribute("private", "").matches("true|1"));
        Reuse reuse = withPrivate ? everything : everything.withoutPrivate();
        Output output = folder.part("report");
        Directory directory = new Directory(reuse, folder.path());
        Relations relations = new Relations(directory);
        Map<Unit, Readings> texts = new ConcurrentHashMap<>();
        List.copyOf(directory.pages().keySet()).parallelStream().forEach(unit -> {
            Item item = requireNonNull(reuse.items().get(unit));
            Readings readings = Readings.of(item, reuse);
            if (reuse.placements().containsKey(unit)) {
                texts.put(unit, readings);
            }
            page(directory.page(unit), new UnitPage(directory, item, readings).datum(relations), output);
        });
        Map<Unit, Readings> published = new LinkedHashMap<>();
        directory.pages().keySet().stream()
                .filter(texts::containsKey)
                .forEach(unit -> published.put(unit, texts.get(unit)));
        DataFiles data = new DataFiles(directory);
        Stream.<Runnable>of(
                        () -> overview(directory, published, findings, output),
                        () -> output.write("reuse.json", data.json()),
                        () -> output.write("reuse.csv", data.csv()),
                        () -> output.write("graph-data.js", data.graph(relations)))
                .parallel()
                .forEach(Runnable::run);
        FILES.forEach(file -> output.write(file, Stylesheet.resource("report/" + file)));
        output.write("cytoscape.min.js", Stylesheet.resource(CYTOSCAPE));
        page("graph.html", new ReportElement("graph").set("title", "Graph"), output);
        output.finish();
    }

    private void overview(Directory directory, Map<Unit, Readings> published, List<Message> findings, Output output) {
        Reuse reuse = directory.reuse();
        Overlap overlap = new Overlap(
                reuse.current().stream()
                        .map(publication -> publication.context().name())
                        .toList(),
                published.values());
        Listings listings = new Listings(directory);
        List<Listing> all = new ArrayList<>(List.of(
                listings.findings(findings),
                listings.contexts(overlap),
                listings.reused(),
                listings.unused(),
                listings.forks(),
                listings.duplicates(published),
                listings.topics()));
        new SavedQueries(reuse).answers().forEach(answer -> all.add(listings.query(answer)));
        ReportElement overview = new ReportElement("overview")
                .set("title", "Overview")
                .set("conceals", reuse.conceals() ? "yes" : null)
                .add(overlap.datum());
        for (Listing listing : all) {
            overview.add(listing.preview());
            listing.pages().forEach((path, datum) -> page(path, datum, output));
        }
        page("index.html", overview, output);
    }

    private void page(String path, ReportElement datum, Output output) {
        datum.set("up", path.contains("/") ? "../" : "");
        output.write(
                path, datum.addTo(new Fingerprint().add(version)), () -> stylesheet.run(datum.element(), Map.of()));
    }
}
