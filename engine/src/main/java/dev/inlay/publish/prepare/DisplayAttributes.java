package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import java.util.Set;

/** The frame, the size of type and the width that a writer gives a table, a figure or preformatted text (DITA 1.3, display attributes). */
final class DisplayAttributes {
    private static final Set<String> FRAMES = Set.of("all", "sides", "top", "bottom", "topbot");
    /** In one column, a column is as wide as the page. */
    private static final Set<String> WHOLE_WIDTH = Set.of("page", "column", "spread");

    private static final int SMALLEST = 25;
    private static final int LARGEST = 400;

    private DisplayAttributes() {}

    static Tag apply(PageContent content, Element element, Tag tag) {
        String frame = element.attribute("frame", "");
        if (!tag.is("table") && FRAMES.contains(frame)) {
            tag.set("frame", frame).addClass("framed frame-" + frame);
        }
        int scale = Lengths.count(element.attribute("scale"), 100);
        if (scale != 100 && scale >= SMALLEST && scale <= LARGEST) {
            tag.set("scale", scale).addClass("scaled");
            if (!content.edition().isPrint()) {
                tag.addStyle("--scale:" + Lengths.number(scale / 100.0));
            }
        }
        if (element.attribute("pgwide", "").equals("1") || WHOLE_WIDTH.contains(element.attribute("expanse", ""))) {
            tag.set("expanse", "page").addClass("expanse-page");
        }
        return tag;
    }
}
