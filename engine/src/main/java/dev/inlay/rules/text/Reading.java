package dev.inlay.rules.text;

import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element without its layout: white space counts only where a reader would see it, and attributes have no order. */
public final class Reading {
    /** These do not end the line that they stand in, though they are no phrases. */
    private static final Set<String> ANCHORED = Set.of("topic/fn", "topic/include", "topic/foreign");

    private static final List<String> WITHOUT_TEXT =
            List.of("topic/keywords", "ui-d/menucascade", "topic/figgroup", "pr-d/syntaxdiagram", "bookmap/booktitle");

    private static final Pattern TRAILING_BLANKS = Pattern.compile("(?<![ \t])[ \t]++(?=\n)");

    /** Which parts of an element count. */
    public interface View {
        /** Every attribute, as in a source. */
        View SOURCE = element -> {
            SortedMap<String, String> all = new TreeMap<>();
            for (int i = 0; i < element.attributes().size(); i++) {
                all.put(
                        element.attributes().name(i),
                        PlainText.line(element.attributes().value(i)));
            }
            return all;
        };

        SortedMap<String, String> attributes(Element element);

        default boolean shows(Element parent, Element child) {
            return true;
        }

        default boolean showsTextOf(Element element) {
            return true;
        }

        /** Whether blanks at the end of a line of preformatted text count. No reader sees them. */
        default boolean showsTrailingBlanks() {
            return true;
        }

        /** The reading of an {@linkplain Element#isInert() inert} element, which a view may share with others. */
        default Reading ofInert(Element element, Function<Element, Reading> reader) {
            return reader.apply(element);
        }

        /** For an element inside preformatted text: whether it was written outside any, and so is indented as XML is. */
        default boolean isIndented(Element element) {
            return false;
        }
    }

    private final Element element;
    private final SortedMap<String, String> attributes;
    private final List<Reading> children = new ArrayList<>();
    /** The text before each child, and after the last. */
    private final List<String> texts = new ArrayList<>();

    private boolean spaceBefore;
    private boolean spaceAfter;
    private boolean started;
    private boolean inLine;
    private @Nullable String canonical;

    private Reading(Element element, View view, boolean inPre, boolean inIndented) {
        this.element = element;
        SortedMap<String, String> shown = view.attributes(element);
        this.attributes = shown.isEmpty() ? Collections.emptySortedMap() : shown;
        boolean pre = inPre || keepsSpace(element);
        boolean indented = inPre && !keepsSpace(element) && (inIndented || view.isIndented(element));
        boolean mixed = holdsText(element);
        StringBuilder run = new StringBuilder();
        for (Node node : view.showsTextOf(element) ? element.children() : List.<Node>of()) {
            if (node instanceof Element child) {
                if (view.shows(element, child)) {
                    add(
                            pre || element.isInert() ? new Reading(child, view, pre, indented) : of(child, view),
                            run,
                            mixed);
                }
            } else if (pre) {
                run.append(
                        indented
                                ? node.text().replaceAll("[ \t\r]*+\n[ \t]*+", "\n")
                                : node.text().replace("\r\n", "\n"));
            } else {
                add(node.text(), run);
            }
        }
        texts.add(run.toString());
        if (pre && !view.showsTrailingBlanks()) {
            dropTrailingBlanks(!inPre);
        }
    }

    private void dropTrailingBlanks(boolean endsLine) {
        texts.replaceAll(text -> TRAILING_BLANKS.matcher(text).replaceAll(""));
        int last = texts.size() - 1;
        if (endsLine) {
            String ended = TRAILING_BLANKS.matcher(texts.get(last) + "\n").replaceAll("");
            texts.set(last, ended.substring(0, ended.length() - 1));
        }
    }

    public static Reading of(Element element, View view) {
        return element.isInert()
                ? view.ofInert(element, inert -> new Reading(inert, view, false, false))
                : new Reading(element, view, false, false);
    }

    public static Reading ofSource(Element element) {
        return of(element, View.SOURCE);
    }

    public static boolean keepsSpace(Element element) {
        return element.is("topic/pre")
                || element.is("topic/lines")
                || "preserve".equals(element.attribute("xml:space"));
    }

    public static boolean isInline(Element element) {
        return PlainText.isAnnotation(element)
                || ((PlainText.isPhrase(element)
                                || ANCHORED.contains(element.type().base()))
                        && !element.is("task/cmd")
                        && !"break".equals(element.attribute("placement")));
    }

    /** Whether it stands in running text, but its content is no part of that text. */
    public static boolean isAside(Element element) {
        return PlainText.isAnnotation(element)
                || element.is("topic/fn")
                || element.is("topic/image")
                || element.is("topic/foreign");
    }

    /** False for an element that holds phrases but no text, so that space between them is only layout. */
    public static boolean holdsText(Element element) {
        return WITHOUT_TEXT.stream().noneMatch(element::is);
    }

    private void add(String text, StringBuilder run) {
        int at = 0;
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && !PlainText.isSpace(text.charAt(at))) {
                at++;
            }
            if (at == start) {
                spaceAfter = true;
                at++;
            } else {
                settleSpace(run);
                run.append(text, start, at);
            }
        }
    }

    /** A space just inside a phrase reads the same as one just outside it, so it is moved out. */
    private void add(Reading child, StringBuilder run, boolean mixed) {
        if (!mixed || !isInline(child.element)) {
            started = true;
            inLine = false;
            spaceAfter = false;
        } else if (!PlainText.isAnnotation(child.element)) {
            boolean flows = !isAside(child.element);
            spaceAfter |= flows && child.spaceBefore;
            if (!child.isBarePhrase() || child.started) {
                settleSpace(run);
            }
            spaceAfter |= flows && child.spaceAfter;
        }
        texts.add(run.toString());
        run.setLength(0);
        children.add(child);
    }

    private void settleSpace(StringBuilder run) {
        if (spaceAfter && inLine) {
            run.append(' ');
        }
        spaceBefore |= spaceAfter && !started;
        spaceAfter = false;
        started = true;
        inLine = true;
    }

    public Element element() {
        return element;
    }

    public SortedMap<String, String> attributes() {
        return attributes;
    }

    public List<Reading> children() {
        return children;
    }

    /** The text before each child, and after the last. */
    public List<String> texts() {
        return texts;
    }

    /** For one with as many children: whether the texts are equal, but for a space moved out of a phrase that differs. */
    public boolean hasTextsOf(Reading other) {
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            boolean same = text.equals(other.texts.get(i))
                    || (text.strip().equals(other.texts.get(i).strip())
                            && (differsAtEdge(other, i - 1, child -> child.spaceAfter)
                                    || differsAtEdge(other, i, child -> child.spaceBefore)));
            if (!same) {
                return false;
            }
        }
        return true;
    }

    private boolean differsAtEdge(Reading other, int index, Predicate<Reading> hasSpace) {
        if (index < 0 || index >= children.size()) {
            return false;
        }
        Reading child = children.get(index);
        Reading counterpart = other.children.get(index);
        return hasSpace.test(child) != hasSpace.test(counterpart) && !child.sameAs(counterpart);
    }

    /** Its own words, without those of its children. */
    public String ownText() {
        return keepsSpace(element) ? String.join("", texts) : PlainText.line(String.join(" ", texts));
    }

    /** A plain {@code ph} only holds an id or a condition for its text, and shows nothing itself. */
    boolean isBarePhrase() {
        return attributes.isEmpty() && (element.type().toString().equals("- topic/ph ") || element.is("topic/text"));
    }

    /** One string, equal for equal readings. */
    public String canonical() {
        if (canonical == null) {
            boolean bare = isBarePhrase();
            StringBuilder all = new StringBuilder(bare ? "" : startTag());
            for (int i = 0; i < texts.size(); i++) {
                all.append(texts.get(i).replace("&", "&amp;").replace("<", "&lt;"));
                all.append(i < children.size() ? children.get(i).canonical() : "");
            }
            canonical = all.append(bare ? "" : "</>").toString();
        }
        return canonical;
    }

    String startTag() {
        StringBuilder tag = new StringBuilder("<").append(element.name());
        attributes.forEach((name, value) -> tag.append(' ')
                .append(name)
                .append("=\"")
                .append(value.replace("\"", "&quot;"))
                .append('"'));
        return tag.append('>').toString();
    }

    /** Whether the two read the same.  */
    public boolean sameAs(Reading other) {
        return canonical().equals(other.canonical());
    }
}
