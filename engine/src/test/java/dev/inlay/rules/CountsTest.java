package dev.inlay.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.SourceText;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Ownership;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Edits every reused element and topic at once, and holds each count of {@code check} against that of {@code uses}. For
 * a real manual: {@code -Dinlay.manual=DIR}.
 */
class CountsTest {
    @Test
    void anEditOfAWholeUnitReachesAsManyUsesAsTheUnitHas() {
        Snapshot base =
                Snapshot.of(DocRepo.open(Path.of(System.getProperty("inlay.manual", "../example-docs"))), List.of());
        Backpointers backpointers = Backpointers.of(new DocSet(base.publications()), Ownership.of(base.repo()));
        Map<Unit, Integer> expected = new TreeMap<>();
        Map<String, List<Integer>> offsets = new HashMap<>();
        for (Unit unit : backpointers.units()) {
            List<Element> elements = unit.isKey() ? List.of() : base.units().elements(unit);
            if (elements.size() == 1
                    && hasOwnContent(elements.get(0))
                    && isReferredTo(unit, elements.get(0), backpointers)) {
                expected.put(unit, backpointers.count(unit));
                offsets.computeIfAbsent(unit.file(), file -> new ArrayList<>())
                        .add(elements.get(0).origin().end());
            }
        }
        Map<String, byte[]> edited = new HashMap<>();
        offsets.forEach((file, ends) -> {
            SourceText source = base.units().text(file).orElseThrow();
            StringBuilder text = new StringBuilder(source.text());
            ends.stream()
                    .sorted(Comparator.reverseOrder())
                    .forEach(end -> text.insert(source.text().lastIndexOf("</", end - 1), " quokka"));
            edited.put(file, source.encode(text.toString()));
        });
        Review review = new Review(
                new Call(null, "nobody", Map.of(), false),
                new Base("0".repeat(40), "test", "", Map.of(), Set.of(), Set.of()),
                base,
                base.over(edited, Set.of()));
        Map<Unit, Integer> counted = new TreeMap<>();
        Check.of(review).changes().forEach(change -> counted.put(change.unit(), change.uses()));
        System.out.println(expected.size() + " units");
        assertThat(expected).hasSizeGreaterThan(20);
        assertThat(expected.keySet().stream()
                        .filter(unit -> !expected.get(unit).equals(counted.get(unit)))
                        .map(unit -> unit + ": uses " + expected.get(unit) + ", check " + counted.get(unit)))
                .isEmpty();
    }

    private static boolean hasOwnContent(Element element) {
        return element.origin().start() >= 0
                && !element.origin().topic().isEmpty()
                && !element.children().isEmpty()
                && Stream.of("conref", "conkeyref", "keyref").noneMatch(element::has);
    }

    private static boolean isReferredTo(Unit unit, Element element, Backpointers backpointers) {
        return backpointers.uses(unit).stream()
                .anyMatch(use -> use.content().references().stream()
                                .anyMatch(reference -> reference.unit().equals(unit)
                                        && reference.kind().isInclusion())
                        || (element.is("topic/topic")
                                && use.kind() == Reference.Kind.TOPICREF
                                && use.via().stream()
                                        .noneMatch(outer -> outer.file().equals(unit.file()))));
    }
}
