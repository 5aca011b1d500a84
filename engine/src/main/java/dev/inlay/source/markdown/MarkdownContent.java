package dev.inlay.source.markdown;

import dev.inlay.source.Address;
import dev.inlay.source.XmlWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Writes Markdown's blocks and inlines as DITA, each on the line that it had. */
final class MarkdownContent {
    private static final Map<Class<?>, String> ELEMENTS = Map.ofEntries(
            Map.entry(Paragraph.class, "p"),
            Map.entry(Heading.class, "p"),
            Map.entry(BlockQuote.class, "lq"),
            Map.entry(BulletList.class, "ul"),
            Map.entry(OrderedList.class, "ol"),
            Map.entry(ListItem.class, "li"),
            Map.entry(Emphasis.class, "i"),
            Map.entry(StrongEmphasis.class, "b"),
            Map.entry(Strikethrough.class, "line-through"),
            Map.entry(TableHead.class, "thead"),
            Map.entry(TableBody.class, "tbody"),
            Map.entry(TableRow.class, "row"));
    private static final Map<String, String> HTML = Map.of(
            "span",
            "ph",
            "code",
            "codeph",
            "kbd",
            "userinput",
            "a",
            "xref",
            "img",
            "image",
            "br",
            "ph",
            "blockquote",
            "lq");
    private static final Pattern TAG = Pattern.compile("<(/?)(\\w+)([^<>]*?)(/?)>");

    private final StringBuilder out = new StringBuilder();
    private final boolean markup;
    private int line;

    MarkdownContent(boolean markup) {
        this.markup = markup;
    }

    void raw(String xml) {
        out.append(xml);
        line += (int) xml.chars().filter(c -> c == '\n').count();
    }

    void start(String name, String attributes, Node source) {
        advance(source);
        raw("<" + name + attributes + ">");
    }

    private void advance(Node source) {
        if (!source.getSourceSpans().isEmpty()) {
            raw("\n".repeat(Math.max(0, source.getSourceSpans().get(0).getLineIndex() - line)));
        }
    }

    void element(String name, String attributes, Node source) {
        start(name, attributes, source);
        children(source);
        raw("</" + name + ">");
    }

    void node(Node node) {
        String name = ELEMENTS.get(node.getClass());
        if (name != null) {
            element(name, "", node);
        } else if (node instanceof Text text) {
            raw(XmlWriter.escape(text.getLiteral()));
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            raw("\n");
        } else if (node instanceof Code code) {
            literal("codeph", "", code.getLiteral(), node);
        } else if (node instanceof FencedCodeBlock code) {
            String language = Objects.toString(code.getInfo(), "").split("\\s", -1)[0];
            literal(
                    "codeblock",
                    language.isEmpty() ? "" : attribute("outputclass", "language-" + language),
                    code.getLiteral().stripTrailing(),
                    node);
        } else if (node instanceof IndentedCodeBlock code) {
            literal("codeblock", "", code.getLiteral().stripTrailing(), node);
        } else if (node instanceof Link link) {
            link(link);
        } else if (node instanceof Image image) {
            start("image", address(image.getDestination()), node);
            if (!isBareKey(image.getDestination(), image.getTitle())) {
                element("alt", "", node);
            }
            raw("</image>");
        } else if (node instanceof TableBlock) {
            table(node);
        } else if (node instanceof TableCell cell) {
            element(
                    "entry",
                    cell.getAlignment() == null
                            ? ""
                            : attribute("align", cell.getAlignment().name().toLowerCase(Locale.ROOT)),
                    node);
        } else if (node instanceof HtmlBlock html) {
            html(html.getLiteral(), node);
        } else if (node instanceof HtmlInline html) {
            html(html.getLiteral(), node);
        } else {
            children(node);
        }
    }

    private void link(Link link) {
        if (isBareKey(link.getDestination(), link.getTitle())) {
            // Marked, since brackets around a word that is no key are only text.
            start("xref", address(link.getDestination()) + attribute("outputclass", "markdown-key"), link);
            raw("</xref>");
        } else {
            element("xref", address(link.getDestination()), link);
        }
    }

    private static boolean isBareKey(String destination, @Nullable String title) {
        return destination.startsWith(Markdown.KEY) && title == null;
    }

    private void table(Node table) {
        int columns = 0;
        for (Node cell = table.getFirstChild().getFirstChild().getFirstChild(); cell != null; cell = cell.getNext()) {
            columns++;
        }
        start("table", "", table);
        element("tgroup", attribute("cols", String.valueOf(columns)), table);
        raw("</table>");
    }

    private void html(String html, Node source) {
        advance(source);
        if (!markup) {
            raw(html.startsWith("<!--") ? "" : XmlWriter.escape(html));
            return;
        }
        raw(TAG.matcher(html).replaceAll(tag -> {
            String name = tag.group(2);
            String attributes = tag.group(3)
                    .replaceAll("\\bdata-(?=conref|conkeyref|keyref|props)", "")
                    .replaceAll("\\ssrc=", " href=")
                    .replaceAll("\\sclass=", " outputclass=");
            boolean empty =
                    name.equals("br") || name.equals("img") || !tag.group(4).isEmpty();
            String opening = name.equals("br") ? " <" : "<";
            return Matcher.quoteReplacement(
                    opening + tag.group(1) + HTML.getOrDefault(name, name) + attributes + (empty ? "/>" : ">"));
        }));
    }

    private void literal(String name, String attributes, String text, Node source) {
        start(name, attributes, source);
        raw(XmlWriter.escape(text) + "</" + name + ">");
    }

    private void children(Node parent) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            node(child);
        }
    }

    private static String address(String destination) {
        if (destination.startsWith(Markdown.KEY)) {
            return attribute("keyref", destination.substring(Markdown.KEY.length()));
        }
        return attribute("href", destination)
                + (Address.isExternal(destination) ? attribute("scope", "external") + attribute("format", "html") : "");
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + XmlWriter.escape(value) + "\"";
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
