package dev.inlay.validate;

import dev.inlay.message.Location;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.SourceText;
import dev.inlay.source.xml.XmlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A topic or map as Schematron rules see it: with its classes and default attributes, and with the comments and
 * processing instructions that Inlay's own tree leaves out. It also leads from a node's path back to its source line.
 */
final class SchematronSource {
    private static final Pattern REMARK =
            Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>|<\\?xml\\s.*?\\?>|(<!--.*?-->|<\\?([^\\s?]+).*?\\?>)");
    private static final Pattern PLACEHOLDER = Pattern.compile("<inlay-remark n=\"(\\d+)\"/>");

    /** One step of a node's path, as in <code>/Q{}p[2]</code>. */
    private static final Pattern STEP = Pattern.compile("/Q\\{([^}]*)}([^\\[/]+)\\[(\\d{1,9})]");

    private static final Pattern LAST_STEP =
            Pattern.compile("/(?:comment|processing-instruction)\\([\"']?([^\"')]*)[\"']?\\)\\[(\\d{1,9})]$");

    /**
     * A comment or a processing instruction.
     *
     * @param target empty for a comment
     */
    private record Remark(int start, String markup, String target) {
        boolean isIn(Element element) {
            return element.origin().start() < start && start < element.origin().end();
        }
    }

    private final Element root;
    private final List<Remark> remarks = new ArrayList<>();
    private String text = "";

    SchematronSource(Element root) {
        this.root = root;
    }

    String xml() {
        return XmlWriter.fragment(root);
    }

    /** The file is parsed again, with an element in the place of each remark. */
    String xmlWithRemarks(Documents documents) {
        String file = root.origin().file();
        if (root.origin().start() < 0) {
            return xml();
        }
        try {
            text = SourceText.decode(documents.sources().read(file)).text();
        } catch (IOException | SourceText.Undecodable changedSinceItWasParsed) {
            return xml();
        }
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        String marked = REMARK.matcher(text).replaceAll(found -> {
            if (found.group(1) != null) {
                Remark remark = new Remark(found.start(), found.group(), found.group(2) == null ? "" : found.group(2));
                remarks.add(remark);
                if (remark.isIn(root)) {
                    return "<inlay-remark n='" + (remarks.size() - 1) + "'/>";
                }
                (remark.start < root.origin().start() ? before : after).append(remark.markup);
            }
            return "$0";
        });
        String inside = XmlWriter.fragment(documents.parse(file, marked).root().orElse(root));
        return before
                + PLACEHOLDER
                        .matcher(inside)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(remarks.get(Integer.parseInt(found.group(1))).markup))
                + after;
    }

    /** The place of the node that a path names; for an attribute or text, that of its element. */
    Location locate(String path) {
        Element element = root;
        Matcher step = STEP.matcher(path);
        boolean inRoot = step.find();
        while (inRoot && step.find()) {
            String local = step.group(2);
            element = element.elements().stream()
                    .filter(child -> child.name()
                            .substring(child.name().indexOf(':') + 1)
                            .equals(local))
                    .skip(Math.max(0, Integer.parseInt(step.group(3)) - 1))
                    .findFirst()
                    .orElse(element);
        }
        return remark(path, element, inRoot).map(this::placeOf).orElse(element.location());
    }

    private Optional<Remark> remark(String path, Element parent, boolean inRoot) {
        Matcher last = LAST_STEP.matcher(path);
        if (!last.find()) {
            return Optional.empty();
        }
        return remarks.stream()
                .filter(remark -> remark.target.equals(last.group(1)) && remark.isIn(parent) == inRoot)
                .filter(remark -> parent.elements().stream().noneMatch(remark::isIn))
                .skip(Math.max(0, Integer.parseInt(last.group(2)) - 1))
                .findFirst();
    }

    private Location placeOf(Remark remark) {
        List<String> lines = text.substring(0, remark.start + 1).lines().toList();
        return new Location(
                root.origin().file(), lines.size(), lines.get(lines.size() - 1).length());
    }
}
