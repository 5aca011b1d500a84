package dev.inlay.source.markdown;

import dev.inlay.source.Text;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The DITA that stands for HTML's elements and attributes. A name that only DITA has is taken as it is. */
final class HtmlElements {
    private static final Map<String, String> NAMES = names(
            "b: strong",
            "i: em dfn",
            "u: ins",
            "line-through: s del strike",
            "codeph: code",
            "userinput: kbd",
            "systemoutput: samp",
            "lq: blockquote",
            "fig: figure",
            "title: figcaption caption",
            "image: img",
            "div: details center article aside header footer main nav address");
    private static final Map<String, String> ATTRIBUTES =
            Map.of("class", "outputclass", "src", "href", "lang", "xml:lang");
    private static final Map<String, String> NAMESPACES =
            Map.of("svg", "http://www.w3.org/2000/svg", "math", "http://www.w3.org/1998/Math/MathML");

    private HtmlElements() {}

    private static Map<String, String> names(String... rows) {
        Map<String, String> names = new HashMap<>();
        for (String row : rows) {
            String[] sides = row.split(":", 2);
            Tokens.of(sides[1]).forEach(html -> names.put(html, sides[0]));
        }
        return Map.copyOf(names);
    }

    static String namespace(String name, String outer) {
        return NAMESPACES.getOrDefault(name, outer);
    }

    /** MDITA writes DITA's attributes as {@code data-conref}, {@code data-props} and so on. */
    static void attribute(DraftElement element, String written, String value) {
        if (!element.namespace.isEmpty()) {
            element.set(written.equals("xlink:href") ? "href" : written, written.startsWith("xmlns") ? "" : value);
            element.attributes.keySet().removeIf(name -> name.contains(":"));
            return;
        }
        String name = written.equals("data-class") ? written : written.replaceFirst("^data-(?=[A-Za-z])", "");
        if (!name.equals("style")
                && !name.startsWith("on")
                && !name.equals("xmlns")
                && (!name.contains(":") || name.equals("xml:lang"))) {
            element.set(ATTRIBUTES.getOrDefault(name, name), value);
        }
    }

    /** Adds a complete element to its parent, as DITA. */
    static void add(DraftElement element, DraftElement parent) {
        if (!element.namespace.isEmpty()) {
            (parent.namespace.isEmpty() ? parent.add(element.wrapper("foreign")) : parent).add(element);
            return;
        }
        switch (element.name) {
            case "br" -> parent.text(" ").children.add(Text.LINE_BREAK);
            case "hr", "wbr", "col", "colgroup", "input" -> {}
            default -> parent.add(converted(element, parent));
        }
    }

    private static DraftElement converted(DraftElement element, DraftElement parent) {
        switch (element.name) {
            case "a" -> anchor(element);
            case "img" -> {
                String alt = element.attributes.remove("alt");
                if (alt != null) {
                    element.child("alt").text(alt);
                }
            }
            case "ol" -> MarkdownContent.startAt(element, Objects.toString(element.attributes.remove("start"), ""));
            case "dl" -> definitions(element);
            case "pre" -> code(element);
            case "table" -> HtmlTable.convert(element);
            case "summary", "h1", "h2", "h3", "h4", "h5", "h6" -> heading(element);
            case "iframe", "video", "audio", "embed" -> media(element);
            default -> {}
        }
        // HDITA names the DITA element that a div or a span stands for.
        String named = Objects.toString(element.attributes.remove("data-class"), "");
        element.name = Vocabulary.find(named, false) != null ? named : NAMES.getOrDefault(element.name, element.name);
        boolean tablePart =
                element.is("tr", "td", "th", "tfoot") && parent.is("table", "thead", "tbody", "tfoot", "tr");
        if (!tablePart && Vocabulary.find(element.name, false) == null) {
            element.name = "ph";
        }
        return element;
    }

    /** A heading that cannot start a topic or a section where it stands. */
    static void heading(DraftElement heading) {
        heading.name = "p";
        List<Object> words = heading.takeChildren();
        heading.child("b").children.addAll(words);
    }

    private static void anchor(DraftElement anchor) {
        anchor.set("id", Objects.toString(anchor.attributes.remove("name"), ""));
        anchor.name = anchor.get("href").isEmpty() && anchor.get("keyref").isEmpty() ? "ph" : "xref";
        MarkdownContent.address(anchor, anchor.get("href"));
    }

    private static void media(DraftElement media) {
        String href = Objects.toString(media.attributes.remove("href"), "");
        for (Object child : media.takeChildren()) {
            if (child instanceof DraftElement source
                    && !source.get("href").isEmpty()
                    && source.is("source", "media-source")) {
                href = href.isEmpty() ? source.get("href") : href;
                // A source has no end tag in HTML, so what follows it was read as its content.
                media.children.addAll(source.children);
            } else {
                media.children.add(child);
            }
        }
        media.name = "object";
        media.set("data", href);
    }

    private static void code(DraftElement pre) {
        if (pre.elements().size() == 1 && pre.elements().get(0).is("codeph")) {
            DraftElement code = pre.elements().get(0);
            int at = pre.children.indexOf(code);
            pre.children.remove(at);
            pre.children.addAll(at, code.children);
            pre.attributes.putAll(code.attributes);
            pre.name = "codeblock";
        }
    }

    /** DITA puts each group of terms and their definitions in an entry. */
    private static void definitions(DraftElement list) {
        DraftElement entry = null;
        boolean defined = false;
        for (Object child : list.takeChildren()) {
            if (child instanceof DraftElement part && part.is("dt", "dd")) {
                if (entry == null || (defined && part.is("dt"))) {
                    entry = list.add(part.wrapper("dlentry"));
                }
                defined = entry.add(part).is("dd");
            } else {
                (entry == null || !DraftElement.isBlank(child) ? list : entry).children.add(child);
            }
        }
    }
}
