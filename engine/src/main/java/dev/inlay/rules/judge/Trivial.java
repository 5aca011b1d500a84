package dev.inlay.rules.judge;

import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Difference;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.SlipProof;
import dev.inlay.rules.text.Token;
import dev.inlay.rules.text.Triviality;
import dev.inlay.rules.text.WordCounts;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges whether an edit only mends slips, and whether it may be accepted as trivial. */
public final class Trivial {
    private final Snapshot base;
    private @Nullable WordCounts counts;

    /** @param base the state whose words tell which are rare and which are common */
    public Trivial(Snapshot base) {
        this.base = base;
    }

    /** Whether every context reads only that slips were mended. Such an edit needs no decision. */
    public boolean isSlip(Reach reach) {
        return asRead(reach, false).isEmpty();
    }

    /** The same for two versions of a source. */
    public boolean isSlip(Element before, Element after) {
        return new SlipProof(this::counts, false)
                .objection(tokens(List.of(before)), tokens(List.of(after)), after.attribute("xml:lang", ""))
                .isEmpty();
    }

    /** Why an edit cannot be accepted as trivial; empty if it only mends slips, or English grammar. */
    public Optional<String> objection(Comparison comparison, Reach reach) {
        return guard(comparison, reach).or(() -> beyondMends(reach));
    }

    /** Whether there is no {@link #objection}. Most edits fail at their first words, long before the guards have read all. */
    public boolean isTrivial(Comparison comparison, Reach reach) {
        return beyondMends(reach).isEmpty() && guard(comparison, reach).isEmpty();
    }

    private Optional<String> beyondMends(Reach reach) {
        return isSlip(reach) ? Optional.empty() : foreign(reach).or(() -> asRead(reach, true));
    }

    private Optional<String> asRead(Reach reach, boolean grammar) {
        if (reach.differences().isEmpty()) {
            return Optional.of("a whole unit");
        }
        Set<List<String>> seen = new HashSet<>();
        for (Difference difference : reach.differences()) {
            Difference.Step block = Reach.block(difference);
            if (block.before() == null || block.after() == null) {
                return Optional.of("a whole <" + block.element().name() + ">");
            }
            String language = language(difference);
            Optional<String> found =
                    seen.add(List.of(block.before().canonical(), block.after().canonical(), language))
                            ? new SlipProof(this::counts, grammar)
                                    .objection(Reach.tokens(block.before()), Reach.tokens(block.after()), language)
                            : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The innermost {@code xml:lang}; else that of the root map. */
    private String language(Difference difference) {
        return difference.path().stream()
                .map(step -> step.element().attribute("xml:lang", ""))
                .filter(tag -> !tag.isEmpty())
                .reduce((outer, inner) -> inner)
                .or(() -> base.context(difference.context())
                        .flatMap(context -> base.units().root(context.map()))
                        .map(map -> map.attribute("xml:lang", "")))
                .orElse("");
    }

    private WordCounts counts() {
        if (counts == null) {
            WordCounts all = new WordCounts();
            Stream.concat(
                            base.roots().stream().map(root -> root.origin().file()),
                            base.publications().stream()
                                    .flatMap(publication -> publication.read().stream())
                                    .filter(file -> Documents.Syntax.of("", file) == Documents.Syntax.MARKDOWN))
                    .distinct()
                    .flatMap(file -> base.units().root(file).stream())
                    .forEach(root -> root.walk(element -> element.children().stream()
                            .filter(Text.class::isInstance)
                            .forEach(text -> all.add(text.text()))));
            counts = all;
        }
        return counts;
    }

    /** What the edit touches that is never trivial, as it was typed or as a context reads it. A decision of format version 1 asked no more. */
    static Optional<String> guard(Comparison comparison, Reach reach) {
        Unit unit = reach.unit();
        List<Element> now = comparison.after().units().elements(unit);
        List<Element> old =
                comparison.before().units().elements(new Unit(comparison.oldName(unit.file()), unit.fragment()));
        if (now.isEmpty() || old.isEmpty() || now.get(0).type().base().isEmpty()) {
            return Optional.of("a picture, code, a filter or a whole unit");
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

    /** Only a proven slip is trivial in a language whose grammar and negations Inlay does not know. */
    private Optional<String> foreign(Reach reach) {
        return reach.differences().stream()
                .map(this::language)
                .filter(tag -> !tag.toLowerCase(Locale.ROOT).matches("(en([-_].*)?)?"))
                .findFirst()
                .map(tag -> "a language whose grammar Inlay does not know (" + tag + ")");
    }

    private static List<Token> tokens(List<Element> elements) {
        return elements.stream()
                .flatMap(element -> Wording.tokens(Reading.ofSource(element)).stream())
                .toList();
    }
}
