package dev.inlay.config;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the publications of a doc repo that declares none. */
public final class Discovery {
    private static final Pattern BUILT = Pattern.compile(
            "(^|/)(\\.[^/]*|node_modules)/|^(out|temp|build)/|(^|/)target/(site|classes|staging|inlay)/");
    private static final Pattern MAP_FILE = Pattern.compile("(?i)\\.(ditamap|bookmap)$");
    private static final Pattern MAP_IN_XML =
            Pattern.compile("<!DOCTYPE\\s+(book)?map[\\s>\\[]|\\A\\s*(<\\?[^>]*>\\s*){0,9}<(book)?map[\\s>]");
    private static final Pattern PROJECT = Pattern.compile(
            "dita-ot\\.org/project|\"(deliverables|ditavals)\"\\s*:|(?m:^(deliverables|\\s+ditavals)\\s*:)");
    private static final Pattern PROJECT_FILE = Pattern.compile("(?i)\\.(xml|json|ya?ml)$");
    private static final List<String> MAP_ADDRESSES = List.of("href", "conref", "mapref");

    private Discovery() {}

    /**
     * The contexts of its project files, then one for each root map that those do not publish.
     *
     * @param unread told of each project file that cannot be read and is no part of another
     */
    static List<Context> contexts(Documents documents, Consumer<Message> unread) {
        Map<List<Object>, Context> found = new LinkedHashMap<>();
        readable(documents, unread).stream()
                .flatMap(project -> project.contexts().stream())
                .filter(context -> documents.sources().exists(context.map()))
                .forEach(context -> found.putIfAbsent(List.of(context.map(), context.filters()), context));
        Set<String> published = found.values().stream().map(Context::map).collect(Collectors.toSet());
        List<String> maps = rootMaps(documents).stream()
                .filter(map -> !published.contains(map))
                .toList();
        List<String> defaults = DitaOtDefaults.filters(documents.sources());
        ContextNames names = new ContextNames();
        List<Context> contexts = new ArrayList<>();
        for (Context context : found.values()) {
            contexts.add(new Context(
                    names.invent(context.name()),
                    context.map(),
                    context.filters().isEmpty() ? defaults : context.filters(),
                    null,
                    false,
                    null,
                    false,
                    context.location()));
        }
        Map<String, Long> stems =
                maps.stream().collect(Collectors.groupingBy(ContextNames::ofMap, Collectors.counting()));
        for (String map : maps) {
            String stem = ContextNames.ofMap(map);
            String folder = stems.getOrDefault(stem, 0L) > 1 ? map.substring(0, map.lastIndexOf('/') + 1) : "";
            contexts.add(Context.of(names.invent(folder + stem), map, defaults));
        }
        return List.copyOf(contexts);
    }

    /** A file that only looks like a project file, or is a part of one, must not stop a run that never named it. */
    private static List<ProjectFile> readable(Documents documents, Consumer<Message> unread) {
        List<ProjectFile> projects = new ArrayList<>();
        Map<String, Refusal> refused = new TreeMap<>();
        for (String file : projectFiles(documents.sources())) {
            try {
                projects.add(ProjectFile.read(documents, file, Location.of(file)));
            } catch (Refusal refusal) {
                refused.put(file, refusal);
            }
        }
        projects.forEach(project -> refused.keySet().removeAll(project.files()));
        refused.forEach((file, refusal) -> {
            Message message = Message.of(
                    ConfigRule.UNREAD_PROJECT,
                    Location.of(file),
                    "this project file cannot be read, so its contexts and their filters are not used",
                    refusal.getMessage() + "\n" + ConfigRule.UNREAD_PROJECT.remedy());
            // Its maps are now published without their filters.
            unread.accept(start(documents.sources(), file).contains(".ditaval") ? message.at(Severity.ERROR) : message);
        });
        return projects;
    }

    private static List<String> projectFiles(Sources sources) {
        return written(sources)
                .filter(file -> PROJECT_FILE.matcher(file).find()
                        && PROJECT.matcher(start(sources, file)).find())
                .toList();
    }

    /** The Schematron schemas that no other includes. */
    public static List<String> schematron(Documents documents) {
        List<Element> schemas = written(documents.sources())
                .filter(file -> Address.extension(file).equals("sch"))
                .flatMap(file -> documents.get(file).root().stream())
                .toList();
        Set<String> included = schemas.stream()
                .flatMap(schema -> schema.find(element -> element.has("href")).stream())
                .map(include -> Address.of(include.origin().file(), include.attribute("href", ""))
                        .file())
                .collect(Collectors.toSet());
        return schemas.stream()
                .filter(schema -> schema.name().endsWith("schema"))
                .map(schema -> schema.origin().file())
                .filter(file -> !included.contains(file))
                .toList();
    }

    /** The DITAVAL files. */
    public static List<String> filters(Sources sources) {
        return written(sources)
                .filter(file -> file.toLowerCase(Locale.ROOT).endsWith(".ditaval"))
                .toList();
    }

    /** The maps that publish something and that no other map includes. Of maps that include each other, the first. */
    static List<String> rootMaps(Documents documents) {
        Sources sources = documents.sources();
        Map<String, Set<String>> includes = new ConcurrentSkipListMap<>();
        written(sources)
                .filter(file -> MAP_FILE.matcher(file).find()
                        || (file.endsWith(".xml")
                                && MAP_IN_XML.matcher(start(sources, file)).find()))
                .toList()
                .parallelStream()
                .forEach(map -> includes.put(map, referenced(documents, map)));
        Set<String> included = includes.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        List<String> roots = new ArrayList<>();
        Set<String> reached = new HashSet<>();
        includes.keySet().stream()
                .sorted(Comparator.comparing(included::contains))
                .forEachOrdered(map -> {
                    if (!reached.contains(map)) {
                        roots.add(map);
                        reach(map, includes, reached);
                    }
                });
        return roots.stream()
                .filter(map ->
                        documents.get(map).root().map(Discovery::publishes).orElse(true))
                .sorted()
                .toList();
    }

    private static void reach(String root, Map<String, Set<String>> includes, Set<String> reached) {
        Deque<String> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            String map = open.pop();
            if (reached.add(map)) {
                open.addAll(includes.getOrDefault(map, Set.of()));
            }
        }
    }

    /** The maps that a map may include. Most of its addresses are topics', which need no closer look. */
    private static Set<String> referenced(Documents documents, String map) {
        Set<String> files = new HashSet<>();
        documents
                .get(map)
                .root()
                .ifPresent(root -> root.walk(element -> {
                    for (String attribute : MAP_ADDRESSES) {
                        String address = element.attribute(attribute, "");
                        String file = address.contains("#") ? address.substring(0, address.indexOf('#')) : address;
                        if (!file.isEmpty()
                                && !file.endsWith(".dita")
                                && element.attribute("scope", "local").equals("local")) {
                            files.add(RepoPaths.resolve(documents.sources(), map, file));
                        }
                    }
                }));
        return files;
    }

    private static boolean publishes(Element element) {
        if (element.is("subjectScheme/subjectScheme")
                || element.is("map/reltable")
                || element.attribute("processing-role", "").equals("resource-only")) {
            return false;
        }
        return (element.is("map/topicref") && (element.has("href") || element.has("keyref") || element.has("conref")))
                || element.elements().stream().anyMatch(Discovery::publishes);
    }

    /** The files that people wrote: none that is hidden, or in a folder where builds put theirs. */
    private static Stream<String> written(Sources sources) {
        return sources.files().stream()
                .filter(file -> !BUILT.matcher(file).find())
                .sorted();
    }

    private static String start(Sources sources, String file) {
        try {
            byte[] bytes = sources.read(file);
            return new String(bytes, 0, Math.min(bytes.length, 8192), StandardCharsets.ISO_8859_1)
                    .replaceAll("[^\\s!-~]", "");
        } catch (IOException unreadable) {
            return "";
        }
    }
}
