package dev.inlay.uses;

import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import dev.inlay.source.Reference;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flattens a resolved topic, or an element of one, into the runs of text that a reader sees. Nested topics are left out. */
public final class Blocks {
    private static final Set<String> UNSEEN = Set.of(
            "topic/prolog",
            "topic/related-links",
            "topic/titlealts",
            "topic/required-cleanup",
            "topic/topic",
            "topic/foreign",
            "topic/unknown");
    private static final Map<String, Block.Role> ROLES = Map.of(
            "topic/shortdesc",
            Block.Role.SUMMARY,
            "topic/abstract",
            Block.Role.SUMMARY,
            "topic/title",
            Block.Role.HEADING,
            "topic/li",
            Block.Role.ITEM,
            "topic/sli",
            Block.Role.ITEM,
            "topic/dt",
            Block.Role.TERM,
            "topic/entry",
            Block.Role.CELL,
            "topic/stentry",
            Block.Role.CELL,
            "topic/note",
            Block.Role.NOTE,
            "topic/pre",
            Block.Role.CODE);

    private final List<Block> blocks = new ArrayList<>();
    private final Element top;
    private boolean opening;
    private int room = Integer.MAX_VALUE;
    private final Function<String, Optional<Target>> targets;

    /** What holds for the blocks inside an element. */
    private record Setting(Block.Role role, List<Element> around, int line, boolean reused, String section) {
        static final Setting TOP = new Setting(Block.Role.TEXT, List.of(), 0, false, "");
    }

    private Blocks(Element top, Function<String, Optional<Target>> targets) {
        this.top = top;
        this.targets = targets;
    }

    /** In reading order. The targets tell where links lead, so that an empty one can show its target's title. */
    public static List<Block> of(Element top, Function<String, Optional<Target>> targets) {
        Blocks flat = new Blocks(top, targets);
        flat.block(top, Setting.TOP);
        return flat.blocks;
    }

    /** What a reader sees of an element, on one line. */
    public static String text(Element element) {
        return start(element, Integer.MAX_VALUE);
    }

    /** The same, but it may stop at any point past so many characters. */
    static String start(Element element, int length) {
        if (element.children().size() == 1 && element.children().get(0) instanceof Text only) {
            return PlainText.paragraph(only.text());
        }
        Blocks flat = new Blocks(element, href -> Optional.empty());
        flat.room = length;
        flat.block(element, Setting.TOP);
        return flat.blocks.stream().map(Block::text).collect(Collectors.joining(" "));
    }

    /** Whether an element and its text are kept from readers. */
    private static boolean isUnseen(Element element) {
        return PlainText.isAnnotation(element) || UNSEEN.contains(element.type().base());
    }

    /** An element of no known type is taken for a phrase. */
    private static boolean isInline(Element element) {
        return PlainText.isPhrase(element) || element.type().base().isEmpty();
    }

    static boolean isSection(Element element) {
        return element.is("topic/section") || element.is("topic/example");
    }

    /** The unit that an element's content is: what was brought in, else the element itself if it has an id. */
    public static Optional<Unit> unit(Element element) {
        List<Reference> references = element.references();
        for (int i = references.size() - 1; i >= 0; i--) {
            if (references.get(i).kind().isInclusion()) {
                return Optional.of(references.get(i).unit());
            }
        }
        return Optional.ofNullable(element.origin().unit());
    }

    private void block(Element element, Setting outer) {
        Setting setting = inside(element, outer);
        opening |= ROLES.get(element.type().base()) == Block.Role.ITEM;
        List<Block.Span> spans = new ArrayList<>();
        int ordinal = 0;
        for (int i = 0; i < element.children().size() && room >= 0; i++) {
            Node child = element.children().get(i);
            if (child instanceof Element inner && !isInline(inner) && !isUnseen(inner)) {
                ordinal = flush(element, ordinal, setting, spans);
                block(
                        inner,
                        element.is("topic/topic") && inner.is("topic/title")
                                ? new Setting(Block.Role.TITLE, setting.around, setting.line, setting.reused, "")
                                : setting);
            } else {
                inline(child, null, spans);
            }
        }
        flush(element, ordinal, setting, spans);
    }

    private Setting inside(Element element, Setting outer) {
        boolean brought = !element.references().isEmpty()
                && element.references().stream()
                        .anyMatch(reference -> reference.kind().isInclusion());
        List<Element> around = outer.around;
        if (brought || (element.origin().unit() != null && !element.equals(top))) {
            around = new ArrayList<>(around);
            around.add(element);
        }
        Block.Role role = outer.role == Block.Role.TITLE
                ? outer.role
                : ROLES.getOrDefault(element.type().base(), outer.role);
        String section = isSection(element)
                ? element.first("topic/title").map(Blocks::text).orElse("")
                : outer.section;
        return new Setting(
                role, around, outer.reused ? outer.line : element.written().line(), outer.reused || brought, section);
    }

    /** Only the first run of a list item has its bullet. */
    private Block.Role role(Setting setting) {
        boolean goesOn = setting.role == Block.Role.ITEM && !opening;
        opening = false;
        return goesOn ? Block.Role.SEQUEL : setting.role;
    }

    private int flush(Element element, int ordinal, Setting setting, List<Block.Span> spans) {
        for (Block.Span span : spans) {
            if (!span.text().isBlank()) {
                blocks.add(new Block(
                        role(setting),
                        element,
                        ordinal,
                        setting.around,
                        setting.line,
                        setting.section,
                        List.copyOf(spans)));
                room -= room == Integer.MAX_VALUE
                        ? 0
                        : blocks.get(blocks.size() - 1).text().length();
                spans.clear();
                return ordinal + 1;
            }
        }
        spans.clear();
        return ordinal;
    }

    private void inline(Node node, @Nullable Unit outer, List<Block.Span> spans) {
        if (!(node instanceof Element element)) {
            spans.add(new Block.Span(node.text(), outer));
            return;
        }
        if (isUnseen(element) || element.is("topic/desc")) {
            return;
        }
        Unit unit = outer != null && !outer.isKey() && element.origin().unit() == null
                ? outer
                : unit(element).orElse(outer);
        String href = element.attribute("href", "");
        if (element.is("topic/image")) {
            spans.add(new Block.Span("[" + Address.decode(href.substring(href.lastIndexOf('/') + 1)) + "]", unit));
        } else if (element.children().isEmpty()
                && Stream.of("keyref", "conkeyref", "conref").anyMatch(element::has)) {
            spans.add(new Block.Span(
                    "{" + element.attribute("keyref", element.attribute("conkeyref", element.attribute("conref", "")))
                            + "}",
                    unit));
        } else if (element.is("topic/xref") && element.children().isEmpty()) {
            spans.add(new Block.Span(
                    targets.apply(href)
                            .flatMap(target -> target.element()
                                    .first("topic/title")
                                    .or(() -> target.topic().first("topic/title")))
                            .map(Blocks::text)
                            .orElse(Address.isExternal(href) ? href : "…"),
                    unit));
        } else {
            for (Node child : element.children()) {
                boolean follows = element.is("ui-d/menucascade")
                        && child instanceof Element
                        && !child.equals(element.elements().get(0));
                if (follows) {
                    spans.add(new Block.Span(" > ", unit));
                }
                inline(child, unit, spans);
            }
        }
    }
}
