package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.tree.Repeats;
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
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the topics of one page for a stylesheet. Metadata is set aside, and all that needs other pages, counting or
 * generated words is worked out, so that HTML and PDF agree and their stylesheets only give form.
 */
public final class PageContent {
    private final Edition edition;
    private final @Nullable Page page;
    private final Numbering numbering;
    private final String address;
    private final boolean follows;
    private final Set<String> ids;
    private final List<Mention> mentions = new ArrayList<>();
    private final List<String> rangeEnds = new ArrayList<>();
    private final PageBreaks breaks;
    private Predicate<Element> omitted = nested -> false;
    private @Nullable Map<Element, List<Element>> beside;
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
        this.breaks = numbering.pageBreaks();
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

    public List<Mention> mentions() {
        return mentions;
    }

    /** The index ranges that end where the topics added so far end, with all that the map puts below them. */
    public List<String> rangeEnds() {
        return rangeEnds;
    }

    /** Leaves out nested topics that are printed elsewhere. */
    public PageContent omitting(Predicate<Element> nested) {
        omitted = nested;
        return this;
    }

    /** The children of an element that should hold only elements; see {@link LooseContent#parts}. */
    List<Element> parts(Element parent) {
        if (edition.isPrint() && !isQuote()) {
            breaks.noteAmong(parent);
        }
        return LooseContent.parts(parent);
    }

    /** An address from the top of the context, as this page must write it. */
    String href(String to) {
        return edition.isPrint() ? to : Addresses.relative(address, SharedFiles.moved(edition, to));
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

    /**
     * Adds a topic with those nested in it, or each topic of a {@code <dita>}.
     *
     * @param topicref the reference that puts it here, whose flags it takes
     */
    public void topic(Element topic, int level, @Nullable Element topicref, Tag out) {
        Scope outer = scope;
        String language = topic.attribute("xml:lang", wrapperLanguage(topic)).strip();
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
            out.add(tag.set("id", tag.has("id") ? null : newId("topic")));
            if (Repeats.isRepeat(tag.get("id"))) {
                numbering.footnotes().keySet().removeIf(note -> note.startsWith(address + "#"));
            }
            Topics.fill(this, topic, tag);
            addBeside(topic, tag);
            tag.first("title")
                    .filter(title -> !title.has("id") && !edition.isPrint())
                    .ifPresent(title -> title.set("id", newId("ariaid-title" + ++titles)));
            finish(topic, tag);
            if (topicref != null && page != null) {
                Flags.inherit(this, page, topicref, topic, tag);
            }
            topic.elements("topic/topic").stream()
                    .filter(omitted.negate())
                    .forEach(nested -> nested(nested, level + 1, tag));
        } else {
            scope = scope.in(outer.language());
            Element reference = topicref;
            for (Element each : topic.elements("topic/topic")) {
                reference = edition.referenceTo(each).orElse(reference);
                topic(each, level, reference, out);
            }
        }
        scope = outer;
    }

    /** The language of the {@code <dita>} that a topic stands in; or empty. */
    private String wrapperLanguage(Element topic) {
        if (page == null || page.root().is("topic/topic") || !page.root().has("xml:lang")) {
            return "";
        }
        return page.root().children().contains(topic) ? page.root().attribute("xml:lang", "") : "";
    }

    private void nested(Element topic, int level, Tag parent) {
        int before = rangeEnds.size();
        topic(
                topic,
                level,
                edition.isPrint() ? null : edition.referenceTo(topic).orElse(null),
                parent);
        List<String> own = rangeEnds.subList(before, rangeEnds.size());
        if (edition.isPrint()) {
            IndexTerms.close(own, parent, numbering, mentions);
        }
        own.clear();
    }

    /** Adds what has strayed beside a topic in a {@code <dita>}. */
    private void addBeside(Element topic, Tag tag) {
        if (page == null || page.root().is("topic/topic")) {
            return;
        }
        if (beside == null) {
            beside = LooseContent.byTopic(page.root());
        }
        beside.getOrDefault(topic, List.of()).forEach(stray -> add(stray, tag));
    }

    /** Adds what an element is published as, which may be nothing. */
    void add(Element element, Tag out) {
        add(element, edition.kind(element).name(), out);
    }

    private void add(Element element, String name, Tag out) {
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
                    "resourceid",
                    "no-topic-nesting",
                    "topicmeta" -> LooseContent.inMetadata(this, element);
            case "indexterm" -> IndexTerms.mark(this, element);
            case "draft-comment", "required-cleanup" -> BlockElements.remark(this, element);
            case "foreign" -> Foreign.of(this, element);
            case "unknown" ->
                element.is("topic/unknown") ? Foreign.of(this, element) : LooseContent.unknown(this, element, out);
            case "xref" -> LinkElements.xref(this, element);
            case "link" -> out.is("link") ? LinkElements.xref(this, element) : LinkGroups.stray(this, element);
            case "fn" -> Footnotes.inPlace(this, element);
            case "image" -> Media.image(this, element);
            case "imagemap" -> ImageMaps.of(this, element);
            case "object", "audio", "video" -> Media.object(this, element);
            case "table", "simpletable" -> Tables.of(this, element);
            case "ul", "ol", "sl" -> Lists.of(this, element);
            case "dl" -> Lists.definitions(this, element);
            case "note" -> BlockElements.note(this, element);
            case "pre", "lines" -> Preformatted.of(this, element);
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
                tag.set("id", ids.add(id) ? id : again(id));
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
        if (page != null && edition.passesMetadata()) {
            Metadata.attach(edition, element, tag);
        }
        if (page != null && edition.isPrint()) {
            breaks.open(element, tag);
        }
        if (!scope.language().equalsIgnoreCase(outerLanguage)) {
            language(tag, outerLanguage);
        }
        return tag;
    }

    /** In a book, each further copy of an element has an id of its own. On a web page, only the first has one. */
    private String again(String id) {
        return edition.isPrint() ? Repeats.id(id, numbering.next(id) + 1) : "";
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
                add(
                        child,
                        Phrases.isRunIn(element, i) ? "ph" : edition.kind(child).name(),
                        tag);
            } else if (children.get(i) instanceof Text text && text.isBreak()) {
                addBreak(text, i + 1 < children.size() && LooseContent.isWords(children.get(i + 1)), tag);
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

    private void addBreak(Text mark, boolean beforeWords, Tag tag) {
        if (!mark.isPageBreak()) {
            if (scope.verbatim()) {
                tag.add("\n");
            } else {
                tag.add(" ").child("br");
            }
        } else if (edition.isPrint() && !isQuote()) {
            breaks.add(tag, beforeWords);
        }
    }

    private Tag finish(Element element, Tag tag) {
        if (page != null && edition.isPrint()) {
            breaks.close(element);
        }
        return page == null ? tag : ReuseNotes.mark(this, element, Flags.mark(this, page, element, tag));
    }
}
