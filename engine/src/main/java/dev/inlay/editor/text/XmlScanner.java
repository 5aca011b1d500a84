package dev.inlay.editor.text;

import dev.inlay.source.Limits;
import dev.inlay.source.PlainText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the tags of XML that need not be well formed. A parser stops at the first fault; a writer is always in the middle of one. */
final class XmlScanner {
    private static final Pattern ENTITY = Pattern.compile("&(?:#\\d+|#x\\p{XDigit}+|[\\p{L}_][\\p{L}\\p{N}._-]*);");

    private final String text;
    private final Deque<TypedElement> open = new ArrayDeque<>();
    private final List<Span> stray = new ArrayList<>();
    private int at;

    private XmlScanner(String text, TypedElement document) {
        this.text = text;
        open.push(document);
    }

    static TypedText.Markup scan(String text) {
        TypedElement document = TypedElement.document(text.length());
        XmlScanner scanner = new XmlScanner(text, document);
        scanner.scanAll();
        return new TypedText.Markup(document, scanner.stray);
    }

    /** Reads the one start tag at an offset, as a child of an element. */
    static TypedElement startTag(String text, int offset, TypedElement parent) {
        XmlScanner scanner = new XmlScanner(text, parent);
        scanner.at = offset;
        return scanner.readStartTag();
    }

    private void scanAll() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '<') {
                markup();
            } else if (c == '&') {
                entity();
            } else {
                at++;
            }
        }
        while (open.size() > 1) {
            open.pop().cutOff(text.length());
        }
    }

    private void entity() {
        if (!ENTITY.matcher(text).region(at, text.length()).lookingAt()) {
            stray.add(new Span(at, at + 1));
        }
        at++;
    }

    private void markup() {
        if (text.startsWith("<!--", at)) {
            skipTo("-->", "<!--".length());
        } else if (text.startsWith("<![CDATA[", at)) {
            skipTo("]]>", "<![CDATA[".length());
        } else if (text.startsWith("<?", at)) {
            skipTo("?>", "<?".length());
        } else if (text.startsWith("<!DOCTYPE", at)) {
            skipDoctype();
        } else if (text.startsWith("</", at)) {
            readEndTag();
        } else {
            TypedElement element = readStartTag();
            // The limit keeps every walk of the tree within the stack.
            boolean opens = element.ending() != TypedElement.Ending.EMPTY
                    && !element.name().isEmpty();
            if (opens && open.size() <= Limits.DEPTH) {
                open.push(element);
            }
        }
    }

    /** Without its closing, only the opening is passed over, so that the rest of the file still has its tags. */
    private void skipTo(String closing, int opening) {
        int found = text.indexOf(closing, at + opening);
        if (found < 0) {
            stray.add(new Span(at, at + opening));
            at += opening;
        } else {
            at = found + closing.length();
        }
    }

    private void skipDoctype() {
        boolean inSubset = false;
        for (at++; at < text.length(); ) {
            char c = text.charAt(at);
            if (text.startsWith("<!--", at)) {
                skipTo("-->", "<!--".length());
            } else if (c == '"' || c == '\'') {
                skipTo(String.valueOf(c), 1);
            } else if (c == '<' && !inSubset) {
                return;
            } else {
                at++;
                inSubset = c == '[' || (inSubset && c != ']');
                if (c == '>' && !inSubset) {
                    return;
                }
            }
        }
    }

    private void readEndTag() {
        int start = at;
        at += "</".length();
        String name = readName();
        int afterName = at;
        skipSpace();
        boolean finished = text.startsWith(">", at);
        at = finished ? at + 1 : afterName;
        if (!finished
                || name.isEmpty()
                || open.stream().noneMatch(element -> element.name().equals(name))) {
            stray.add(new Span(start, at));
            return;
        }
        while (!open.element().name().equals(name)) {
            open.pop().cutOff(start);
        }
        open.pop().close(new Span(start, at));
    }

    private TypedElement readStartTag() {
        int start = at++;
        String name = readName();
        List<TypedAttribute> attributes = new ArrayList<>();
        TypedElement.Ending ending = name.isEmpty() ? TypedElement.Ending.UNFINISHED : readAttributes(attributes);
        return new TypedElement(open.element(), name, new Span(start, at), ending, attributes);
    }

    private TypedElement.Ending readAttributes(List<TypedAttribute> attributes) {
        for (skipSpace(); at < text.length() && text.charAt(at) != '<'; skipSpace()) {
            if (text.startsWith("/>", at)) {
                at += "/>".length();
                return TypedElement.Ending.EMPTY;
            }
            if (text.charAt(at) == '>') {
                at++;
                return TypedElement.Ending.OPEN;
            }
            if (isNameChar(text.charAt(at))) {
                attributes.add(readAttribute());
            } else {
                stray.add(new Span(at, ++at));
            }
        }
        return TypedElement.Ending.UNFINISHED;
    }

    private TypedAttribute readAttribute() {
        int start = at;
        String name = readName();
        Span nameSpan = new Span(start, at);
        skipSpace();
        boolean hasEquals = text.startsWith("=", at);
        if (hasEquals) {
            at++;
            skipSpace();
        }
        if (!hasEquals || !(text.startsWith("\"", at) || text.startsWith("'", at))) {
            return new TypedAttribute(name, nameSpan, null, "", false);
        }
        char quote = text.charAt(at++);
        int valueStart = at;
        int stop = next(quote + "<");
        boolean complete = stop < text.length() && text.charAt(stop) == quote && !opensAnotherValue(valueStart, stop);
        int valueEnd = complete ? stop : unfinishedEnd(stop);
        at = complete ? valueEnd + 1 : valueEnd;
        return new TypedAttribute(
                name, nameSpan, new Span(valueStart, valueEnd), text.substring(valueStart, valueEnd), complete);
    }

    /** In {@code href="a id="b"}, the second quotation mark opens the id and does not close the href. */
    private boolean opensAnotherValue(int valueStart, int quote) {
        boolean afterEquals = quote > valueStart && text.charAt(quote - 1) == '=';
        return afterEquals && quote + 1 < text.length() && isNameChar(text.charAt(quote + 1));
    }

    /** A value without its closing quotation mark ends with its word, or with its tag. */
    private int unfinishedEnd(int limit) {
        int end = Math.min(limit, next(" \t\r\n>"));
        return text.startsWith("/>", end - 1) && end > at ? end - 1 : end;
    }

    private int next(String characters) {
        int found = at;
        while (found < text.length() && characters.indexOf(text.charAt(found)) < 0) {
            found++;
        }
        return found;
    }

    private String readName() {
        int start = at;
        while (at < text.length() && isNameChar(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private void skipSpace() {
        while (at < text.length() && PlainText.isSpace(text.charAt(at))) {
            at++;
        }
    }

    private static boolean isNameChar(char c) {
        return Character.isLetterOrDigit(c) || Character.isSurrogate(c) || "-_.:".indexOf(c) >= 0;
    }
}
