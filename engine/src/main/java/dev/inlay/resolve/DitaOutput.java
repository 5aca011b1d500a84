package dev.inlay.resolve;

import dev.inlay.resolve.content.Hrefs;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.xml.XmlWriter;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A publication as standard DITA: the merged map and the resolved topics. */
public final class DitaOutput {
    private static final Map<String, String> DOCTYPES = Map.of(
            "map",
            "Map",
            "bookmap",
            "BookMap",
            "topic",
            "Topic",
            "concept",
            "Concept",
            "task",
            "General Task",
            "reference",
            "Reference",
            "glossentry",
            "Glossary Entry",
            "glossgroup",
            "Glossary Group",
            "troubleshooting",
            "Troubleshooting",
            "dita",
            "Composite");
    private static final Map<String, String> DTDS = Map.of("task", "generalTask", "dita", "ditabase");

    private DitaOutput() {}

    /** The bytes of each file by its path; {@link Publication#assets()} and {@link Publication#withheldAssets()} come on top. */
    public static Map<String, byte[]> files(Publication publication) {
        Map<String, byte[]> files = new ConcurrentHashMap<>();
        Stream.concat(publication.pages().stream(), publication.withheld().stream()).toList().parallelStream()
                .forEach(page -> files.put(page.path(), write(page.root(), page.path())));
        files.putIfAbsent(publication.mapPath(), write(publication.map(), publication.mapPath()));
        return new TreeMap<>(files);
    }

    private static byte[] write(Element root, String path) {
        boolean mixed = !root.find(
                        element -> element.is("topic/topic") && !element.name().equals(root.name()))
                .isEmpty();
        String kind = mixed ? "dita" : root.name();
        String doctype = DOCTYPES.containsKey(kind)
                ? "<!DOCTYPE " + root.name() + " PUBLIC \"-//OASIS//DTD DITA " + DOCTYPES.get(kind) + "//EN\" \""
                        + DTDS.getOrDefault(kind, kind) + ".dtd\">\n"
                : "";
        return XmlWriter.write(relative(root, path), doctype);
    }

    private static Element relative(Element element, String path) {
        String name = Hrefs.attribute(element);
        String href = element.attribute(name);
        Element result = element.mapElements(child -> relative(child, path));
        if (href == null
                || element.type().base().isEmpty()
                || element.has("codebase")
                || href.startsWith("/")
                || Address.isExternal(href)
                || "external".equals(element.attribute("scope"))) {
            return result;
        }
        String own = Address.encode(path) + "#";
        return result.with(
                name, href.startsWith(own) ? href.substring(own.length() - 1) : Address.relative(path, href));
    }
}
