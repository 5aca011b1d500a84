package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.resolve.Page;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import dev.inlay.source.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the topics of one page for a stylesheet. Metadata is dropped, and all that needs other pages, counting or
 * generated words is worked out, so that HTML and PDF agree and their stylesheets only give form.
 */
public final class PageContent {
    private final Edition edition;
    private final @Nullable Page page;
    private final Numbering numbering;
    private final String address;
    private final boolean follows;
    private final Set<String> ids;
    private final List<Index.Mention> mentions = new ArrayList<>();
    private Scope scope;
    private int titles;

    /**
     * Where in the page the work stands.
     *
     * @param notes what collects footnotes here; null where they stay in place
     * @param lists how many numbered lists are open
     */
    public record Scope(
            String topic,
            String title,
            String language,
            int level,
            boolean verbatim,
            boolean inLink,
            int lists,
            @Nullable Tag notes) {
        Scope in(String other) {
            return new Scope(topic, title, other, level, verbatim, inLink, lists, notes);
        }

        Scope keepingSpace(boolean keep) {
            return new Scope(topic, title, language, level, keep, inLink, lists, notes);
        }

        Scope linked(boolean linked) {
            return new Scope(topic, title, language, level, verbatim, linked, lists, notes);
        }

        Scope numbered() {
            return new Scope(topic, title, language, level, verbatim, inLink, lists + 1, notes);
        }

        Scope noting(@Nullable Tag other) {
            return new Scope(topic, title, language, level, verbatim, inLink, lists, other);
        }
    }

    /** @param ids the ids taken so far in the page, or in the book */
    public PageContent(Edition edition, Page page, Numbering numbering, Set<String> ids, @Nullable Tag notes) {
        this(edition, page, numbering, ids, notes, true);
        scope = scope.in(edition.isPrint() ? edition.language() : Edition.language(page, edition.language()));
    }

    private PageContent(
            Edition edition,
            @Nullable Page page,
            Numbering numbering,
            Set<String> ids,
            @Nullable Tag notes,
            boolean follows) {
        this.edition = edition;
        this.page = page;
        this.numbering = numbering;
        this.ids = ids;
        this.follows = follows;
        this.address = page == null ? "" : Addresses.page(page);
        this.scope = new Scope("", "", edition.language(), 0, false, false, 0, notes);
    }

    /** What an element reads as elsewhere. Its own links are followed one step at most, so that titles cannot loop. */
    public static String quote(Edition edition, Element element, boolean follow) {
        if (element.children().size() == 1 && element.children().get(0) instanceof Text only) {
            return PlainText.line(only.text());
        }
        return TagText.line(new PageContent(edition, null, new Numbering(), new HashSet<>(), null, follow)
                .fill(new Tag("ph"), element));
    }

    /** The text of an element that a link leads to. */
    String quote(Element element) {
        if (page != null) {
            return edition.text(element);
        }
        return follows ? quote(edition, element, false) : PlainText.line(element.text());
    }

    public Edition edition() {
        return edition;
    }

    public Numbering numbering() {
        return numbering;
    }

    public Scope scope() {
        return scope;
    }

    /** Whether only the words are wanted. */
    public boolean isQuote() {
        return page == null;
    }

    Labels words() {
        return edition.words(scope.language());
    }

    public List<Index.Mention> mentions() {
        return mentions;
    }

    /** An address from the top of the context, as this page must write it. */
    String href(String to) {
        return edition.isPrint() ? to : Addresses.relative(address, to);
    }

    /** The address, from the top of the context, of a tag's id. In a book, ids are such addresses already. */
    public String address(String id) {
        return edition.isPrint() ? id : address + "#" + Address.encode(id);
    }

    /** A new id, as near as can be to the one wanted. */
    public String newId(String wanted) {
        String id = id(wanted);
        for (int n = 2; !ids.add(id); n++) {
            id = id(wanted + "-" + n);
        }
        return id;
    }

    private String id(String anchor) {
        return edition.isPrint() ? address + "#" + Address.encode(anchor) : anchor;
    }

    /** Does some work in another scope. */
    void within(Scope inner, Runnable work) {
        Scope outer = scope;
        scope = inner;
        work.run();
        scope = outer;
    }

    /** Adds a topic with those nested in it, or each topic of a {@code <dita>}. */
    public void topic(Element topic, int level, Tag out) {
        Scope outer = scope;
        String language = topic.attribute("xml:lang", "").strip();
        scope = new Scope(
                topic.attribute("id", ""),
                edition.title(topic),
                language.isEmpty() ? outer.language() : language,
                level,
                false,
                false,
                0,
                outer.notes());
        if (topic.is("topic/topic")) {
            Tag tag = open("topic", topic, outer.language()).set("level", level);
            String id = tag.has("id") ? tag.get("id") : newId("topic");
            out.add(tag.set("id", id));
            Topics.fill(this, topic, tag);
            tag.first("title")
                    .filter(title -> !title.has("id") && !edition.isPrint())
                    .ifPresent(title -> title.set("id", newId("ariaid-title" + ++titles)));
            finish(topic, tag);
            topic.elements("topic/topic").forEach(nested -> topic(nested, level + 1, tag));
        } else {
            String wrapper = scope.language();
            scope = scope.in(outer.language());
            topic.elements("topic/topic")
                    .forEach(each -> topic(each.has("xml:lang") ? each : each.with("xml:lang", wrapper), level, out));
        }
        scope = outer;
    }

    /** Adds what an element is published as, which may be nothing. */
    void add(Element element, Tag out) {
        String name = edition.kind(element).name();
        Scope outer = scope;
        String language = element.attribute("xml:lang");
        if (language != null && !language.isBlank()) {
            scope = scope.in(language.strip());
        }
        Tag tag = switch (name) {
            case "prolog",
                    "titlealts",
                    "titlealt",
                    "data",
                    "data-about",
                    "index-base",
                    "indextermref",
                    "longdescref",
                    "longquoteref",
                    "param",
                    "alt",
                    "resourceid",
                    "no-topic-nesting",
                    "topicmeta" -> null;
            case "indexterm" -> Index.mark(this, element);
            case "draft-comment", "required-cleanup" -> BlockElements.remark(this, element);
            case "foreign", "unknown" -> Foreign.of(this, element);
            case "xref", "link" -> LinkElements.xref(this, element);
            case "fn" -> Footnotes.inPlace(this, element);
            case "image" -> Media.image(this, element);
            case "imagemap" -> Media.imagemap(this, element);
            case "object", "audio", "video" -> Media.object(this, element);
            case "table", "simpletable" -> Tables.of(this, element);
            case "ul", "ol", "sl" -> Lists.of(this, element);
            case "dl" -> Lists.definitions(this, element);
            case "note" -> BlockElements.note(this, element);
            case "pre", "lines" -> BlockElements.verbatim(this, element);
            case "section", "example" -> Topics.section(this, element);
            case "fig" -> BlockElements.figure(this, element);
            case "lq" -> BlockElements.quotation(this, element);
            case "syntaxdiagram" -> SyntaxDiagram.of(this, element);
            // Parts of lists and tables come here only when they stand outside one.
            case "li",
                    "sli",
                    "dlentry",
                    "dlhead",
                    "tgroup",
                    "thead",
                    "tbody",
                    "row",
                    "entry",
                    "sthead",
                    "strow",
                    "stentry",
                    "topic" -> Phrases.of(this, "div", element);
            default -> Phrases.of(this, name, element);
        };
        if (tag != null) {
            if (!scope.language().equals(outer.language())) {
                language(tag, outer.language());
            }
            out.add(finish(element, tag));
        }
        scope = outer;
    }

    /** An empty tag with the element's id, classes, language and direction. */
    Tag open(String name, Element element) {
        return open(name, element, scope.language());
    }

    private Tag open(String name, Element element, String outerLanguage) {
        Tag tag = new Tag(name).set("class", edition.kind(element).classes());
        if (element.attributes().size() > 0) {
            String own = element.attribute("id");
            if (own != null && page != null && !own.isBlank()) {
                String id = id(name.equals("topic") ? own : Addresses.anchor(scope.topic(), own));
                tag.set("id", ids.add(id) ? id : null);
            }
            tag.addClass(element.attribute("outputclass", "").strip());
            String direction = element.attribute("dir", "");
            if (direction.equals("rtl") || direction.equals("rlo")) {
                tag.set("dir", "rtl");
            } else if (direction.equals("ltr") || direction.equals("lro")) {
                tag.set("dir", "ltr");
            }
            tag.addClass(direction.equals("rlo") || direction.equals("lro") ? "bidi-override" : "");
        }
        if (!scope.language().equalsIgnoreCase(outerLanguage)) {
            language(tag, outerLanguage);
        }
        return tag;
    }

    private void language(Tag tag, String outer) {
        tag.set("lang", scope.language());
        if (!tag.has("dir") && !Labels.direction(scope.language()).equals(Labels.direction(outer))) {
            tag.set("dir", Labels.direction(scope.language()));
        }
    }

    /** A part of a list or table, which its owner names and fills. */
    Tag part(String name, Element element, Consumer<Tag> filler) {
        Scope outer = scope;
        String language = element.attribute("xml:lang", "").strip();
        scope = language.isEmpty() ? scope : scope.in(language);
        Tag tag = open(name, element, outer.language());
        filler.accept(tag);
        scope = outer;
        return finish(element, tag);
    }

    /** Adds an element's content to a tag. */
    Tag fill(Tag tag, Element element) {
        List<Node> children = element.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element child) {
                add(child, tag);
            } else {
                tag.add(
                        scope.verbatim()
                                ? children.get(i).text()
                                : PlainText.collapse(children.get(i).text()));
            }
        }
        if (!scope.verbatim()) {
            TagText.trim(tag);
        }
        return tag;
    }

    private Tag finish(Element element, Tag tag) {
        return page == null ? tag : ReuseNotes.mark(this, element, Flags.mark(this, page, element, tag));
    }
}
