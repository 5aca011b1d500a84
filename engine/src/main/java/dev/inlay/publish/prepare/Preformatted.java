package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Code and other text that keeps its lines, with what the classes {@code normalize-space}, {@code show-whitespace} and {@code show-line-numbers} ask. */
final class Preformatted {
    private static final int TAB = 8;

    private Preformatted() {}

    /** Keeps lines and spaces, but not the empty line after the start tag or before the end tag. */
    static Tag of(PageContent content, Element element) {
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
        if (tag.hasClass("normalize-space")) {
            unindent(tag);
        }
        if (tag.hasClass("show-whitespace")) {
            changeText(tag, text -> text.replace(' ', '·').replace("\t", "→\t"));
        }
        if (tag.hasClass("show-line-numbers")) {
            numberLines(tag);
        }
        return DisplayAttributes.apply(content, element, tag);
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

    /** Takes off the indent that all lines share. */
    private static void unindent(Tag code) {
        StringBuilder all = new StringBuilder();
        changeText(code, text -> {
            all.append(text);
            return text;
        });
        int shared = all.toString()
                .lines()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        int[] left = {shared};
        changeText(code, text -> {
            StringBuilder out = new StringBuilder();
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == '\n') {
                    left[0] = shared;
                } else if (left[0]-- > 0) {
                    continue;
                }
                out.append(c);
            }
            return out.toString();
        });
    }

    private static void changeText(Tag tag, UnaryOperator<String> change) {
        tag.children().replaceAll(child -> {
            if (child instanceof Tag inner && isText(inner)) {
                changeText(inner, change);
            }
            return child instanceof String text ? change.apply(text) : child;
        });
    }

    private static void numberLines(Tag code) {
        List<Tag> numbers = new ArrayList<>(List.of(new Tag("line-number")));
        markLines(code, numbers);
        code.children().add(0, numbers.get(0));
        int digits = Integer.toString(numbers.size()).length();
        for (int i = 0; i < numbers.size(); i++) {
            String number = Integer.toString(i + 1);
            numbers.get(i).add(" ".repeat(digits - number.length()) + number + "  ");
        }
    }

    private static void markLines(Tag tag, List<Tag> numbers) {
        List<Object> children = List.copyOf(tag.children());
        tag.children().clear();
        for (Object child : children) {
            if (child instanceof Tag inner) {
                if (isText(inner)) {
                    markLines(inner, numbers);
                }
                tag.add(inner);
                continue;
            }
            String[] lines = ((String) child).split("\n", -1);
            for (int i = 0; i + 1 < lines.length; i++) {
                numbers.add(tag.add(lines[i] + "\n").child("line-number"));
            }
            tag.add(lines[lines.length - 1]);
        }
    }

    /** Whether a tag is part of the lines, as a footnote or a drawing is not. */
    private static boolean isText(Tag tag) {
        return tag.namespace().isEmpty() && !tag.is("fn-ref") && !tag.is("backpointers");
    }
}
