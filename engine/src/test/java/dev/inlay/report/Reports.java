package dev.inlay.report;

import dev.inlay.cache.BuildCache;
import dev.inlay.output.OutputFolder;
import dev.inlay.rules.Change;
import dev.inlay.uses.Reuse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Builds reports for tests. */
final class Reports {
    private Reports() {}

    static Path write(Reuse reuse, Path folder) {
        return write(reuse, List.of(), folder);
    }

    static Path write(Reuse reuse, List<Change> pending, Path folder) {
        try (OutputFolder output = OutputFolder.open(folder)) {
            ReuseReport.start().write(reuse, reuse.set().messages(), pending, false, output, BuildCache.none());
        }
        return folder;
    }

    /** The page of the unit whose id is given. */
    static Path page(Path report, String id) throws IOException {
        try (Stream<Path> pages = Files.list(report.resolve("units"))) {
            return pages.filter(page -> page.getFileName().toString().matches(id + "-\\p{XDigit}+\\.html"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Every file but the graph library, by its path. */
    static Map<String, String> files(Path report) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(report)) {
            for (Path file : all.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith("cytoscape.min.js"))
                    .toList()) {
                files.put(report.relativize(file).toString(), Files.readString(file));
            }
        }
        return files;
    }
}
