package dev.inlay.publish.pdf;

import dev.inlay.publish.tree.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reshapes a book where XSL-FO is stricter than DITA: what may stand in a flow, where direction can turn, what a change bar can stand beside. */
final class FoShapes {
    private static final Set<String> FLOWS = Set.of("topic", "body");
    /** Nothing can stand between these and their parents, so what concerns them goes to their content. */
    private static final Set<String> HOLDERS = Set.of("li", "entry", "fn");

    private static final Set<String> GRID = Set.of("tgroup", "thead", "tbody", "row");

    private FoShapes() {}

    /** @param block the nearest block around the tag */
    static void reshape(Tag tag, Tag block, boolean inCode, String outerDirection) {
        if (outerDirection.equals("rtl") && Fitting.isCode(tag) && !tag.has("dir")) {
            tag.set("dir", "ltr");
        }
        String direction = tag.has("dir") ? tag.get("dir") : outerDirection;
        if (tag.is("fn-ref")) {
            tag.tags("fn").forEach(FoShapes::unwrapBlocks);
        }
        tag.set("leads", tag.is("p") && endsWithColon(tag));
        tag.set("nested", inCode && Fitting.isCode(tag));
        if (!tag.isBlock()) {
            block.set("changebar", tag.get("changebar"));
        }
        List<Object> children = tag.children();
        if (FLOWS.contains(tag.name())) {
            wrapPhrases(children);
        }
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Tag inner && inner.namespace().isEmpty()) {
                if (GRID.contains(tag.name())) {
                    inner.set("changebar", !inner.is("entry") || i == 0 ? tag.get("changebar") : "");
                    inner.set("dir", inner.has("dir") ? "" : tag.get("dir"));
                }
                reshape(
                        inner,
                        tag.isBlock() ? tag : block,
                        (inCode || Fitting.isCode(tag)) && !tag.is("fn"),
                        direction);
            }
        }
        if (GRID.contains(tag.name()) || tag.is("col") || tag.is("book") || !(tag.has("dir") || tag.has("changebar"))) {
            return;
        }
        Tag target = tag;
        if (HOLDERS.contains(tag.name())) {
            target = new Tag("div").set("dir", tag.get("dir"));
            target.children().addAll(children);
            children.clear();
            tag.add(target);
        }
        if (tag.has("dir")) {
            target.set("turn", tag.isBlock() ? "block" : "inline");
        }
        target.set("bar", tag.isBlock() ? tag.get("changebar") : "");
    }

    /** A flow holds only blocks, so each run of text and phrases becomes a paragraph. */
    private static void wrapPhrases(List<Object> children) {
        List<Object> content = List.copyOf(children);
        children.clear();
        Tag paragraph = null;
        for (Object child : content) {
            if (child instanceof Tag inner && (inner.isBlock() || inner.is("running"))) {
                children.add(child);
                paragraph = null;
                continue;
            }
            if (paragraph == null) {
                paragraph = new Tag("p");
                children.add(paragraph);
            }
            paragraph.children().add(child);
        }
    }

    /** Such a paragraph belongs on the page of what it announces. */
    private static boolean endsWithColon(Tag tag) {
        Object last = tag.children().isEmpty()
                ? ""
                : tag.children().get(tag.children().size() - 1);
        return last instanceof Tag inner
                ? !inner.isBlock() && endsWithColon(inner)
                : last instanceof String text && (text.stripTrailing().endsWith(":") || text.endsWith("："));
    }

    /** In a footnote no phrase may hold a block, so such a phrase gives way to its content. Tells whether the tag is or holds a block. */
    private static boolean unwrapBlocks(Tag tag) {
        boolean blocks = false;
        List<Object> content = new ArrayList<>();
        for (Object child : tag.children()) {
            boolean holds = child instanceof Tag inner && inner.namespace().isEmpty() && unwrapBlocks(inner);
            if (holds && child instanceof Tag phrase && !phrase.isBlock() && !phrase.has("placement")) {
                content.addAll(phrase.children());
            } else {
                content.add(child);
            }
            blocks |= holds;
        }
        tag.children().clear();
        tag.children().addAll(content);
        return blocks || tag.isBlock() || tag.has("placement");
    }
}
