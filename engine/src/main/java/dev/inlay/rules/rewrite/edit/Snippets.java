package dev.inlay.rules.rewrite.edit;

import dev.inlay.message.Refusal;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.text.StartTag;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the few pieces of DITA that operations need, so that each is valid where it stands. */
public final class Snippets {
    private static final int WORDS_IN_ID = 4;

    private final Draft draft;
    private final Set<String> givenIds = new HashSet<>();

    public Snippets(Draft draft) {
        this.draft = draft;
    }

    /** The href from a file to a unit. */
    public static String href(String from, Unit unit) {
        Address address = new Address(unit.file(), unit.fragment());
        return from.equals(unit.file()) && !unit.fragment().isEmpty()
                ? "#" + Address.encode(unit.fragment())
                : Address.relative(from, address.href());
    }

    /** The address that an element would have in a file, with an id. */
    public static Unit unit(String file, Element element, String id) {
        return new Unit(
                file,
                element.is("topic/topic") || element.origin().topic().isEmpty()
                        ? id
                        : element.origin().topic() + "/" + id);
    }

    /** The element's id. Where it has none, it is given one. */
    public String id(Element element) {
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
    public String freeId(Element near, String text) {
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
    public String reference(Element like, String href) {
        return shell(like, tag -> tag.with("conref", href));
    }

    /** An element without any content but what its document type demands. */
    public String shell(Element element, UnaryOperator<StartTag> change) {
        StartTag tag = new StartTag("<" + element.name() + "/>");
        for (String kept : element.is("topic/topic") ? List.of("id", "class") : List.of("class", "cols", "name")) {
            tag = draft.tag(element).attributes().containsKey(kept) ? tag.with(kept, element.attribute(kept)) : tag;
        }
        tag = change.apply(tag);
        Set<String> names = new HashSet<>();
        String content = element.elements().stream()
                .filter(child -> ContentModel.isRequired(element, child) && names.add(child.name()))
                .map(child -> shell(child, UnaryOperator.identity()))
                .collect(Collectors.joining());
        return content.isEmpty() ? tag.text() : tag.opened() + content + "</" + element.name() + ">";
    }

    /** The text of an element with another start tag. */
    public static String retagged(String element, UnaryOperator<StartTag> change) {
        StartTag tag = StartTag.at(element, 0);
        return change.apply(tag).text() + element.substring(tag.text().length());
    }

    /** An element's text as it must be typed in another file, for its addresses to lead to the same places. */
    public String relocated(Element element, String file) {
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

    public static StartTag relocated(Element element, StartTag typed, String file) {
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

    public static boolean isLocal(Element element, String attribute) {
        String href = element.attribute(attribute, "").strip();
        return !href.isEmpty()
                && !href.equals("-dita-use-conref-target")
                && !Address.isExternal(href)
                && !href.startsWith("/")
                && !(attribute.equals("href") && "external".equals(element.attribute("scope")));
    }

    /** Adds a reference that publishes nothing to a root map, where its document type has room for one. */
    public void addToMap(String map, String text) {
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
                        .filter(holder ->
                                ConditionalAttributes.STANDARD.stream().noneMatch(holder::has)
                                        && !holder.has("keyscope")
                                        && !"ditamap".equals(holder.attribute("format")))
                        .findFirst()
                        .orElseThrow(() ->
                                Refusal.of(map + " has no place for a resource", "Give the book a <frontmatter>.")),
                text);
    }
}
