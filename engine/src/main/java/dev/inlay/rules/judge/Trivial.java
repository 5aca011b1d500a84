package dev.inlay.rules.judge;

import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.Token;
import dev.inlay.rules.text.Triviality;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Judges whether an edit may be accepted as trivial, both as it was typed and as each context reads it. */
public final class Trivial {
    private Trivial() {}

    public static Optional<String> objection(Comparison comparison, Reach reach) {
        Unit unit = reach.unit();
        List<Element> now = comparison.after().units().elements(unit);
        List<Element> old =
                comparison.before().units().elements(new Unit(comparison.oldName(unit.file()), unit.fragment()));
        if (now.isEmpty() || old.isEmpty() || now.get(0).type().base().isEmpty()) {
            return Optional.of("a picture, code, a filter or a whole unit");
        }
        Optional<String> language = comparison.after().units().outward(now.get(0)).stream()
                .map(element -> element.attribute("xml:lang", ""))
                .filter(tag -> !tag.isEmpty())
                .findFirst()
                .filter(tag -> !tag.toLowerCase(Locale.ROOT).matches("en([-_].*)?"));
        if (language.isPresent()) {
            return Optional.of("a language whose negations Inlay does not know (" + language.get() + ")");
        }
        Set<List<String>> seen = new HashSet<>();
        return Triviality.objection(tokens(old), tokens(now))
                .or(() -> reach.differences().stream()
                        .map(Reach::block)
                        .filter(step -> seen.add(Stream.of(step.before(), step.after())
                                .map(side -> side == null ? "" : side.canonical())
                                .toList()))
                        .flatMap(step ->
                                Triviality.objection(Reach.tokens(step.before()), Reach.tokens(step.after())).stream())
                        .findFirst());
    }

    private static List<Token> tokens(List<Element> elements) {
        return elements.stream()
                .flatMap(element -> Wording.tokens(Reading.ofSource(element)).stream())
                .toList();
    }
}
