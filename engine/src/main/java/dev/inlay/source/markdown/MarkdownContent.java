package dev.inlay.source.markdown;

import dev.inlay.source.Address;
import dev.inlay.source.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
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
import org.jspecify.annotations.Nullable;

/** Turns the blocks and inlines of one Markdown file into DITA. */
final class MarkdownContent {
    private static final Map<Class<?>, String> ELEMENTS = Map.ofEntries(
            Map.entry(BulletList.class, "ul"),
            Map.entry(ListItem.class, "li"),
            Map.entry(Emphasis.class, "i"),
            Map.entry(StrongEmphasis.class, "b"),
            Map.entry(Strikethrough.class, "line-through"),
            Map.entry(TableHead.class, "thead"),
            Map.entry(TableBody.class, "tbody"),
            Map.entry(TableRow.class, "row"));
    /** How GitHub starts an alert. */
    private static final Pattern ALERT = Pattern.compile("\\[!([A-Za-z]+)] *");

    private final Map<String, FootnoteDefinition> footnotes = new HashMap<>();
    private final Map<String, Integer> calls = new HashMap<>();
    private final Set<String> footnotesInTopic = new HashSet<>();

    MarkdownContent(Node document) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(CustomBlock block) {
                if (block instanceof FootnoteDefinition footnote) {
                    footnotes.putIfAbsent(key(footnote.getLabel()), footnote);
                }
                visitChildren(block);
            }

            @Override
            public void visit(CustomNode node) {
                if (node instanceof FootnoteReference call) {
                    calls.merge(key(call.getLabel()), 1, Integer::sum);
                }
                visitChildren(node);
            }
        });
    }

    /** A footnote is written once in each topic that calls it. */
    void startTopic() {
        footnotesInTopic.clear();
    }

    /** An element with a node's place and content. */
    DraftElement element(String name, Node source) {
        return fill(DraftElement.at(name, source), source);
    }

    private DraftElement fill(DraftElement element, Node source) {
        EmbeddedHtml out = new EmbeddedHtml(element);
        for (Node child = source.getFirstChild(); child != null; child = child.getNext()) {
            add(child, out);
        }
        out.finish();
        return element;
    }

    void add(Node node, EmbeddedHtml out) {
        DraftElement parent = out.current();
        if (node instanceof Block && !parent.children.isEmpty()) {
            parent.text("\n");
        }
        String name = ELEMENTS.get(node.getClass());
        if (name != null) {
            parent.add(element(name, node));
        } else if (node instanceof HtmlBlock html) {
            out.read(html.getLiteral(), DraftElement.at("", node));
        } else if (node instanceof HtmlInline html) {
            out.read(html.getLiteral(), DraftElement.at("", node));
        } else if (node instanceof Block) {
            block(node, parent);
        } else {
            inline(node, parent);
        }
    }

    private void block(Node node, DraftElement parent) {
        if (node instanceof Paragraph) {
            if (!(node.getNext() instanceof DefinitionBlock)) {
                parent.add(paragraph(node));
            }
        } else if (node instanceof Heading) {
            HtmlElements.heading(parent.add(element("p", node)));
        } else if (node instanceof OrderedList list) {
            startAt(parent.add(element("ol", node)), String.valueOf(list.getMarkerStartNumber()));
        } else if (node instanceof BlockQuote) {
            parent.add(quotation(node));
        } else if (node instanceof Admonition note) {
            parent.add(Admonition.typed(element("note", node), note.kind).set("spectitle", note.title));
        } else if (node instanceof DefinitionBlock) {
            definition(node, parent);
        } else if (node instanceof FencedCodeBlock code) {
            String language = Objects.toString(code.getInfo(), "").split("\\s", -1)[0];
            parent.add(DraftElement.at("codeblock", node))
                    .set("outputclass", language.isEmpty() ? "" : "language-" + language)
                    .text(code.getLiteral().stripTrailing());
        } else if (node instanceof IndentedCodeBlock code) {
            parent.add(DraftElement.at("codeblock", node))
                    .text(code.getLiteral().stripTrailing());
        } else if (node instanceof TableBlock) {
            DraftElement group = parent.add(DraftElement.at("table", node)).add(element("tgroup", node));
            group.set(
                    "cols",
                    String.valueOf(
                            group.elements().get(0).elements().get(0).elements().size()));
        } else if (node instanceof FootnoteDefinition footnote
                && !(calls.containsKey(key(footnote.getLabel()))
                        && footnote.equals(footnotes.get(key(footnote.getLabel()))))) {
            // Nothing calls it, so its words stay where they were written.
            parent.add(element("div", node));
        }
    }

    private void inline(Node node, DraftElement parent) {
        if (node instanceof org.commonmark.node.Text text) {
            parent.text(text.getLiteral());
        } else if (node instanceof SoftLineBreak) {
            parent.text("\n");
        } else if (node instanceof HardLineBreak) {
            parent.text("\n").children.add(Text.LINE_BREAK);
        } else if (node instanceof Code code) {
            parent.add(DraftElement.at("codeph", node)).text(code.getLiteral());
        } else if (node instanceof Link link) {
            // Marked, since brackets around a word that is no key are only text.
            DraftElement xref = isBareKey(link.getDestination(), link.getTitle())
                    ? DraftElement.at("xref", node).addClass("markdown-key")
                    : element("xref", node);
            address(parent.add(xref), link.getDestination());
        } else if (node instanceof Image image) {
            DraftElement picture = parent.add(DraftElement.at("image", node));
            address(picture, image.getDestination());
            if (!isBareKey(image.getDestination(), image.getTitle())) {
                picture.add(element("alt", node));
            }
        } else if (node instanceof TableCell cell) {
            parent.add(element("entry", node))
                    .set("align", Objects.toString(cell.getAlignment(), "").toLowerCase(Locale.ROOT));
        } else if (node instanceof FootnoteReference call) {
            footnote(call, parent);
        }
    }

    private DraftElement paragraph(Node paragraph) {
        DraftElement element = DraftElement.at("p", paragraph);
        if (paragraph.getPrevious() instanceof TaskListItemMarker box) {
            element.text(box.isChecked() ? "☑ " : "☐ ");
        }
        return fill(element, paragraph);
    }

    private DraftElement quotation(Node quote) {
        if (!(quote.getFirstChild() instanceof Paragraph first)
                || !(first.getFirstChild() instanceof org.commonmark.node.Text text)) {
            return element("lq", quote);
        }
        Matcher alert = ALERT.matcher(text.getLiteral());
        if (!alert.lookingAt()) {
            return element("lq", quote);
        }
        text.setLiteral(text.getLiteral().substring(alert.end()));
        if (text.getLiteral().isEmpty() && text.getNext() == null) {
            first.unlink();
        } else if (text.getLiteral().isEmpty()
                && (text.getNext() instanceof SoftLineBreak || text.getNext() instanceof HardLineBreak)) {
            text.getNext().unlink();
        }
        return Admonition.typed(element("note", quote), alert.group(1));
    }

    private void definition(Node definition, DraftElement parent) {
        Node terms = definition.getPrevious();
        boolean goesOn =
                terms instanceof DefinitionBlock || (terms != null && terms.getPrevious() instanceof DefinitionBlock);
        DraftElement list = goesOn
                ? last(parent)
                : parent.add(DraftElement.at("", Objects.requireNonNullElse(terms, definition))
                        .wrapper("dl"));
        if (terms instanceof Paragraph || list.children.isEmpty()) {
            DraftElement entry = list.add(DraftElement.at("", Objects.requireNonNullElse(terms, definition))
                    .wrapper("dlentry"));
            for (Node word = terms instanceof Paragraph ? terms.getFirstChild() : null; word != null; ) {
                word = term(word, entry);
            }
        }
        last(list).add(element("dd", definition));
        list.text("\n");
    }

    /** Adds the term on one line, and returns the start of the next line. */
    private @Nullable Node term(Node first, DraftElement entry) {
        EmbeddedHtml term = new EmbeddedHtml(entry.add(DraftElement.at("dt", first)));
        Node word = first;
        for (;
                word != null && !(word instanceof SoftLineBreak || word instanceof HardLineBreak);
                word = word.getNext()) {
            add(word, term);
        }
        term.finish();
        entry.text("\n");
        return word == null ? null : word.getNext();
    }

    private static DraftElement last(DraftElement parent) {
        for (int i = parent.children.size() - 1; i >= 0; i--) {
            if (parent.children.get(i) instanceof DraftElement element) {
                return element;
            }
        }
        return parent;
    }

    /** A footnote that is called more than once needs an id and a link at each call (DITA 1.3, {@code fn}). */
    private void footnote(FootnoteReference call, DraftElement parent) {
        String key = key(call.getLabel());
        FootnoteDefinition definition = footnotes.get(key);
        String id = calls.getOrDefault(key, 0) > 1 ? "fn-" + key.replaceAll("[^\\p{L}\\p{N}_-]", "_") : "";
        if (!id.isEmpty()) {
            parent.add(DraftElement.at("xref", call)).set("href", "#./" + id).set("type", "fn");
        }
        if (definition != null && footnotesInTopic.add(key)) {
            fill(parent.add(DraftElement.at("fn", call)).set("id", id), definition);
        }
    }

    private static String key(String label) {
        return label.strip().toLowerCase(Locale.ROOT);
    }

    /** DITA has no attribute for the number of a list's first item, so a class tells the publisher. */
    static void startAt(DraftElement list, String number) {
        if (number.matches("\\d{1,6}") && Integer.parseInt(number) != 1) {
            list.addClass("start-" + Integer.parseInt(number));
        }
    }

    static boolean isBareKey(String destination, @Nullable String title) {
        return destination.startsWith(Markdown.KEY) && title == null;
    }

    static void address(DraftElement element, String destination) {
        if (destination.startsWith(Markdown.KEY)) {
            element.set("keyref", destination.substring(Markdown.KEY.length()));
        } else if (Address.isExternal(destination)) {
            element.set("href", destination).set("scope", "external").set("format", "html");
        } else {
            element.set("href", destination);
        }
    }
}
