package dev.inlay.publish.tree;

import dev.inlay.source.PlainText;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The plain text of prepared content. */
public final class TagText {
    private static final Set<String> SILENT = Set.of("fn-ref", "backpointers", "flag", "draft-comment", "line-number");

    /** Stands for missing content, whose reason would read as part of a title or a passage. */
    private static final String MISSING = "[…]";

    private TagText() {}

    /** The words of a tag on one line, as a title shows in a link or a bookmark. */
    public static String line(Tag tag) {
        return PlainText.line(lines(tag));
    }

    /** The words of a tag, with a line for each block. */
    public static String lines(Tag tag) {
        PlainText out = new PlainText();
        append(tag, out);
        return out.toString().strip();
    }

    public static void append(Tag tag, PlainText out) {
        boolean foreign = !tag.namespace().isEmpty();
        if (SILENT.contains(tag.name())
                || (foreign && (tag.name().equals("style") || tag.name().equals("script")))) {
            return;
        }
        if (tag.is("gap") && tag.has("reason")) {
            out.add(MISSING);
            return;
        }
        boolean block = tag.isBlock();
        if (block) {
            out.endLine();
        }
        if (tag.is("row")) {
            out.add(tag.tags().stream().map(TagText::line).collect(Collectors.joining(" | ")))
                    .add("\n");
            return;
        }
        for (Object child : tag.children()) {
            if (child instanceof Tag inner) {
                append(inner, out);
            } else {
                out.add((String) child);
            }
        }
        if (block) {
            out.endLine();
        } else if (foreign || tag.is("label")) {
            out.add(" ");
        }
    }

    /** Drops the spaces that mean nothing: beside a block, and at the edges of one. */
    public static void trim(Tag tag) {
        List<Object> children = tag.children();
        boolean edges = tag.isBlock();
        int kept = 0;
        boolean afterBlock = edges;
        for (int i = 0; i < children.size(); i++) {
            Object child = children.get(i);
            if (child instanceof String text) {
                boolean beforeBlock =
                        i + 1 == children.size() ? edges : children.get(i + 1) instanceof Tag next && next.isBlock();
                int from = afterBlock && text.startsWith(" ") ? 1 : 0;
                int to = beforeBlock && text.endsWith(" ") ? text.length() - 1 : text.length();
                if (from >= to) {
                    continue;
                }
                child = text.substring(from, to);
            }
            afterBlock = child instanceof Tag inner && inner.isBlock();
            children.set(kept++, child);
        }
        while (children.size() > kept) {
            children.remove(children.size() - 1);
        }
    }
}
