package dev.inlay.rules.judge;

import dev.inlay.resolve.Use;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.ConsumerReach;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.compare.Reaches;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.records.AcceptedEdit;
import dev.inlay.rules.records.Digest;
import dev.inlay.rules.text.Patch;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The edited units between two states, and each one's edit in the form in which a decision is bound to it. */
public final class EditedUnits {
    private final Comparison comparison;
    private final ConsumerReach consumers;
    private @Nullable Reaches reaches;
    private @Nullable List<Reach> all;
    private final Map<String, Patch.Changes> changes = new HashMap<>();
    private final Map<FileIn, List<Extent>> extents = new HashMap<>();

    public EditedUnits(Comparison comparison) {
        this.comparison = comparison;
        this.consumers = new ConsumerReach(comparison);
    }

    public Comparison comparison() {
        return comparison;
    }

    public ConsumerReach consumers() {
        return consumers;
    }

    /** Each unit whose edit changes resolved content. */
    public List<Reach> all() {
        if (all == null) {
            all = comparison.changedFiles().isEmpty()
                    ? List.of()
                    : List.copyOf(reaches().all());
        }
        return all;
    }

    private Reaches reaches() {
        if (reaches == null) {
            reaches = new Reaches(comparison, consumers);
        }
        return reaches;
    }

    /**
     * An edit in the form that a decision stores.
     *
     * @param returned the sentences that a fork took out, and that the edit may bring back
     */
    public AcceptedEdit bind(Reach reach, List<String> returned) {
        List<AcceptedEdit.FilePatch> patches = new ArrayList<>();
        for (String file : patchableFiles(reach.unit())) {
            patches.add(
                    new AcceptedEdit.FilePatch(file, patch(reach.unit(), file).hunks()));
        }
        return new AcceptedEdit(
                reach.unit().toString(),
                List.copyOf(reach.contexts()),
                digest(reach, false),
                digest(reach, true),
                newUses(reach),
                newUnits(reach),
                returned,
                patches);
    }

    /** Of a unit's content and its own conditions, before the edit or after it. */
    String digest(Reach reach, boolean after) {
        Units units = (after ? comparison.after() : comparison.before()).units();
        Unit unit = after ? reach.unit() : comparison.old(reach.unit());
        return Digest.of(content(reach, after)
                + units.elements(unit).stream()
                        .flatMap(element ->
                                ConditionalAttributes.STANDARD.stream().map(name -> element.attribute(name, "")))
                        .toList());
    }

    /** Of its content alone, as format version 1 has it. A range is bound with all that stands beside its first element. */
    public String content(Reach reach, boolean after) {
        Units units = (after ? comparison.after() : comparison.before()).units();
        Unit unit = after ? reach.unit() : comparison.old(reach.unit());
        return units.elements(unit).stream()
                .filter(first -> reach.isRange(comparison.after().units()))
                .flatMap(first -> units.outward(first).stream().skip(1))
                .findFirst()
                .map(Units::digest)
                .orElseGet(() -> units.digest(unit));
    }

    /** Of all its uses and of those reached, as format version 1 has it. */
    public String allUses(Reach reach) {
        Function<List<Use>, String> identities = uses -> uses.stream()
                .map(use -> use.context() + " " + use.topic() + " " + use.via())
                .sorted()
                .collect(Collectors.joining("\n"));
        return Digest.of(
                identities.apply(reaches().uses(reach.unit())) + "\nreached\n" + identities.apply(reach.uses()));
    }

    /** The uses that the change itself adds, by context and topic. Those that come with the base are no part of it. */
    List<String> newUses(Reach reach) {
        Map<String, Integer> balance = new HashMap<>();
        for (Use use : reaches().oldUses(reach.unit())) {
            balance.merge(use.context() + " " + comparison.renamed(use.topic().file()), -1, Integer::sum);
        }
        List<String> added = new ArrayList<>();
        for (Use use : reaches().uses(reach.unit())) {
            String place = use.context() + " " + use.topic().file();
            int more = balance.merge(place, 1, Integer::sum);
            if (more > 0) {
                added.add(brief(place + " " + more));
            }
        }
        return added.stream().sorted().toList();
    }

    /** A new topic differs from nothing, so the edit that brings it in answers for its content. */
    List<String> newUnits(Reach reach) {
        Units before = comparison.before().units();
        return reach.differences().stream()
                .filter(difference -> difference.last().after() != null)
                .flatMap(difference ->
                        difference
                                .last()
                                .element()
                                .find(element -> !element.references().isEmpty())
                                .stream())
                .flatMap(element -> element.references().stream())
                .filter(reference -> reference.kind().isInclusion())
                .map(Reference::unit)
                .distinct()
                .filter(unit -> !unit.equals(reach.unit()) && isNew(unit, before))
                .map(unit -> brief(comparison.after().units().digest(unit)))
                .distinct()
                .sorted()
                .toList();
    }

    /** An element that was only given an id is not new. */
    private boolean isNew(Unit unit, Units before) {
        return !before.exists(comparison.old(unit))
                && comparison.after().units().elements(unit).stream()
                        .noneMatch(element -> comparison
                                .edits(element.origin().file())
                                .counterpart(element)
                                .isPresent());
    }

    private static String brief(String text) {
        return Digest.of(text).substring(0, 12);
    }

    /** The edited files that hold a unit; none unless each of them is text in both states. */
    public List<String> patchableFiles(Unit unit) {
        Stream<String> holding = !unit.isKey()
                ? Stream.of(unit.file())
                : Stream.of(comparison.before(), comparison.after())
                        .flatMap(state -> state.units().elements(unit).stream())
                        .map(definition ->
                                comparison.renamed(definition.origin().file()));
        List<String> files = holding.distinct()
                .filter(comparison.changedFiles()::contains)
                .sorted()
                .toList();
        return files.stream()
                        .allMatch(file -> oldText(file).isPresent()
                                && text(comparison.after(), file).isPresent())
                ? files
                : List.of();
    }

    /** A file's text before the change, by its new path. */
    Optional<String> oldText(String file) {
        return text(comparison.before(), comparison.oldName(file));
    }

    /** With plain line ends, so that a patch holds on every system. */
    public static Optional<String> text(Snapshot state, String file) {
        return state.sources().exists(file)
                ? state.units().text(file).map(source -> source.text().replace("\r\n", "\n"))
                : Optional.empty();
    }

    /** The changes to a file, but for those that belong to another edited unit. */
    public Patch patch(Unit unit, String file) {
        List<Extent> old = extents(comparison.before(), comparison.oldName(file), comparison::old);
        List<Extent> now = extents(comparison.after(), file, UnaryOperator.identity());
        return Patch.of(
                changesOf(file),
                span -> innermost(now, span.newStart(), span.newEnd()).equals(Optional.of(unit))
                        || innermost(old, span.oldStart(), span.oldEnd())
                                .or(() -> innermost(now, span.newStart(), span.newEnd()))
                                .orElse(unit)
                                .equals(unit));
    }

    private Patch.Changes changesOf(String file) {
        return changes.computeIfAbsent(
                file,
                key -> Patch.Changes.between(
                        oldText(file).orElseThrow(),
                        text(comparison.after(), file).orElseThrow()));
    }

    /** Where an edited unit stands in its file's {@link #text}. */
    private record Extent(Unit unit, int start, int end) {}

    private record FileIn(Snapshot state, String file) {}

    private List<Extent> extents(Snapshot state, String file, UnaryOperator<Unit> address) {
        return extents.computeIfAbsent(new FileIn(state, file), key -> findExtents(state, file, address));
    }

    private List<Extent> findExtents(Snapshot state, String file, UnaryOperator<Unit> address) {
        String typed = state.units().text(file).orElseThrow().text();
        IntUnaryOperator plain =
                offset -> typed.substring(0, offset).replace("\r\n", "\n").length();
        return all().stream()
                .map(Reach::unit)
                .filter(unit -> unit.isKey() || address.apply(unit).file().equals(file))
                .flatMap(unit -> state.units().elements(address.apply(unit)).stream()
                        .map(Element::origin)
                        .filter(origin -> origin.file().equals(file) && origin.start() >= 0)
                        .map(origin ->
                                new Extent(unit, plain.applyAsInt(origin.start()), plain.applyAsInt(origin.end()))))
                .toList();
    }

    /** An empty stretch at an element's edge is outside it. */
    private static Optional<Unit> innermost(List<Extent> extents, int start, int end) {
        return extents.stream()
                .filter(extent ->
                        extent.start <= start && end <= extent.end && start < extent.end && extent.start < end)
                .min(Comparator.comparingInt(extent -> extent.end - extent.start))
                .map(Extent::unit);
    }
}
