package dev.inlay.publish.prepare;

import dev.inlay.message.Message;
import dev.inlay.publish.media.DrawingStyles;
import dev.inlay.publish.media.MathMl;
import dev.inlay.publish.media.Svg;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Content from other vocabularies. SVG and MathML are drawn; for the rest, the DITA that stands in for it is published. */
final class Foreign {
    private static final Pattern ID = Pattern.compile("#([\\w-]+)");

    private Foreign() {}

    static @Nullable Tag of(PageContent content, Element foreign) {
        Edition edition = content.edition();
        Tag tag = content.open("ph", foreign);
        if (foreign.attribute("outputclass", "").contains("html-embed") && !edition.isPrint()) {
            if (edition.trusts()) {
                return tag.add(new Tag("embed").add(foreign.text()));
            }
            edition.report(
                    PublishRule.SCRIPT_REMOVED,
                    foreign.location(),
                    "embedded HTML could run a script, so it is left out");
        }
        foreign.elements().forEach(child -> draw(content, child, tag));
        if (tag.children().isEmpty()) {
            for (Element child : foreign.elements()) {
                if (child.is("topic/desc")) {
                    content.fill(tag, child);
                } else if (!child.type().base().isEmpty()) {
                    content.add(child, tag);
                }
            }
        }
        return tag.children().isEmpty() ? null : tag;
    }

    static void draw(PageContent content, Element element, Tag out) {
        Edition edition = content.edition();
        if (element.namespace().equals(Svg.NAMESPACE)
                && Svg.local(element.name()).equals("svg")) {
            Tag svg = edition.assets().drawing(element);
            out.add(
                    edition.isPrint()
                            ? Media.sized(svg, new Tag("drawing"))
                            : new Tag("drawing").add(isolated(content, svg)));
        } else if (element.namespace().equals(MathMl.NAMESPACE)) {
            Tag math = MathMl.clean(element);
            math = math.name().equals("math") ? math : new Tag("math", MathMl.NAMESPACE).add(math);
            out.add(
                    edition.isPrint() && !content.isQuote()
                            ? printed(edition, element, math)
                            : new Tag("formula").add(math));
        } else if (element.type().base().isEmpty()) {
            element.elements().forEach(child -> draw(content, child, out));
        }
    }

    /** Drawings share the ids and styles of their page, so one would get another's gradient, or restyle the text around it. */
    private static Tag isolated(PageContent content, Tag svg) {
        Map<String, String> renamed = new HashMap<>();
        svg.walk(tag -> {
            String id = tag.get("id");
            if (!id.isEmpty() && !tag.set("id", content.newId(id)).get("id").equals(id)) {
                renamed.putIfAbsent(id, tag.get("id"));
            }
        });
        renamed.forEach((old, own) -> svg.walk(tag -> tag.attributes()
                .replaceAll(value ->
                        value.equals("#" + old) ? "#" + own : value.replace("(#" + old + ")", "(#" + own + ")"))));
        List<Tag> styles = new ArrayList<>();
        svg.walk(tag -> {
            if (tag.name().equals("style")) {
                styles.add(tag);
            }
        });
        if (!styles.isEmpty()) {
            String root = "inlay-drawing-" + content.numbering().next("drawing");
            svg.addClass(root);
            styles.forEach(style ->
                    style.children().replaceAll(css -> DrawingStyles.confined(withIds(css.toString(), renamed), root)));
        }
        return svg;
    }

    private static String withIds(String css, Map<String, String> renamed) {
        return ID.matcher(css)
                .replaceAll(id -> Matcher.quoteReplacement("#" + renamed.getOrDefault(id.group(1), id.group(1))));
    }

    private static Tag printed(Edition edition, Element element, Tag math) {
        String text = math.has("alttext") ? math.get("alttext") : TagText.line(math);
        return MathMl.draw(math).map(drawing -> drawing.set("alt", text)).orElseGet(() -> {
            edition.report(Message.of(
                    PublishRule.UNREADABLE_PICTURE,
                    element.location(),
                    "this formula cannot be drawn, so the PDF has its text",
                    "Check the MathML. Java also needs fontconfig and a font such as DejaVu to draw formulas."));
            return new Tag("i").add(text);
        });
    }
}
