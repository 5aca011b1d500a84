package dev.inlay.source.xml;

import dev.inlay.source.Address;
import dev.inlay.source.Element;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The doc repo's OASIS XML catalogs. They are read through {@link dev.inlay.source.Sources}, which a general resolver cannot do, so they
 * work at any commit and can lead neither to the network nor out of the repo.
 */
final class Catalog {
    private final Map<String, String> publicIds = new HashMap<>();
    private final Map<String, String> systemIds = new HashMap<>();
    private final Map<String, String> prefixes = new TreeMap<>(Comparator.reverseOrder());
    private final Map<String, String> suffixes = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Function<String, Optional<Element>> parser;

    Catalog(List<String> files, Function<String, Optional<Element>> parser) {
        this.parser = parser;
        files.forEach(this::load);
    }

    private void load(String file) {
        if (seen.add(file)) {
            parser.apply(file).ifPresent(root -> read(root, file));
        }
    }

    private void read(Element entry, String outerBase) {
        String folder = entry.attribute("xml:base", "");
        String base = folder.isEmpty()
                ? outerBase
                : Address.of(outerBase, folder + "_").file();
        Function<String, String> path =
                name -> Address.of(base, entry.attribute(name, "")).file();
        switch (entry.name().substring(entry.name().indexOf(':') + 1)) {
            case "public" -> publicIds.putIfAbsent(normalise(entry.attribute("publicId", "")), path.apply("uri"));
            case "system" -> systemIds.putIfAbsent(entry.attribute("systemId", ""), path.apply("uri"));
            case "systemSuffix" -> suffixes.putIfAbsent(entry.attribute("systemIdSuffix", ""), path.apply("uri"));
            case "rewriteSystem" ->
                prefixes.putIfAbsent(entry.attribute("systemIdStartString", ""), path.apply("rewritePrefix"));
            case "nextCatalog", "delegatePublic", "delegateSystem" -> load(path.apply("catalog"));
            default -> entry.elements().forEach(child -> read(child, base));
        }
    }

    /** The path that the catalogs give for an external identifier. */
    Optional<String> find(String publicId, String systemId) {
        return Optional.ofNullable(systemIds.get(systemId))
                .or(() -> prefixes.entrySet().stream()
                        .filter(entry -> systemId.startsWith(entry.getKey()))
                        .map(entry -> Address.normalise(entry.getValue() + "/"
                                + systemId.substring(entry.getKey().length())))
                        .findFirst())
                .or(() -> suffixes.entrySet().stream()
                        .filter(entry -> systemId.endsWith(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .or(() -> Optional.ofNullable(publicIds.get(normalise(publicId))));
    }

    private static String normalise(String publicId) {
        return publicId.strip().replaceAll("\\s+", " ");
    }
}
