package dev.inlay.editor.answer;

import dev.inlay.editor.state.Landings;
import dev.inlay.editor.state.View;
import dev.inlay.message.Location;
import dev.inlay.resolve.Target;
import dev.inlay.resolve.key.Key;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import dev.inlay.uses.Blocks;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reference reads as, and where it leads, in each context. */
public final class Renditions {
    private static final int LONGEST = 400;

    /** @param source the unit or address that it leads to; empty for a key that has only text */
    record Rendition(String text, String source) {}

    private Renditions() {}

    /** Each different rendition, with the contexts that have it; with none, where no context publishes the reference. */
    static Map<Rendition, Set<String>> of(View view, Pointer pointer) {
        List<Destination> destinations = Destination.of(view, pointer);
        Map<Rendition, Set<String>> found = new LinkedHashMap<>();
        for (Landings.Landing landing : landings(view, pointer)) {
            String context = landing.publication().context().name();
            Optional<Destination> destination = destinations.stream()
                    .filter(each -> each.context().isEmpty() || each.context().equals(context))
                    .filter(each -> each.key() == null
                            || each.key().unit().equals(landing.reference().unit()))
                    .findFirst();
            String text = text(landing);
            Rendition rendition = new Rendition(
                    text.isEmpty()
                            ? destination.map(each -> written(each, pointer)).orElse("")
                            : text,
                    destination.map(Renditions::source).orElse(""));
            found.computeIfAbsent(rendition, key -> new LinkedHashSet<>()).add(context);
        }
        if (found.isEmpty()) {
            for (Destination destination : destinations) {
                Set<String> contexts = found.computeIfAbsent(
                        new Rendition(written(destination, pointer), source(destination)),
                        key -> new LinkedHashSet<>());
                if (!destination.context().isEmpty()) {
                    contexts.add(destination.context());
                }
            }
        }
        return found;
    }

    /** Markdown and repaired XML have no true columns, so there a key is known by its name, and an address not at all. */
    private static List<Landings.Landing> landings(View view, Pointer pointer) {
        Location place = pointer.text().location(pointer.element().startTag().start());
        List<Landings.Landing> line = view.landings(place.file()).onLine(place.line());
        List<Landings.Landing> exact = line.stream()
                .filter(landing -> !pointer.text().isMarkdown()
                        && landing.reference().from().column() == place.column())
                .toList();
        if (!exact.isEmpty() || !pointer.isKey() || !pointer.text().isMarkdown()) {
            return exact;
        }
        String name = "." + Key.name(pointer.value());
        return line.stream()
                .filter(landing -> ("." + landing.reference().unit().fragment()).endsWith(name))
                .toList();
    }

    private static String text(Landings.Landing landing) {
        Element first = landing.content().get(0);
        if (first.is("topic/topic")) {
            return gist(first, false);
        }
        String own = landing.content().stream()
                .filter(element -> !element.is("map/topicref"))
                .map(Blocks::text)
                .collect(Collectors.joining(" "));
        if (!own.isBlank()) {
            return PlainText.brief(own, LONGEST);
        }
        return Optional.ofNullable(first.attribute("href"))
                .flatMap(landing.publication()::target)
                .map(Target::element)
                .map(target -> gist(target, false))
                .orElse("");
    }

    /** The text of a destination as it is written, for want of a resolved one. */
    private static String written(Destination destination, Pointer pointer) {
        Key key = destination.key();
        Destination.Place target = destination.target();
        Stream<String> ofKey = key == null || pointer.pulls() ? Stream.of() : Stream.of(keyText(key));
        Stream<String> ofTarget = Stream.ofNullable(target)
                .flatMap(place -> Stream.ofNullable(place.element()))
                .map(element -> gist(element, pointer.pulls()));
        return Stream.concat(ofKey, ofTarget)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The first text in a key's metadata. */
    public static String keyText(Key key) {
        return key.definition().element().first("map/topicmeta").stream()
                .flatMap(meta -> meta.find(inner -> inner.name().matches("keyword|keytext|linktext|navtitle")).stream())
                .map(inner -> PlainText.brief(inner.text(), LONGEST))
                .findFirst()
                .orElse("");
    }

    /** Its title, unless it has none or its whole text is wanted. */
    public static String gist(Element element, boolean whole) {
        Element shown = whole ? element : element.first("topic/title").orElse(element);
        return PlainText.brief(Blocks.text(shown), LONGEST);
    }

    private static String source(Destination destination) {
        Destination.Place target = destination.target();
        Key key = destination.key();
        if (target != null) {
            return target.unit().toString();
        }
        return key == null ? "" : key.definition().element().attribute("href", "");
    }
}
