package dev.inlay.publish.tree;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Text without markup, and the white space rules of flowing text. */
public final class PlainText {
    private static final Set<String> SILENT = Set.of("fn-ref", "backpointers", "flag", "draft-comment");

    /** Stands for missing content, whose reason would read as part of a title or a passage. */
    private static final String MISSING = "[…]";

    private PlainText() {}

    /** The words of a tag on one line, as a title shows in a link or a bookmark. */
    public static String line(Tag tag) {
        return collapse(lines(tag)).strip();
    }

    /** The words of a tag, with a line for each block. */
    public static String lines(Tag tag) {
        StringBuilder out = new StringBuilder();
        append(tag, out);
        return out.toString().strip();
    }

    public static void append(Tag tag, StringBuilder out) {
        boolean foreign = !tag.namespace().isEmpty();
        if (SILENT.contains(tag.name())
                || (foreign && (tag.name().equals("style") || tag.name().equals("script")))) {
            return;
        }
        if (tag.is("gap") && tag.has("reason")) {
            out.append(MISSING);
            return;
        }
        boolean block = tag.isBlock();
        if (block) {
            endLine(out);
        }
        if (tag.is("row")) {
            out.append(tag.tags().stream().map(PlainText::line).collect(Collectors.joining(" | ")))
                    .append('\n');
            return;
        }
        for (Object child : tag.children()) {
            if (child instanceof Tag inner) {
                append(inner, out);
            } else {
                out.append((String) child);
            }
        }
        if (block) {
            endLine(out);
        } else if (foreign || tag.is("label")) {
            out.append(' ');
        }
    }

    /** Each run of XML white space as one space. */
    public static String collapse(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\t') < 0 && text.indexOf('\r') < 0 && !text.contains("  ")) {
            return text;
        }
        char[] chars = text.toCharArray();
        int length = 0;
        boolean space = false;
        for (char c : chars) {
            if (c > ' ' || !space) {
                chars[length++] = c > ' ' ? c : ' ';
            }
            space = c <= ' ';
        }
        return new String(chars, 0, length);
    }

    /** At most so many characters, ending at a word where there is one. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int space = text.lastIndexOf(' ', length);
        int end = space > length / 2 ? space : Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length;
        return text.substring(0, end) + "…";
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

    private static void endLine(StringBuilder out) {
        if (!out.isEmpty() && out.charAt(out.length() - 1) != '\n') {
            out.append('\n');
        }
    }
}
