package dev.inlay.resolve.content;

import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Turns {@code <data name="inlay-query" value="NAME"/>} into a list of links. Other DITA tools pass over that element. */
public final class QueryLists {
    private final Function<String, List<Unit>> answers;
    private final Set<Element> asked = ConcurrentHashMap.newKeySet();

    public QueryLists(Function<String, List<Unit>> answers) {
        this.answers = answers;
    }

    /** The unresolved list for an element that asks for one, if there is anything to list. */
    Optional<Element> fill(Element element) {
        if (!element.is("topic/data") || !"inlay-query".equals(element.attribute("name"))) {
            return Optional.empty();
        }
        asked.add(element);
        Origin origin = element.origin();
        List<Element> items = answers.apply(element.attribute("value", "")).stream()
                .map(unit -> Vocabulary.create("xref", origin, List.of())
                        .with(
                                "href",
                                Address.relative(origin.file(), new Address(unit.file(), unit.fragment()).href())))
                .map(link -> Vocabulary.create("li", origin, List.of(link)))
                .toList();
        return items.isEmpty() ? Optional.empty() : Optional.of(Vocabulary.create("ul", origin, items));
    }

    public List<Element> asked() {
        return asked.stream().sorted(Comparator.comparing(Element::location)).toList();
    }
}
