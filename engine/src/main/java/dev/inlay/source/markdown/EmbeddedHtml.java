package dev.inlay.source.markdown;

import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Limits;
import dev.inlay.source.Text;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;

/**
 * Reads the HTML and DITA tags within one Markdown container, as forgivingly as a browser does. Markdown that stands
 * between a start tag and its end tag goes into that element. A tag that is never closed and is no block of HTML, such
 * as the placeholder in "type &lt;name&gt;", stays text.
 */
final class EmbeddedHtml {
    private static final Pattern TOKEN = Pattern.compile(
            "<!--.*?(?:-->|$)|<\\?(?<target>[\\w-]*).*?(?:\\?>|$)|<!\\[CDATA\\[(?<data>.*?)]]>|<![A-Za-z][^<>]*+>"
                    + "|<(?<raw>script|style)\\b.*?(?:</\\k<raw>\\s*>|$)"
                    + "|<(?<end>/?)(?<name>[A-Za-z][\\w-]*+)(?<attributes>(?:\\s(?:\"[^\"]*+\"|'[^']*+'|[^<>\"']++)*+)?+/?)>",
            Pattern.DOTALL | Pattern.CASE_INSENSITIVE);
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([A-Za-z_][\\w:.-]*+)(?:\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s\"']+)))?");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
    private static final Parser ENTITY_PARSER = Parser.builder().build();
    private static final Set<String> VOID = Set.copyOf(Tokens.of("br hr img wbr col input"));
    private static final Set<String> BLOCKS = Set.copyOf(
            Tokens.of(
                    "div p ul ol li dl dt dd table thead tbody tfoot tr td th caption colgroup details blockquote center figure"));
    /** The start tags that end an open element, by that element's name (HTML, 13.1.2.4). */
    private static final Map<String, List<String>> ENDED_BY = Map.of(
            "p", Tokens.of("p li dt dd td th tr"),
            "li", List.of("li"),
            "dt", List.of("dt", "dd"),
            "dd", List.of("dt", "dd"),
            "td", Tokens.of("td th tr tbody tfoot"),
            "th", Tokens.of("td th tr tbody tfoot"),
            "tr", Tokens.of("tr tbody tfoot"),
            "thead", List.of("tbody", "tfoot"),
            "tbody", List.of("tbody", "tfoot"));

    /** @param tag its start tag as written */
    private record Open(DraftElement element, String tag) {}

    private final DraftElement container;
    private final Deque<Open> open = new ArrayDeque<>();

    EmbeddedHtml(DraftElement container) {
        this.container = container;
    }

    /** Where content goes now. */
    DraftElement current() {
        return open.isEmpty() ? container : open.element().element();
    }

    /** Whether an open element has a condition, which must go on holding for all that is inside it. */
    boolean isConditional() {
        return open.stream()
                .anyMatch(
                        each -> ConditionalAttributes.STANDARD.stream().anyMatch(each.element.attributes::containsKey));
    }

    /** @param place where the HTML starts */
    void read(String html, DraftElement place) {
        int line = place.line;
        int lineStart = 1 - place.column;
        int counted = 0;
        int done = 0;
        for (Matcher token = TOKEN.matcher(html); token.find(); done = token.end()) {
            current().text(unescaped(html.substring(done, token.start())));
            for (; counted < token.start(); counted++) {
                if (html.charAt(counted) == '\n') {
                    line++;
                    lineStart = counted + 1;
                }
            }
            token(token, line, token.start() - lineStart + 1);
        }
        current().text(unescaped(html.substring(done)));
    }

    /** Closes what is still open. */
    void finish() {
        while (!open.isEmpty()) {
            abandon();
        }
    }

    private void token(Matcher token, int line, int column) {
        if (token.group("target") != null) {
            Text.breakFor(token.group("target")).ifPresent(current().children::add);
        } else if (token.group("data") != null) {
            current().text(token.group("data"));
        } else if (token.group("raw") != null) {
            current()
                    .add(new DraftElement("foreign", line, column))
                    .addClass("html-embed")
                    .text(token.group());
        } else if (token.group("name") != null && token.group("end").isEmpty()) {
            start(token, new DraftElement(name(token.group("name")), line, column));
        } else if (token.group("name") != null) {
            end(name(token.group("name")), token.group(), line);
        }
    }

    /** HTML's names ignore case; those of DITA and SVG do not. */
    private String name(String written) {
        boolean exact = !current().namespace.isEmpty() || Vocabulary.find(written, false) != null;
        return exact ? written : written.toLowerCase(Locale.ROOT);
    }

    private void start(Matcher token, DraftElement element) {
        while (!open.isEmpty()
                && ENDED_BY.getOrDefault(current().name, List.of()).contains(element.name)) {
            close();
        }
        if (open.size() >= Limits.DEPTH) {
            throw new DraftElement.PastLimit();
        }
        element.namespace = HtmlElements.namespace(element.name, current().namespace);
        String attributes = token.group("attributes");
        ATTRIBUTE
                .matcher(attributes)
                .results()
                .forEach(found -> HtmlElements.attribute(element, found.group(1), value(found)));
        current().add(element);
        open.push(new Open(element, token.group()));
        if (attributes.endsWith("/") || VOID.contains(element.name)) {
            close();
        }
    }

    private static String value(MatchResult attribute) {
        return unescaped(Stream.of(attribute.group(2), attribute.group(3), attribute.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(""));
    }

    private void end(String name, String tag, int line) {
        if (open.stream().noneMatch(each -> each.element.is(name))) {
            current().text(BLOCKS.contains(name) || VOID.contains(name) ? "" : tag);
            return;
        }
        while (!current().is(name)) {
            abandon();
        }
        current().endLine = line;
        close();
    }

    /** Ends an element that has no end tag. */
    private void abandon() {
        DraftElement element = current();
        if (BLOCKS.contains(element.name) || !element.attributes.isEmpty()) {
            close();
            return;
        }
        String tag = open.pop().tag();
        current().children.remove(current().children.size() - 1);
        current().text(tag).children.addAll(element.children);
    }

    private void close() {
        DraftElement element = open.pop().element();
        DraftElement parent = current();
        parent.children.remove(parent.children.size() - 1);
        HtmlElements.add(element, parent);
    }

    /** commonmark-java knows all of HTML's entities, but offers them only through its parser. */
    private static String unescaped(String html) {
        return ENTITY.matcher(html)
                .replaceAll(entity -> Matcher.quoteReplacement(
                        ENTITY_PARSER
                                                .parse("x" + entity.group() + "x")
                                                .getFirstChild()
                                                .getFirstChild()
                                        instanceof org.commonmark.node.Text text
                                ? text.getLiteral()
                                        .substring(1, text.getLiteral().length() - 1)
                                : entity.group()));
    }
}
