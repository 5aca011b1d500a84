package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes, figures, quotations, code and remarks. */
final class BlockElements {
    private static final Set<String> NOTES = Set.of(
            "note",
            "tip",
            "fastpath",
            "restriction",
            "important",
            "remember",
            "attention",
            "caution",
            "notice",
            "danger",
            "warning",
            "trouble");
    private static final Set<String> FRAMES = Set.of("all", "sides", "top", "bottom", "topbot");
    private static final int TAB = 8;

    private BlockElements() {}

    static Tag note(PageContent content, Element note) {
        boolean hazard = note.is("hazard-d/hazardstatement");
        String type = note.attribute("type", hazard ? "caution" : "note");
        String other = type.equals("other") ? note.attribute("othertype", "") : "";
        type = NOTES.contains(type) ? type : "note";
        Tag tag = content.open("note", note).set("type", type).addClass("note_" + type);
        tag.child("heading")
                .add(note.attribute(
                        "spectitle", other.isBlank() ? content.words().get(type) : other));
        if (!hazard) {
            return content.fill(tag, note);
        }
        note.elements("hazard-d/hazardsymbol").forEach(symbol -> content.add(symbol, tag));
        for (Element child : note.elements()) {
            if (child.is("hazard-d/messagepanel")) {
                tag.add(content.part(
                        "div",
                        child,
                        panel -> child.elements()
                                .forEach(part ->
                                        panel.add(content.part("div", part, line -> content.fill(line, part))))));
            } else if (!child.is("hazard-d/hazardsymbol")) {
                content.add(child, tag);
            }
        }
        return tag;
    }

    static Tag figure(PageContent content, Element figure) {
        Tag tag = content.fill(content.open("fig", figure), figure);
        String frame = figure.attribute("frame", "");
        if (FRAMES.contains(frame)) {
            tag.set("frame", frame).addClass("framed frame-" + frame);
        }
        content.numbering().caption(content, tag, "figure");
        return tag;
    }

    static Tag quotation(PageContent content, Element quotation) {
        Tag tag = content.fill(content.open("lq", quotation), quotation);
        Element source = quotation.first("topic/longquoteref").orElse(quotation);
        String title = quotation.attribute("reftitle", "");
        if (source.has("href") || !title.isBlank()) {
            Tag line = tag.child("p").addClass("lq-source").add("— ");
            line.add(
                    source.has("href")
                            ? LinkElements.to(content, source, new Tag("xref").add(title))
                            : new Tag("cite").add(title));
        }
        return tag;
    }

    /** Keeps lines and spaces, but not the empty line after the start tag or before the end tag. */
    static Tag verbatim(PageContent content, Element element) {
        Tag tag = content.open(element.is("topic/lines") ? "lines" : "pre", element);
        content.within(content.scope().keepingSpace(true), () -> content.fill(tag, element));
        List<Object> children = tag.children();
        if (!children.isEmpty() && children.get(0) instanceof String first) {
            int indent = first.length() - first.stripLeading().length();
            children.set(0, first.substring(first.lastIndexOf('\n', indent - 1) + 1));
        }
        if (!children.isEmpty() && children.get(children.size() - 1) instanceof String last) {
            children.set(children.size() - 1, last.stripTrailing());
        }
        if (content.edition().isPrint()) {
            expandTabs(tag, 0);
        }
        return tag;
    }

    private static int expandTabs(Tag tag, int start) {
        int column = start;
        for (int i = 0; i < tag.children().size(); i++) {
            if (tag.children().get(i) instanceof Tag inner) {
                column = expandTabs(inner, column);
                continue;
            }
            StringBuilder out = new StringBuilder();
            String text = (String) tag.children().get(i);
            for (int at = 0; at < text.length(); at++) {
                char c = text.charAt(at);
                int width = c == '\t' ? TAB - column % TAB : 1;
                for (int n = 0; n < width; n++) {
                    out.append(c == '\t' ? ' ' : c);
                }
                column = c == '\n' ? 0 : column + width;
            }
            tag.children().set(i, out.toString());
        }
        return column;
    }

    /** A writer's remark shows only in a draft. The mark of missing content always shows. */
    static @Nullable Tag remark(PageContent content, Element remark) {
        if (remark.attribute("outputclass", "").contains("inlay-gap")) {
            return content.fill(content.open("gap", remark).set("reason", true), remark);
        }
        if (!content.edition().settings().isOn("draft") || content.isQuote()) {
            return null;
        }
        Tag tag = content.open("draft-comment", remark);
        tag.child("label")
                .add((content.words().get("draft") + " " + remark.attribute("author", "") + " "
                                        + remark.attribute("time", ""))
                                .strip()
                        + ":");
        return content.fill(tag, remark);
    }
}
