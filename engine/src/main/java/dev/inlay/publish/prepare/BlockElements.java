package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes, figures, quotations and remarks. */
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
        for (Element child : content.parts(note)) {
            if (child.is("hazard-d/messagepanel")) {
                tag.add(content.part(
                        "div", child, panel -> content.parts(child).forEach(part -> addToPanel(content, part, panel))));
            } else if (!child.is("hazard-d/hazardsymbol")) {
                content.add(child, tag);
            }
        }
        return tag;
    }

    private static void addToPanel(PageContent content, Element part, Tag panel) {
        if (part.is("topic/li")) {
            panel.add(content.part("div", part, line -> content.fill(line, part)));
        } else {
            content.add(part, panel);
        }
    }

    static Tag figure(PageContent content, Element figure) {
        Tag tag = content.fill(content.open("fig", figure), figure);
        DisplayAttributes.apply(content, figure, tag);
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
