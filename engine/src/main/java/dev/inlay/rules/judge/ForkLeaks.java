package dev.inlay.rules.judge;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.records.Lineage;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the contexts that get a fork which was not made for them, because their filters know nothing of its condition. */
public final class ForkLeaks {
    private ForkLeaks() {}

    public static List<Finding> findings(Comparison comparison, Collection<Lineage> forks) {
        List<Finding> findings = new ArrayList<>();
        for (Context context : forks.isEmpty() || comparison.changedFiles().isEmpty()
                ? List.<Context>of()
                : comparison.after().contexts()) {
            Optional<Context> old =
                    comparison.before().context(context.name()).filter(known -> !comparison.isNew(known.name()));
            if (context.rev() != null
                    || old.filter(known -> !comparison.mayDiffer(known)).isPresent()) {
                continue;
            }
            for (Lineage fork : forks) {
                Optional<String> leak = leak(comparison.after(), context, fork);
                if (leak.isPresent()
                        && old.flatMap(known -> leak(comparison.before(), known, fork))
                                .isEmpty()) {
                    findings.add(finding(context, fork, leak.get()));
                }
            }
        }
        return findings;
    }

    private static Finding finding(Context context, Lineage fork, String what) {
        String names = String.join("-", new TreeSet<>(fork.contexts()));
        String remedy = "The fork is for " + String.join(", ", fork.contexts()) + ". Give " + context.name()
                + " a filter that tells the two apart as those of the other contexts do."
                + "\nWhere the fork made its own condition, exclude \"only-" + names
                + "\" for the original; for the fork, include it and exclude \"not-" + names + "\".";
        return new Finding(
                Message.of(
                                ForkRule.FORK_LEAK,
                                context.location(),
                                "the context " + context.name() + " publishes " + what,
                                remedy)
                        .in(List.of(context.name())),
                fork.forkUnit(),
                null,
                List.of());
    }

    private static Optional<String> leak(Snapshot state, Context context, Lineage fork) {
        Publication publication = state.publication(context);
        if (!publication.read().contains(fork.forkUnit().file())) {
            return Optional.empty();
        }
        if (!fork.conditions().isEmpty() && publishesTwins(publication, fork)) {
            return Optional.of("both " + fork.origin() + " and its fork " + fork.fork());
        }
        boolean meant = fork.contexts().contains(context.name())
                || fork.contexts().stream()
                        .flatMap(name -> state.context(name).stream())
                        .anyMatch(chosen ->
                                !chosen.filters().isEmpty() && chosen.filters().equals(context.filters()));
        return !meant && comesByDefault(state, publication, fork)
                ? Optional.of("the fork " + fork.fork() + " of " + fork.origin())
                : Optional.empty();
    }

    /** Twins stand side by side, and the first has the condition that the fork gave it. */
    private static boolean publishesTwins(Publication publication, Lineage fork) {
        return Stream.concat(
                        Stream.of(publication.map()),
                        publication.pages().stream().map(Page::root))
                .flatMap(root -> root.find(parent -> !parent.isInert()).stream())
                .map(Element::elements)
                .anyMatch(siblings -> {
                    boolean afterOrigin = false;
                    for (Element sibling : siblings) {
                        if (afterOrigin && comesFrom(sibling, fork.forkUnit())) {
                            return true;
                        }
                        afterOrigin |= comesFrom(sibling, fork.originUnit())
                                && fork.conditions().stream()
                                        .map(condition -> condition.split("=", 2))
                                        .anyMatch(parts -> sibling.has(parts[0]));
                    }
                    return false;
                });
    }

    private static boolean comesFrom(Element element, Unit unit) {
        return Stream.concat(
                                Stream.ofNullable(element.origin().unit()),
                                element.references().stream()
                                        .filter(reference -> reference.kind().isInclusion())
                                        .map(Reference::unit))
                        .anyMatch(unit::equals)
                || (unit.fragment().isEmpty() && element.origin().file().equals(unit.file()));
    }

    /** Whether what leads to the fork is kept only because no filter of the context names its condition. */
    private static boolean comesByDefault(Snapshot state, Publication publication, Lineage fork) {
        String only = "only-" + String.join("-", new TreeSet<>(fork.contexts()));
        boolean decided = publication.context().filters().stream()
                .flatMap(file -> state.units().root(file).stream())
                .flatMap(root -> root.elements().stream())
                .anyMatch(prop -> only.equals(prop.attribute("val")));
        return !decided
                && publication.read().stream()
                        .flatMap(file -> state.units().root(file).stream())
                        .flatMap(root -> root
                                .find(element -> ConditionalAttributes.STANDARD.stream()
                                        .anyMatch(name -> only.equals(element.attribute(name))))
                                .stream())
                        .anyMatch(element -> !publication.excludes(element)
                                && leadsTo(element, fork.forkUnit())
                                && isPublished(publication, element));
    }

    private static boolean leadsTo(Element element, Unit fork) {
        return fork.equals(element.origin().unit())
                || Units.ADDRESSES.stream()
                        .anyMatch(name -> element.has(name)
                                && Address.of(element.origin().file(), element.attribute(name, ""))
                                        .file()
                                        .equals(fork.file()));
    }

    /** A topic that is only reused from may hold the reference in a part that the context does not get. */
    private static boolean isPublished(Publication publication, Element element) {
        return element.is("map/topicref")
                || publication.uses().stream()
                        .flatMap(use -> use.content().references().stream())
                        .anyMatch(reference -> reference.from().equals(element.origin()));
    }
}
