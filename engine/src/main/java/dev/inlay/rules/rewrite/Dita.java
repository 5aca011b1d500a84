package dev.inlay.rules.rewrite;

import dev.inlay.message.Refusal;
import dev.inlay.rules.Units;
import dev.inlay.rules.text.StartTag;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the few pieces of DITA that operations need, so that each is valid where it stands. */
final class Dita {
    private static final Set<String> REQUIRED = Set.of(
            "topic/li",
            "topic/sli",
            "topic/dlentry",
            "topic/dt",
            "topic/dd",
            "topic/tgroup",
            "topic/tbody",
            "topic/row",
            "topic/entry",
            "topic/strow",
            "topic/stentry");
    private static final List<String> REQUIRED_SPECIALS =
            List.of("task/cmd", "hazard-d/typeofhazard", "hazard-d/howtoavoid");
    private static final Set<String> REPEATABLE = Set.of(
            "topic/p",
            "topic/note",
            "topic/li",
            "topic/ul",
            "topic/ol",
            "topic/sl",
            "topic/sli",
            "topic/dl",
            "topic/dlentry",
            "topic/dd",
            "topic/pre",
            "topic/lines",
            "topic/lq",
            "topic/fig",
            "topic/table",
            "topic/simpletable",
            "topic/row",
            "topic/strow",
            "topic/image",
            "topic/object",
            "topic/ph",
            "topic/keyword",
            "topic/term",
            "topic/xref",
            "topic/q",
            "topic/cite",
            "topic/fn",
            "topic/div",
            "topic/bodydiv",
            "topic/sectiondiv",
            "topic/section",
            "topic/include",
            "map/topicref");
    private static final List<String> REPEATABLE_SPECIALS = List.of(
            "task/step",
            "task/substep",
            "task/substeps",
            "task/choice",
            "task/choices",
            "task/chrow",
            "task/info",
            "task/stepxmp",
            "reference/property",
            "bookmap/chapter",
            "bookmap/appendix");
    private static final int WORDS_IN_ID = 4;

    private final Draft draft;
    private final Set<String> givenIds = new HashSet<>();

    Dita(Draft draft) {
        this.draft = draft;
    }

    /** Whether the standard document types allow two of it in a row. */
    static boolean isRepeatable(Element element) {
        String type = element.type().toString();
        boolean general =
                type.startsWith("+") || type.equals("- " + element.type().base() + " ");
        return (general && REPEATABLE.contains(element.type().base()))
                || REPEATABLE_SPECIALS.stream().anyMatch(element::is);
    }

    /** The href from a file to a unit. */
    static String href(String from, Unit unit) {
        Address address = new Address(unit.file(), unit.fragment());
        return from.equals(unit.file()) && !unit.fragment().isEmpty()
                ? "#" + Address.encode(unit.fragment())
                : Address.relative(from, address.href());
    }

    /** The address that an element would have in a file, with an id. */
    static Unit unit(String file, Element element, String id) {
        return new Unit(
                file,
                element.is("topic/topic") || element.origin().topic().isEmpty()
                        ? id
                        : element.origin().topic() + "/" + id);
    }

    /** The element's id. Where it has none, it is given one. */
    String id(Element element) {
        String known = element.attribute("id", draft.tag(element).attributes().getOrDefault("id", ""))
                .strip();
        if (!known.isEmpty()) {
            return known;
        }
        String id = freeId(element, element.text());
        draft.set(element, "id", id);
        return id;
    }

    /** An id made of the first words of some text, which nothing in the element's file has. */
    String freeId(Element near, String text) {
        String words = Wording.words(
                        Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""))
                .stream()
                .map(word -> word.replaceAll("[^a-z0-9]", ""))
                .filter(word -> !word.isEmpty())
                .limit(WORDS_IN_ID)
                .collect(Collectors.joining("-"));
        String stem = words.matches("[a-z].{0,60}") ? words : near.name().replace(':', '-');
        String file = near.origin().file();
        Set<String> taken = draft.on().units().root(file).stream()
                .flatMap(root -> root.find(element -> element.has("id")).stream())
                .map(element -> element.attribute("id", ""))
                .collect(Collectors.toSet());
        String id = stem;
        for (int n = 2; taken.contains(id) || !givenIds.add(file + "#" + id); n++) {
            id = stem + "-" + n;
        }
        return id;
    }

    /** An element like this one that reuses another, with no more content than its document type demands. */
    String reference(Element like, String href) {
        return shell(like, tag -> tag.with("conref", href));
    }

    private String shell(Element element, UnaryOperator<StartTag> change) {
        StartTag tag = new StartTag("<" + element.name() + "/>");
        for (String kept : element.is("topic/topic") ? List.of("id", "class") : List.of("class", "cols", "name")) {
            tag = draft.tag(element).attributes().containsKey(kept) ? tag.with(kept, element.attribute(kept)) : tag;
        }
        tag = change.apply(tag);
        Set<String> names = new HashSet<>();
        String content = element.elements().stream()
                .filter(child -> isRequired(element, child) && names.add(child.name()))
                .map(child -> shell(child, UnaryOperator.identity()))
                .collect(Collectors.joining());
        return content.isEmpty() ? tag.text() : tag.opened() + content + "</" + element.name() + ">";
    }

    private static boolean isRequired(Element parent, Element child) {
        return (REQUIRED.contains(child.type().base()) && !child.is("task/stepsection"))
                || REQUIRED_SPECIALS.stream().anyMatch(child::is)
                || (parent.is("topic/topic") && child.is("topic/title"));
    }

    /** The text of an element with another start tag. */
    static String retagged(String element, UnaryOperator<StartTag> change) {
        StartTag tag = StartTag.at(element, 0);
        return change.apply(tag).text() + element.substring(tag.text().length());
    }

    /** An element's text as it must be typed in another file, for its addresses to lead to the same places. */
    String relocated(Element element, String file) {
        String whole = draft.text(element);
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Element inner : element.find(
                found -> found.origin().start() >= 0 && Units.ADDRESSES.stream().anyMatch(found::has))) {
            int start = inner.origin().start() - element.origin().start();
            StartTag typed = StartTag.at(whole, start);
            text.append(whole, done, start).append(relocated(inner, typed, file).text());
            done = start + typed.text().length();
        }
        return text + whole.substring(done);
    }

    static StartTag relocated(Element element, StartTag typed, String file) {
        StartTag tag = typed;
        for (String name : Units.ADDRESSES) {
            String href = element.attribute(name, "");
            Address target = Address.of(element.origin().file(), href);
            if (typed.attributes().containsKey(name)
                    && isLocal(element, name)
                    && !href.startsWith("#./")
                    && !target.equals(Address.of(file, href))) {
                tag = tag.with(name, href(file, new Unit(target.file(), target.fragment())));
            }
        }
        return tag;
    }

    static boolean isLocal(Element element, String attribute) {
        String href = element.attribute(attribute, "").strip();
        return !href.isEmpty()
                && !href.equals("-dita-use-conref-target")
                && !Address.isExternal(href)
                && !href.startsWith("/")
                && !(attribute.equals("href") && "external".equals(element.attribute("scope")));
    }

    /** A new file of the same document type as the elements' own, which holds their new texts and just enough around them. */
    String file(Map<Element, String> texts, String title) {
        Units units = draft.on().units();
        Set<Element> around = texts.keySet().stream()
                .flatMap(element -> units.outward(element).stream())
                .collect(Collectors.toSet());
        String home = texts.keySet().iterator().next().origin().file();
        Element root = units.root(home).orElseThrow();
        return draft.source(home).substring(0, root.origin().start()) + skeleton(root, texts, around, title) + "\n";
    }

    private String skeleton(Element element, Map<Element, String> texts, Set<Element> around, String title) {
        String own = texts.get(element);
        if (own != null) {
            return own;
        }
        StartTag tag = StartTag.at(draft.text(element), 0);
        for (String name : tag.attributes().keySet()) {
            boolean needed = name.startsWith("xml")
                    || name.contains(":")
                    || List.of("class", "domains", "specializations", "cols", "dir", "translate", "name")
                            .contains(name)
                    || (name.equals("id") && element.is("topic/topic"));
            tag = needed ? tag : tag.with(name, null);
        }
        Set<String> names = element.elements().stream()
                .filter(around::contains)
                .map(Element::name)
                .collect(Collectors.toCollection(HashSet::new));
        StringBuilder text = new StringBuilder(tag.opened());
        for (Element child : element.elements()) {
            String part = around.contains(child)
                    ? skeleton(child, texts, around, title)
                    : child.is("topic/colspec")
                            ? draft.text(child)
                            : isRequired(element, child) && names.add(child.name()) ? filler(child, title) : "";
            text.append(part.isEmpty() ? "" : "\n" + draft.indent(child) + part);
        }
        return text + "\n" + draft.indent(element) + "</" + element.name() + ">";
    }

    private String filler(Element element, String title) {
        String shell = shell(element, UnaryOperator.identity());
        return element.is("topic/title")
                ? StartTag.at(shell, 0).opened() + StartTag.escape(title) + "</" + element.name() + ">"
                : shell;
    }

    /** Adds a reference that publishes nothing to a root map, where its document type has room for one. */
    void addToMap(String map, String text) {
        Element root = draft.on()
                .units()
                .root(map)
                .filter(found -> found.is("map/map"))
                .orElseThrow(() -> Refusal.of(map + " is not a map", "Give the context a root map."));
        if (!root.is("bookmap/bookmap")) {
            draft.append(root, text);
            return;
        }
        draft.append(
                Stream.of("bookmap/frontmatter", "bookmap/backmatter", "map/topicref")
                        .flatMap(type -> root.elements(type).stream())
                        .filter(holder -> Units.CONDITIONS.stream().noneMatch(holder::has)
                                && !holder.has("keyscope")
                                && !"ditamap".equals(holder.attribute("format")))
                        .findFirst()
                        .orElseThrow(() ->
                                Refusal.of(map + " has no place for a resource", "Give the book a <frontmatter>.")),
                text);
    }
}
