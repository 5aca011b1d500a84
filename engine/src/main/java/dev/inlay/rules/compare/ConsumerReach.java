package dev.inlay.rules.compare;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.Use;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import dev.inlay.uses.Consumers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a change to a library does to the doc repos that consume it. Their contexts cannot be resolved here, so any edit
 * of a unit's source counts as reaching all their uses of it.
 */
public final class ConsumerReach {
    private final Comparison comparison;
    private final List<Context> contexts;
    private final Map<Unit, List<Use>> uses = new TreeMap<>();

    public ConsumerReach(Comparison comparison) {
        this.comparison = comparison;
        Consumers consumers = Consumers.read(comparison.before().repo());
        this.contexts = consumers.contexts();
        consumers.uses().stream()
                .filter(use -> use.kind().isInclusion())
                .forEach(use -> uses.computeIfAbsent(
                                new Unit(
                                        comparison.renamed(use.unit().file()),
                                        use.unit().fragment()),
                                unit -> new ArrayList<>())
                        .add(use));
    }

    public List<Context> contexts() {
        return contexts;
    }

    /** The consumers' inclusions of a unit. */
    public List<Use> uses(Unit unit) {
        return uses.getOrDefault(unit, List.of());
    }

    /** Whether a consumer refers to the unit itself, and not only to something around it. */
    public boolean refersTo(Unit unit) {
        return uses(unit).stream().anyMatch(ConsumerReach::isDirect);
    }

    public static boolean isDirect(Use use) {
        Unit last = use.via().isEmpty() ? null : use.via().get(use.via().size() - 1);
        return use.kind() == Reference.Kind.TOPICREF
                ? !use.unit().fragment().contains("/")
                : last == null
                        || !last.file().equals(use.unit().file())
                        || use.unit().isKey();
    }

    /** Adds the consumers' uses to the reach of each edited unit. */
    public void extend(Map<Unit, Reach> reaches) {
        uses.forEach((unit, all) -> {
            Unit old = all.get(0).unit();
            if ((unit.isKey() || comparison.changedFiles().contains(unit.file()))
                    && (refersTo(unit) || reaches.containsKey(unit))
                    && comparison.before().units().exists(old)
                    && comparison.after().units().exists(unit)) {
                Reading before = reading(comparison.before(), old, unit, reaches);
                Reading after = reading(comparison.after(), unit, unit, reaches);
                for (Use use : before.sameAs(after) ? List.<Use>of() : all) {
                    Difference difference = new Difference(
                            use.context(),
                            "",
                            "",
                            List.of(new Difference.Step(before, after)),
                            List.of(use.topic().file()));
                    reaches.computeIfAbsent(unit, Reach::new).add(difference, List.of(use));
                }
            }
        });
    }

    /** A unit's source without the reused units inside it, which are judged by themselves. */
    private Reading reading(Snapshot state, Unit unit, Unit named, Map<Unit, Reach> reaches) {
        List<Element> elements = state.units().elements(unit);
        List<? extends Node> content =
                elements.isEmpty() ? List.of(new Text(state.units().digest(unit))) : elements;
        return Reading.of(
                Vocabulary.create("ph", new Origin(unit.file(), 1, 1, 1, -1, -1, "", null), List.copyOf(content)),
                new Reading.View() {
                    @Override
                    public SortedMap<String, String> attributes(Element element) {
                        return SOURCE.attributes(element.with("id", null));
                    }

                    @Override
                    public boolean showsTrailingBlanks() {
                        return false;
                    }

                    @Override
                    public boolean shows(Element parent, Element child) {
                        Unit own = child.origin().unit();
                        Unit inner = own == null ? named : new Unit(named.file(), own.fragment());
                        return elements.contains(child)
                                || inner.equals(named)
                                || uses(inner).isEmpty()
                                || !comparison.after().units().exists(inner)
                                || !(refersTo(inner) || reaches.containsKey(inner));
                    }
                });
    }

    /** The units that consumers refer to, and that are gone. A file may move, since consumers come by keys. */
    public List<Finding> broken() {
        List<Finding> findings = new ArrayList<>();
        uses.forEach((unit, all) -> {
            if (refersTo(unit)
                    && comparison.before().units().exists(all.get(0).unit())
                    && !comparison.after().units().exists(unit)) {
                Message message = Message.of(
                        ForkRule.BROKEN_USE,
                        comparison.before().units().location(all.get(0).unit()),
                        unit + " was deleted or renamed, but other doc repos use it",
                        "It is used at:\n"
                                + all.stream()
                                        .map(use -> "  " + use.location())
                                        .distinct()
                                        .collect(Collectors.joining("\n"))
                                + "\nPut it back until they have stopped.");
                findings.add(new Finding(
                        message.in(all.stream().map(Use::context).distinct().toList()), unit, null, List.of()));
            }
        });
        return findings;
    }
}
