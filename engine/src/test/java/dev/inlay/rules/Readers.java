package dev.inlay.rules;

import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What readers get from a publication, worked out with none of the rules' own code, so that it can judge them. */
public final class Readers {
    private static final Set<String> SHOWN = Set.of("href", "type", "outputclass");

    private Readers() {}

    /** For each page, its tags and words. The key of the map is empty. */
    public static Map<String, String> of(Publication publication) {
        Map<String, String> pages = new TreeMap<>();
        pages.put("", text(publication.map(), publication));
        publication.pages().forEach(page -> pages.put(page.path(), text(page.root(), publication)));
        return pages;
    }

    /**
     * The same for each topic, in reading order, by its source file and a line that tells it from the file's other topics.
     *
     * @param known the topics of pages that were read before, by their trees; it learns the others
     */
    static Map<String, String> byTopic(Publication publication, Map<Element, Map<String, String>> known) {
        Map<String, String> topics = new LinkedHashMap<>();
        topics.put("", text(publication.map(), publication));
        for (Page page : publication.pages()) {
            topics.putAll(known.computeIfAbsent(page.root(), root -> {
                Map<String, String> own = new LinkedHashMap<>();
                addTopics(root, page.source(), false, page.path(), publication, own);
                return own;
            }));
        }
        return topics;
    }

    /** Chunking nests the topics of several files in one page. A reused topic belongs to the file that reuses it. */
    private static void addTopics(
            Element topic,
            String outer,
            boolean reused,
            String place,
            Publication publication,
            Map<String, String> topics) {
        Origin written = topic.references().isEmpty()
                ? topic.origin()
                : topic.references().get(0).from();
        String file = reused ? outer : written.file();
        List<Element> nested = topic.elements("topic/topic");
        topics.put(
                file + "\n" + place,
                text(
                        topic.withChildren(topic.children().stream()
                                .filter(child -> !nested.contains(child))
                                .toList()),
                        publication));
        for (int i = 0; i < nested.size(); i++) {
            addTopics(
                    nested.get(i), file, reused || !topic.references().isEmpty(), place + " " + i, publication, topics);
        }
    }

    private static String text(Element element, Publication publication) {
        StringBuilder text = new StringBuilder();
        write(element, publication, text);
        return text.toString();
    }

    private static void write(Node node, Publication publication, StringBuilder out) {
        if (!(node instanceof Element element)) {
            String text = node.text();
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (!Character.isWhitespace(c)) {
                    out.append(c);
                } else if (" }".indexOf(out.charAt(out.length() - 1)) < 0) {
                    out.append(' ');
                }
            }
        } else if (!Publication.isLinkText(element) && !"resource-only".equals(element.attribute("processing-role"))) {
            boolean tagged = !element.name().equals("ph") && !element.name().equals("text");
            if (tagged) {
                tag(out, element.name());
                for (String name : element.attributes().size() == 0 ? Set.<String>of() : SHOWN) {
                    if (element.has(name)) {
                        tag(out, value(element, name, publication));
                    }
                }
            }
            element.children().forEach(child -> write(child, publication, out));
            if (tagged) {
                tag(out, "/");
            }
        }
    }

    private static String value(Element element, String name, Publication publication) {
        String asset =
                element.is("topic/image") ? publication.assets().get(Address.decode(element.attribute(name))) : null;
        try {
            // Only the formats that tests edit are read, since a manual has thousands of pictures.
            return asset == null || !(asset.endsWith(".svg") || asset.endsWith(".gif"))
                    ? element.attribute(name)
                    : "picture " + Arrays.hashCode(publication.sources().read(asset));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void tag(StringBuilder out, String name) {
        if (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
            out.setLength(out.length() - 1);
        }
        out.append('{').append(name).append('}');
    }
}
