package dev.inlay.publish;

import java.util.List;
import java.util.Set;

/** Reshapes a book where XSL-FO is stricter than DITA: what may stand in a flow, where direction can turn, where a change bar can begin. */
final class FoShapes {
    private static final Set<String> FLOWS = Set.of("topic", "body");
    /** Nothing can stand between these and their parents. */
    private static final Set<String> PARTS = Set.of("book", "li", "tgroup", "thead", "tbody", "row", "entry", "title", "fn");

    private int bars;

    void reshape(Tag tag, boolean inCode) {
        if (tag.has("dir") && !PARTS.contains(tag.name())) {
            tag.set("turn", tag.isBlock() ? "block" : "inline");
        }
        tag.set("nested", inCode && Fitting.isCode(tag));
        if (tag.has("changebar")) {
            String name = "bar-" + ++bars;
            Flags.insert(new Tag("changebar").set("name", name).set("color", tag.get("changebar")), tag, true);
            Flags.insert(new Tag("changebar-end").set("name", name), tag, false);
        }
        List<Object> children = tag.children();
        for (int i = 0; i < children.size(); i++) {
            Object child = children.get(i);
            if (FLOWS.contains(tag.name()) && !(child instanceof Tag inner && (inner.isBlock() || inner.is("running") || inner.name().startsWith("changebar")))) {
                Tag paragraph = new Tag("p");
                paragraph.children().add(children.set(i, paragraph));
            }
            if (child instanceof Tag inner && inner.namespace().isEmpty()) {
                reshape(inner, inCode || Fitting.isCode(tag));
            }
        }
    }
}
