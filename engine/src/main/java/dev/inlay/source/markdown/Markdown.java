package dev.inlay.source.markdown;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Limits;
import dev.inlay.source.SourceRule;
import dev.inlay.source.XmlWriter;
import dev.inlay.source.xml.DtdFinder;
import dev.inlay.source.xml.XmlReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterVisitor;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Reads Markdown as a DITA topic. Headings make nested topics, or sections in MDITA and under {@code {.section}};
 * {@code [name]} refers to a key. The topic is written as XML on the lines of its source, so messages point right.
 */
public final class Markdown {
    static final String KEY = "\0key:";

    private static final Pattern HEADING_ATTRIBUTES = Pattern.compile("\\s*\\{([#.][^{}]*)}\\s*$");
    private static final Pattern KEY_NAME = Pattern.compile("[\\w.-]+(/[\\w.-]+)?");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(
                    TablesExtension.create(), StrikethroughExtension.create(), YamlFrontMatterExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .linkProcessor((link, scanner, context) -> {
                String text = link.text(scanner);
                String label = link.label() == null || link.label().isEmpty() ? text : link.label();
                boolean isKey = link.destination() == null
                        && KEY_NAME.matcher(label).matches()
                        && context.getDefinition(org.commonmark.node.LinkReferenceDefinition.class, label) == null;
                if (!isKey) {
                    return LinkResult.none();
                }
                // The title tells whether the brackets hold text of their own.
                String own = label.equals(text) ? null : "";
                return link.marker() != null
                        ? LinkResult.wrapTextIn(new org.commonmark.node.Image(KEY + label, own), scanner.position())
                                .includeMarker()
                        : LinkResult.wrapTextIn(new Link(KEY + label, own), scanner.position());
            })
            .build();

    private final MarkdownContent out;
    private final boolean mdita;
    private final Deque<Integer> levels = new ArrayDeque<>();
    private final Set<String> ids = new HashSet<>();
    private String toClose = "";

    private Markdown(boolean mdita, boolean markup) {
        this.mdita = mdita;
        this.out = new MarkdownContent(markup);
    }

    /** HTML in the text is read as DITA elements if it is well-formed, and else stays text. */
    public static Document read(DtdFinder grammars, String path, String text, boolean mdita) {
        try {
            Document document = new XmlReader(grammars, path).read(new Markdown(mdita, true).xml(path, text), false);
            return document.root().isPresent()
                    ? document
                    : new XmlReader(grammars, path).read(new Markdown(mdita, false).xml(path, text), false);
        } catch (StackOverflowError e) {
            return new Document(
                    path,
                    null,
                    List.of(Message.of(
                            SourceRule.LIMIT_EXCEEDED,
                            new Location(path, 1, 1),
                            "the file is past the limit of elements nested " + Limits.DEPTH + " deep")));
        } catch (StringIndexOutOfBoundsException e) {
            // How commonmark's reader of front matter answers a value that is one quotation mark.
            return new Document(
                    path,
                    null,
                    List.of(Message.of(
                            SourceRule.MALFORMED_XML,
                            new Location(path, 1, 1),
                            "the front matter cannot be read",
                            "Close each quotation mark between the two lines of dashes.")));
        }
    }

    private String xml(String path, String text) {
        var document = PARSER.parse(text);
        YamlFrontMatterVisitor front = new YamlFrontMatterVisitor();
        document.accept(front);
        Function<String, Optional<String>> meta =
                name -> front.getData().getOrDefault(name, List.of()).stream().findFirst();
        for (var block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Heading heading) {
                heading(heading, levels.isEmpty() ? meta.apply("id") : Optional.empty());
            } else if (!(block instanceof org.commonmark.ext.front.matter.YamlFrontMatterBlock)) {
                if (levels.isEmpty()) {
                    untitled(path, meta);
                }
                if (mdita
                        && toClose.isEmpty()
                        && block instanceof Paragraph
                        && block.getPrevious() instanceof Heading) {
                    out.element("shortdesc", "", block);
                } else {
                    openBody();
                    out.node(block);
                }
            }
        }
        if (levels.isEmpty()) {
            untitled(path, meta);
        }
        out.raw(toClose + "</topic>".repeat(levels.size()));
        return out.toString();
    }

    private void untitled(String path, Function<String, Optional<String>> meta) {
        String title = meta.apply("title")
                .orElse(Address.stem(path).substring(Address.folder(path).length()));
        out.raw("<topic id=\"" + XmlWriter.escape(meta.apply("id").orElseGet(() -> id(title))) + "\"><title>"
                + XmlWriter.escape(title) + "</title>");
        levels.push(0);
    }

    private void heading(Heading heading, Optional<String> givenId) {
        List<String> marks = takeAttributes(heading);
        String id = marks.stream()
                .filter(mark -> mark.startsWith("#"))
                .map(mark -> mark.substring(1))
                .findFirst()
                .or(() -> givenId)
                .orElseGet(() -> id(TextContentRenderer.builder().build().render(heading)));
        String attributes = " id=\"" + XmlWriter.escape(id) + "\"";
        boolean example = marks.contains(".example");
        if (!levels.isEmpty() && (example || marks.contains(".section") || (mdita && heading.getLevel() > 1))) {
            openBody();
            String name = example ? "example" : "section";
            out.raw(toClose.replace("</body>", ""));
            out.start(name, attributes, heading);
            toClose = "</" + name + "></body>";
        } else {
            out.raw(toClose);
            toClose = "";
            // The first topic holds all the others, whatever their level: a file has one root.
            while (levels.size() > 1 && levels.element() >= heading.getLevel()) {
                levels.pop();
                out.raw("</topic>");
            }
            out.start("topic", attributes, heading);
            levels.push(heading.getLevel());
        }
        out.element("title", "", heading);
    }

    private void openBody() {
        if (toClose.isEmpty()) {
            out.raw("<body>");
            toClose = "</body>";
        }
    }

    /** Removes {@code {#id .class}} from the end of a heading. */
    private static List<String> takeAttributes(Heading heading) {
        if (heading.getLastChild() instanceof org.commonmark.node.Text last) {
            Matcher attributes = HEADING_ATTRIBUTES.matcher(last.getLiteral());
            if (attributes.find()) {
                List<String> marks = List.of(attributes.group(1).split("\\s+", -1));
                last.setLiteral(attributes.replaceFirst(""));
                return marks;
            }
        }
        return List.of();
    }

    /** As GitHub names a heading's anchor, so that links written for it work. */
    private String id(String title) {
        String slug = title.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}\\s_-]", "")
                .replaceAll("\\s", "-");
        String base = slug.isEmpty() ? "topic" : slug;
        String id = base;
        for (int n = 1; !ids.add(id); n++) {
            id = base + "-" + n;
        }
        return id;
    }
}
