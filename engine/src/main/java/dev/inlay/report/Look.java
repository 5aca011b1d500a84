package dev.inlay.report;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.output.Output;
import dev.inlay.publish.html.Theme;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.source.Sources;
import java.util.List;
import java.util.Map;

/** The report's style sheets and scripts: the site's, with its colour, fonts and logo, and a few of its own. */
final class Look {
    private static final List<String> FILES = List.of(
            "report.css", "frame.js", "tables.js", "unit.js", "relations.js", "map.js", "sharing.js", "graph.js");
    private static final String CYTOSCAPE = "/META-INF/resources/webjars/cytoscape/3.33.1/dist/cytoscape.min.js";

    private final Theme theme;

    Look(DocRepo repo) {
        Sources sources = repo.documents().sources();
        this.theme = new Theme(settings(repo, sources), sources, saidByTheSite -> {});
    }

    /** A report is written whatever is wrong. It is a build that tells of settings that cannot be used. */
    private static PublishSettings settings(DocRepo repo, Sources sources) {
        try {
            return new PublishSettings(repo.settings().sections("publish"), "", Map.of(), sources);
        } catch (Refusal unusable) {
            return new PublishSettings(List.of(), "", Map.of(), sources);
        }
    }

    /** Its address from the report's top; may be empty. */
    String logo() {
        return theme.logo();
    }

    void write(Output output) {
        theme.writeFrame(output);
        FILES.forEach(file -> output.write(file, Stylesheet.resource("report/" + file)));
        output.write("cytoscape.min.js", Stylesheet.resource(CYTOSCAPE));
    }
}
