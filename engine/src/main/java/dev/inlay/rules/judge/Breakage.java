package dev.inlay.rules.judge;

import dev.inlay.config.Context;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.rules.Call;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Difference;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.compare.ResolvedView;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The faults in the content that a change brings, and among them the uses of units that it deleted or renamed. */
public final class Breakage {
    private static final List<String> POINTERS =
            List.of("href", "conref", "conrefend", "conkeyref", "keyref", "data", "datakeyref");

    private final Comparison comparison;
    private final Map<Unit, List<Message>> broken = new TreeMap<>();
    private final List<Message> others = new ArrayList<>();
    private final Map<Publication, Map<String, List<Reference>>> references = new HashMap<>();

    public Breakage(Comparison comparison) {
        this.comparison = comparison;
        if (comparison.changedFiles().isEmpty()) {
            return;
        }
        List<Message> old = new ArrayList<>();
        List<Message> now = new ArrayList<>();
        comparison.after().contexts().stream()
                .filter(context -> comparison.isNew(context.name()))
                .forEach(context -> now.addAll(messages(comparison.after(), context)));
        boolean hasNewContext = !now.isEmpty();
        Set<String> schemas = comparison.after().repo().settings().schematron().keySet();
        boolean hasNewRules =
                !comparison.before().repo().settings().schematron().keySet().containsAll(schemas)
                        || !Collections.disjoint(comparison.after().schematronFiles(), comparison.changedFiles());
        for (Context context : comparison.before().contexts()) {
            if (hasNewContext || hasNewRules || comparison.mayDiffer(context)) {
                old.addAll(messages(comparison.before(), context));
                comparison.now(context).ifPresent(successor -> now.addAll(messages(comparison.after(), successor)));
            }
        }
        List<Message> fresh = new ArrayList<>(new NewFaults(comparison, old).among(now));
        // A link that was dead in one context already may have died in another.
        for (Context context : comparison.before().contexts()) {
            if (comparison.mayDiffer(context)) {
                fresh.addAll(new NewFaults(comparison, deadLinks(old, context)).among(deadLinks(now, context)));
            }
        }
        for (Message message : Message.merged(fresh)) {
            lost(message)
                    .ifPresentOrElse(
                            unit -> broken.computeIfAbsent(unit, key -> new ArrayList<>())
                                    .add(message),
                            () -> others.add(message));
        }
    }

    private static List<Message> deadLinks(List<Message> messages, Context context) {
        return messages.stream()
                .filter(message -> message.rule() == ResolveRule.DEAD_LINK
                        && message.contexts().contains(context.name()))
                .toList();
    }

    /** Where the settings make every dead link an error, or switch them off, a new one stays under that rule. */
    private Message asBrokenLink(Message message) {
        Map<String, Severity> set = comparison.before().repo().settings().severities();
        Severity forAll = set.getOrDefault(ResolveRule.DEAD_LINK.id(), Severity.WARNING);
        boolean stays =
                forAll == Severity.ERROR || (forAll == Severity.OFF && !set.containsKey(ForkRule.BROKEN_LINK.id()));
        return message.rule() != ResolveRule.DEAD_LINK || stays
                ? message
                : Message.of(
                                ForkRule.BROKEN_LINK,
                                message.location(),
                                "the change makes a link dead: " + message.text(),
                                message.remedy())
                        .in(message.contexts());
    }

    private static List<Message> messages(Snapshot state, Context context) {
        return state.messages(context);
    }

    /** The unit that the faulty reference reached at the base, if it is gone. */
    private Optional<Unit> lost(Message message) {
        Optional<Element> referrer = comparison.after().units().at(message.location());
        if (referrer.isEmpty() || message.severity() != Severity.ERROR) {
            return Optional.empty();
        }
        return message.contexts().stream()
                .flatMap(name -> comparison.before().context(name).stream())
                .flatMap(context -> referencesOf(comparison.before().publication(context))
                        .getOrDefault(comparison.oldName(message.location().file()), List.of())
                        .stream())
                .filter(reference -> comparison
                        .before()
                        .units()
                        .at(reference.from().location())
                        .filter(old -> pointers(old).equals(pointers(referrer.get())))
                        .isPresent())
                .map(Reference::unit)
                .filter(unit -> !comparison.after().units().exists(unit) && !isMalformed(unit))
                .findFirst();
    }

    private Map<String, List<Reference>> referencesOf(Publication publication) {
        return references.computeIfAbsent(
                publication,
                key -> Stream.concat(
                                publication.map().find(element -> true).stream(),
                                publication.uses().stream().map(Use::content))
                        .flatMap(element -> element.references().stream())
                        .filter(reference -> reference.kind().isInclusion())
                        .distinct()
                        .collect(Collectors.groupingBy(
                                reference -> reference.from().file())));
    }

    private static List<String> pointers(Element element) {
        return POINTERS.stream().map(name -> element.attribute(name, "")).toList();
    }

    private boolean isMalformed(Unit unit) {
        return !unit.isKey()
                && comparison.after().sources().exists(unit.file())
                && comparison.after().units().root(unit.file()).isEmpty()
                && comparison.before().units().root(unit.file()).isPresent();
    }

    /** Whether a reach is only the gap that a fault leaves, so that no decision should be asked for it. */
    public boolean explains(Reach reach) {
        return broken.keySet().stream().map(comparison::renamed).anyMatch(reach.unit()::equals)
                || broken.keySet().stream()
                        .anyMatch(unit -> !unit.isKey()
                                && unit.file().equals(reach.unit().file())
                                && !comparison.after().sources().exists(unit.file()))
                || isMalformed(reach.unit())
                || reach.differences().stream().allMatch(Breakage::isGap);
    }

    private static boolean isGap(Difference difference) {
        Element element = difference.last().element();
        return difference.last().after() != null
                && element.find(ResolvedView::isGap).stream()
                        .anyMatch(
                                gap -> gap.text().strip().equals(element.text().strip()));
    }

    public List<Finding> findings(Call call) {
        List<Finding> findings = new ArrayList<>();
        broken.forEach((unit, faults) -> findings.add(brokenUse(call, unit, faults)));
        others.forEach(message -> findings.add(Finding.of(asBrokenLink(message))));
        return findings;
    }

    private Finding brokenUse(Call call, Unit unit, List<Message> faults) {
        Unit renamed = comparison.renamed(unit);
        String places = faults.stream()
                .map(fault -> "  " + fault.location())
                .distinct()
                .collect(Collectors.joining("\n", "It is used at:\n", ""));
        List<String> contexts = faults.stream()
                .flatMap(fault -> fault.contexts().stream())
                .distinct()
                .sorted()
                .toList();
        Location first = faults.get(0).location();
        if (renamed.equals(unit) || !comparison.after().units().exists(renamed)) {
            Message deleted = Message.of(
                    ForkRule.BROKEN_USE,
                    first,
                    unit + " was deleted, but is still in use",
                    places + "\nPut it back, or remove these uses.");
            return new Finding(deleted.in(contexts), unit, null, List.of());
        }
        Message moved = Message.of(
                ForkRule.BROKEN_USE, first, unit + " was renamed to " + renamed + ", but is still in use", places);
        String command = renamed.file().equals(unit.file())
                ? call.move(unit, renamed)
                : call.move(Unit.ofFile(unit.file()), Unit.ofFile(renamed.file()));
        return new Finding(
                moved.in(contexts),
                unit,
                null,
                List.of(new Finding.Way("Undo the rename, then let Inlay rewrite the uses", command)));
    }
}
