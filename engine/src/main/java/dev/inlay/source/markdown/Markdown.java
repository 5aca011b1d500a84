package dev.inlay.source.markdown;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.source.Address;
import dev.inlay.source.Doctype;
import dev.inlay.source.Document;
import dev.inlay.source.Limits;
import dev.inlay.source.SourceRule;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Link;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkResult;

/** Reads Markdown as a DITA topic or map, whose elements have the lines and columns of their Markdown. {@code [name]} refers to a key. */
public final class Markdown {
    static final String KEY = "\0key:";

    private static final Pattern KEY_NAME = Pattern.compile("[\\w.-]+(/[\\w.-]+)?");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(
                    TablesExtension.create(),
                    StrikethroughExtension.create(),
                    YamlFrontMatterExtension.create(),
                    FootnotesExtension.create(),
                    TaskListItemsExtension.create()))
            .customBlockParserFactory(Admonition::tryStart)
            .customBlockParserFactory(DefinitionBlock::tryStart)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .linkProcessor((link, scanner, context) -> {
                String text = link.text(scanner);
                String label = link.label() == null || link.label().isEmpty() ? text : link.label();
                boolean isKey = link.destination() == null
                        && KEY_NAME.matcher(label).matches()
                        && context.getDefinition(org.commonmark.node.LinkReferenceDefinition.class, label) == null;
                boolean isCheckBox =
                        label.equalsIgnoreCase("x") && link.openingBracket().getPrevious() == null;
                if (!isKey || isCheckBox) {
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

    /** What a file is read as, unless its front matter says otherwise. */
    public enum Dialect {
        MARKDOWN,
        MDITA,
        MAP
    }

    private Markdown() {}

    public static Document read(String path, String text, Dialect dialect) {
        try {
            var document = PARSER.parse(text);
            String schema = FrontMatter.schema(text);
            DraftElement root = dialect == Dialect.MAP || schema.equals("map")
                    ? new MarkdownMap(document, Address.extension(path).equals("mditamap")).read(document)
                    : new MarkdownTopics(
                                    document,
                                    Address.stem(path)
                                            .substring(Address.folder(path).length()),
                                    schema,
                                    dialect == Dialect.MDITA)
                            .read(document);
            return new Document(path, root.finish(path), List.of(), Doctype.of(Doctype.Kind.MARKDOWN, ""));
        } catch (StackOverflowError | DraftElement.PastLimit e) {
            return new Document(
                    path,
                    null,
                    List.of(Message.of(
                            SourceRule.LIMIT_EXCEEDED,
                            new Location(path, 1, 1),
                            "the file is past the limit of " + Limits.ELEMENTS + " elements, nested " + Limits.DEPTH
                                    + " deep")));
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

    /** Whether a block is only an HTML comment, as a licence at the top of a file is. */
    static boolean isComment(org.commonmark.node.Node block) {
        return block instanceof HtmlBlock html
                && html.getLiteral().strip().startsWith("<!--")
                && html.getLiteral().indexOf("-->")
                        == html.getLiteral().stripTrailing().length() - "-->".length();
    }
}
