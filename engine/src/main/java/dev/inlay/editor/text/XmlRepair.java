package dev.inlay.editor.text;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Makes half-typed XML well formed, so that the doc repo keeps the file's units and uses while a writer types. What is
 * unfinished becomes blanks, and what is missing is added. Every element stays on its line.
 */
public final class XmlRepair {
    private final char[] characters;
    private final Map<Integer, String> added = new TreeMap<>();

    private XmlRepair(String text) {
        this.characters = text.toCharArray();
    }

    /** The text itself, where no tag is at fault. */
    public static String of(TypedText typed) {
        XmlRepair repair = new XmlRepair(typed.text());
        typed.markup().stray().forEach(repair::blank);
        boolean hasRoot = false;
        for (TypedElement top : typed.markup().document().children()) {
            if (hasRoot) {
                repair.blank(top.span());
            } else {
                repair.mend(top);
                hasRoot = !top.name().isEmpty();
            }
        }
        return repair.result();
    }

    private void mend(TypedElement element) {
        if (element.name().isEmpty()) {
            blank(element.startTag());
            return;
        }
        mendAttributes(element);
        if (element.ending() == TypedElement.Ending.UNFINISHED) {
            finish(element);
        }
        element.children().forEach(this::mend);
        if (element.ending() != TypedElement.Ending.EMPTY && element.endTag().isEmpty()) {
            add(element.span().end(), "</" + element.name() + ">");
        }
    }

    private void mendAttributes(TypedElement element) {
        Set<String> names = new HashSet<>();
        int previousEnd = -1;
        for (TypedAttribute attribute : element.attributes()) {
            Span span = attribute.span();
            if (!attribute.complete() || span.start() == previousEnd || !names.add(attribute.name())) {
                blank(span);
                blankEqualsSign(span.end());
            } else {
                previousEnd = span.end();
            }
        }
    }

    private void blankEqualsSign(int from) {
        int at = from;
        while (at < characters.length && Character.isWhitespace(characters[at])) {
            at++;
        }
        if (at < characters.length && characters[at] == '=') {
            characters[at] = ' ';
        }
    }

    /** The {@code >} takes the place of a blank where it can, so that no later tag changes its column. */
    private void finish(TypedElement element) {
        int end = element.startTag().end();
        if (characters[end - 1] == ' ') {
            characters[end - 1] = '>';
        } else {
            add(end, ">");
        }
    }

    private void blank(Span span) {
        for (int i = span.start(); i < span.end(); i++) {
            if (characters[i] != '\n' && characters[i] != '\r') {
                characters[i] = ' ';
            }
        }
    }

    private void add(int offset, String markup) {
        added.merge(offset, markup, String::concat);
    }

    private String result() {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Map.Entry<Integer, String> addition : added.entrySet()) {
            text.append(characters, done, addition.getKey() - done).append(addition.getValue());
            done = addition.getKey();
        }
        return text.append(characters, done, characters.length - done).toString();
    }
}
