package dev.inlay.rules.rewrite;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.judge.ForkDrift;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Proof;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.rewrite.edit.UnitLookup;
import dev.inlay.rules.rewrite.fork.InclusionPoint;
import dev.inlay.rules.rewrite.fork.SpentFilters;
import dev.inlay.rules.rewrite.fork.TopicFork;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Undoes forks that equal their origins again. */
public final class Merge {
    private Merge() {}

    /** Merges some forks, or with none named, all that have converged. */
    public static Result plan(DocRepo repo, List<String> units) {
        Snapshot head = Snapshot.of(repo, List.of());
        Snapshot state = head;
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Lineage> entry : UnitLookup.forks(head, units).entrySet()) {
            Lineage fork = entry.getValue();
            if (ForkDrift.isConverged(state, fork)) {
                state = merge(state, entry.getKey(), fork);
                lines.add("Merged " + fork.fork() + " into " + fork.origin() + ".");
            } else if (!units.isEmpty()) {
                throw Refusal.of(
                        "the fork " + fork.fork() + " has not converged with " + fork.origin()
                                + difference(state, fork),
                        "Nothing was written. Make the two read the same first.");
            }
        }
        return new Result(head, state, lines.isEmpty() ? "No fork has converged." : String.join("\n", lines));
    }

    private static String difference(Snapshot state, Lineage fork) {
        List<Element> ours = state.units().elements(fork.forkUnit());
        List<Element> theirs = state.units().elements(fork.originUnit());
        Reading.View words = element -> new TreeMap<>();
        return ours.isEmpty() || theirs.isEmpty()
                ? ""
                : ":\n  | "
                        + WordDiff.of(
                                Wording.tokens(Reading.of(theirs.get(0), words)),
                                Wording.tokens(Reading.of(ours.get(0), words)));
    }

    private static Snapshot merge(Snapshot state, String record, Lineage fork) {
        Draft draft = new Draft(state);
        Element copy =
                state.units().elements(fork.forkUnit()).stream().findFirst().orElse(null);
        if (copy != null && !fork.key().isEmpty()) {
            draft.remove(copy);
        } else {
            refuseIfItHoldsMore(state, fork, copy);
            draft.delete(fork.forkUnit().file());
            for (Element root : state.roots()) {
                if (!root.origin().file().equals(fork.forkUnit().file())) {
                    root.walk(element -> pointBack(draft, element, fork));
                }
            }
        }
        draft.delete(record);
        Lineage.read(state.sources(), state.sources().files(), new ArrayList<>())
                .forEach((file, child) -> {
                    if (child.origin().equals(fork.fork())) {
                        draft.put(
                                file,
                                new Lineage(
                                                child.version(),
                                                child.fork(),
                                                fork.origin(),
                                                child.mode(),
                                                child.contexts(),
                                                child.key(),
                                                child.conditions(),
                                                child.digest(),
                                                child.text(),
                                                child.removed())
                                        .bytes());
                    }
                });
        Snapshot result = SpentFilters.remove(withoutGivenIds(draft.result(), fork), fork);
        Proof.same(state, result, name -> true);
        return result;
    }

    private static void refuseIfItHoldsMore(Snapshot state, Lineage fork, @Nullable Element copy) {
        if (copy == null) {
            return;
        }
        List<Element> around = state.units().outward(copy);
        boolean more = around.stream()
                .skip(1)
                .flatMap(holder -> holder.elements().stream())
                .anyMatch(other -> !around.contains(other)
                        && !other.is("topic/title")
                        && !other.text().isBlank());
        if (more) {
            throw Refusal.of(
                    fork.forkUnit().file() + " now holds more than the fork, and merging would delete it",
                    "Nothing was written. Move the rest to another file first.");
        }
    }

    private static void pointBack(Draft draft, Element element, Lineage fork) {
        String file = element.origin().file();
        for (String attribute : Units.ADDRESSES) {
            Address target = Address.of(file, element.attribute(attribute, ""));
            if (!Snippets.isLocal(element, attribute)
                    || !target.file().equals(fork.forkUnit().file())) {
                continue;
            }
            Optional<Element> twin = twin(draft, element, fork);
            boolean pushesIntoOrigin = draft.on().units().elements(fork.forkUnit()).stream()
                    .anyMatch(copy -> !copy.find(part ->
                                    Units.replacesPartOf(part, fork.originUnit().file()))
                            .isEmpty());
            if (twin.isPresent() || (pushesIntoOrigin && InclusionPoint.isResource(element))) {
                draft.remove(element);
                twin.ifPresent(kept -> conditions(kept, fork).forEach(name -> draft.set(kept, name, null)));
                return;
            }
            String origin = fork.originUnit().file();
            draft.set(element, attribute, Snippets.href(file, new Unit(origin, target.fragment())));
            if (element.has("copy-to")
                    && Address.of(file, element.attribute("copy-to", "")).file().equals(origin)) {
                draft.set(element, "copy-to", null);
            }
        }
    }

    /** The element that the other contexts got when a reference was made to stand twice. Later forks may stand between. */
    private static Optional<Element> twin(Draft draft, Element element, Lineage fork) {
        List<Element> siblings = draft.on().units().outward(element).stream()
                .skip(1)
                .findFirst()
                .map(Element::elements)
                .orElse(List.of(element));
        for (int i = siblings.indexOf(element) - 1;
                i >= 0 && siblings.get(i).name().equals(element.name());
                i--) {
            Element other = siblings.get(i);
            boolean leadsToOrigin = fork.originUnit().equals(other.origin().unit())
                    || other.has("keyref")
                    || other.has("conkeyref")
                    || Stream.of("href", "conref", "data")
                            .anyMatch(name -> other.has(name)
                                    && Address.of(other.origin().file(), other.attribute(name, ""))
                                            .file()
                                            .equals(fork.originUnit().file()));
            if (leadsToOrigin) {
                return Optional.of(other)
                        .filter(found -> !conditions(found, fork).isEmpty());
            }
        }
        return Optional.empty();
    }

    private static List<String> conditions(Element element, Lineage fork) {
        return Reading.View.SOURCE.attributes(element).entrySet().stream()
                .filter(attribute -> fork.conditions().contains(attribute.getKey() + "=" + attribute.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The ids that a fork gave the parts of a topic go, unless another fork of it still pushes at them. */
    private static Snapshot withoutGivenIds(Snapshot state, Lineage fork) {
        Set<Address> named = new HashSet<>();
        state.roots()
                .forEach(root -> root.walk(element -> Units.ADDRESSES.stream()
                        .filter(element::has)
                        .forEach(name -> named.add(Address.of(root.origin().file(), element.attribute(name, ""))))));
        Draft draft = new Draft(state);
        state.units().elements(fork.originUnit()).stream()
                .flatMap(topic -> topic.find(TopicFork::hasGivenId).stream())
                .filter(part -> !named.contains(
                        new Address(part.origin().file(), part.origin().topic() + "/" + part.attribute("id"))))
                .forEach(part -> draft.set(part, "id", null));
        return draft.result();
    }
}
