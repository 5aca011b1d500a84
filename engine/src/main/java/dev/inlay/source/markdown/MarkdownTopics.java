package dev.inlay.source.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.front.matter.YamlFrontMatterBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.renderer.text.TextContentRenderer;
import org.jspecify.annotations.Nullable;

/** Makes topics of a Markdown file. Headings nest topics, or start sections in MDITA and where their class names a section. */
final class MarkdownTopics {
    private static final Pattern HEADING_ATTRIBUTES = Pattern.compile("\\s*\\{((?:[#.]|[\\w:-]+=)[^{}]*)}\\s*$");
    private static final Pattern MARK = Pattern.compile("([#.])(\\S+)|([A-Za-z][\\w:-]*)=(?:\"([^\"]*)\"|(\\S*))");
    private static final Map<String, String> BODIES =
            Map.of("topic", "body", "concept", "conbody", "task", "taskbody", "reference", "refbody");
    private static final Set<String> SECTIONS = Set.of("section", "example");
    private static final Set<String> TASK_SECTIONS = Set.of("prereq", "context", "result", "postreq");

    private record Level(DraftElement topic, int depth) {}

    private final MarkdownContent content;
    private final FrontMatter front;
    private final String name;
    private final String schema;
    private final boolean mdita;
    private final Deque<Level> levels = new ArrayDeque<>();
    private final Set<String> ids = new HashSet<>();
    /** The body of the latest topic, and the part of it that takes blocks. */
    private @Nullable DraftElement body;

    private @Nullable EmbeddedHtml blocks;

    /** @param name the file's name, which is the title where nothing else gives one */
    MarkdownTopics(Node document, String name, String schema, boolean mdita) {
        this.content = new MarkdownContent(document);
        this.front = FrontMatter.of(document);
        this.name = name;
        this.schema = BODIES.containsKey(schema) ? schema : "topic";
        this.mdita = mdita || schema.equals("mdita");
    }

    DraftElement read(Node document) {
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Heading heading && (blocks == null || !blocks.isConditional())) {
                heading(heading);
            } else if (!(block instanceof YamlFrontMatterBlock) && !(levels.isEmpty() && Markdown.isComment(block))) {
                block(block);
            }
        }
        DraftElement root = levels.isEmpty() ? untitled() : levels.getLast().topic();
        closeBody();
        List<DraftElement> opening = root.elements().stream()
                .filter(part -> part.is("title", "shortdesc"))
                .toList();
        DraftElement last = opening.get(opening.size() - 1);
        front.prolog(new DraftElement("prolog", last.line, last.column + 1))
                .ifPresent(prolog -> root.children.add(root.children.indexOf(last) + 1, prolog));
        return root;
    }

    private void block(Node block) {
        DraftElement topic = levels.isEmpty() ? untitled() : levels.element().topic();
        if (mdita
                && body == null
                && block instanceof Paragraph
                && block.getPrevious() instanceof Heading
                && !(block.getNext() instanceof DefinitionBlock)) {
            topic.add(content.element("shortdesc", block));
            return;
        }
        if (blocks == null) {
            blocks = new EmbeddedHtml(body(block));
        }
        content.add(block, blocks);
    }

    private DraftElement untitled() {
        String title = front.first("title").orElse(name);
        DraftElement topic =
                new DraftElement(schema, 1, 1).set("id", front.first("id").orElseGet(() -> id(title)));
        topic.child("title").text(title);
        levels.push(new Level(topic, 0));
        return topic;
    }

    private void heading(Heading heading) {
        DraftElement unit = DraftElement.at(levels.isEmpty() ? schema : "topic", heading);
        if (mdita && !levels.isEmpty() && heading.getLevel() > 1) {
            unit.name = "section";
        }
        if (levels.isEmpty()) {
            front.first("id").ifPresent(id -> unit.set("id", id));
        }
        takeAttributes(heading, unit);
        if (unit.get("id").isEmpty()) {
            unit.set("id", id(TextContentRenderer.builder().build().render(heading)));
        }
        if (BODIES.containsKey(unit.name)) {
            startTopic(unit, heading.getLevel());
        } else {
            closeBlocks();
            blocks = new EmbeddedHtml(body(heading).add(unit));
        }
        DraftElement title =
                unit.add(DraftElement.at("title", Objects.requireNonNullElse(heading.getFirstChild(), heading)));
        title.children.addAll(content.element("title", heading).children);
    }

    private void startTopic(DraftElement topic, int depth) {
        closeBody();
        content.startTopic();
        // The first topic holds all the others, whatever their level: a file has one root.
        while (levels.size() > 1 && levels.element().depth() >= depth) {
            levels.pop();
        }
        if (!levels.isEmpty()) {
            levels.element().topic().text("\n").add(topic);
        }
        levels.push(new Level(topic, depth));
    }

    private DraftElement body(Node first) {
        if (body == null) {
            DraftElement topic = levels.element().topic();
            body = topic.add(DraftElement.at("", first).wrapper(BODIES.getOrDefault(topic.name, "body")));
        }
        return body;
    }

    private void closeBlocks() {
        if (blocks != null) {
            blocks.finish();
        }
        blocks = null;
    }

    private void closeBody() {
        closeBlocks();
        if (body != null) {
            TypedBodies.arrange(body);
        }
        body = null;
    }

    /** Moves {@code {#id .class name=value}} from the end of a heading to its topic or section. */
    private void takeAttributes(Heading heading, DraftElement unit) {
        if (!(heading.getLastChild() instanceof org.commonmark.node.Text last)) {
            return;
        }
        Matcher attributes = HEADING_ATTRIBUTES.matcher(last.getLiteral());
        if (!attributes.find()) {
            return;
        }
        for (Matcher mark = MARK.matcher(attributes.group(1)); mark.find(); ) {
            if (mark.group(3) != null) {
                HtmlElements.attribute(unit, mark.group(3), Objects.requireNonNullElse(mark.group(4), mark.group(5)));
            } else if (mark.group(1).equals("#")) {
                unit.set("id", mark.group(2));
            } else if (namesElement(mark.group(2))) {
                unit.name = mark.group(2);
            } else {
                unit.addClass(mark.group(2));
            }
        }
        last.setLiteral(attributes.replaceFirst(""));
    }

    private boolean namesElement(String token) {
        if (BODIES.containsKey(token) || levels.isEmpty()) {
            return BODIES.containsKey(token);
        }
        return SECTIONS.contains(token)
                || (TASK_SECTIONS.contains(token) && levels.element().topic().is("task"));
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
