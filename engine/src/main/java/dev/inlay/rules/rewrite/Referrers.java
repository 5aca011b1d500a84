package dev.inlay.rules.rewrite;

import dev.inlay.rules.Snapshot;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The files in which a reference may stand, whether or not any context publishes them. */
final class Referrers {
    private static final Set<String> EXTENSIONS = Set.of("dita", "xml", "ditamap", "bookmap", "ditaval");
    private static final Set<String> OTHER_ROOTS = Set.of("dita", "val", "project");

    private Referrers() {}

    /** The trees of all topics, maps, DITAVALs and project files that are written in XML. */
    static List<Element> roots(Snapshot state) {
        Set<String> read = state.publications().stream().flatMap(publication -> publication.read().stream()).collect(Collectors.toSet());
        return state.sources().files().parallelStream()
                .filter(file -> !file.startsWith(".") && (EXTENSIONS.contains(Address.extension(file)) || read.contains(file)))
                .sorted()
                .flatMap(file -> state.units().root(file).stream())
                .filter(root -> root.origin().start() >= 0 && (!root.type().base().isEmpty() || OTHER_ROOTS.contains(root.name())))
                .toList();
    }
}
