package dev.inlay.rules.rewrite.edit;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import dev.inlay.uses.UnitAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds what a {@link UnitAddress} names in one state of a doc repo. */
public final class UnitLookup {
    private UnitLookup() {}

    /** An address; a topic's file stands for the topic. It need not exist. */
    public static Unit unit(Snapshot state, String typed) {
        Unit unit = UnitAddress.read(state.repo(), typed).unit();
        if (unit.isKey()) {
            return unit;
        }
        String file = unit.file();
        return unit.fragment().isEmpty() && !state.units().holdsSeveral(file)
                ? state.units().whole(file)
                : unit;
    }

    /** The element at {@code file:line:column}, or the smallest block at {@code file:line}; empty for any other form. */
    public static Optional<Element> place(Snapshot state, String typed) {
        UnitAddress address = UnitAddress.read(state.repo(), typed);
        if (!address.isPlace()) {
            return Optional.empty();
        }
        String file = address.unit().file();
        int line = address.line();
        Optional<Element> exact = state.units().at(new Location(file, line, address.column()));
        return Optional.of(exact.or(() -> state.units().root(file).stream()
                        .flatMap(root -> root
                                .find(element -> element.origin().line() <= line
                                        && line <= element.origin().endLine()
                                        && !Reading.isInline(element))
                                .stream())
                        .reduce((outer, inner) -> inner))
                .orElseThrow(() -> Refusal.wrongCall(
                        "there is no element at " + typed,
                        NearMiss.offer(file, state.sources().files()) + "Check the file and the line.")));
    }

    /** The forks that units name, by the fork, its origin or its key; all of them for no units. By their lineage's file. */
    public static Map<String, Lineage> forks(Snapshot state, List<String> typed) {
        List<Message> faults = new ArrayList<>();
        Map<String, Lineage> all = Lineage.read(state.sources(), state.sources().files(), faults);
        if (!faults.isEmpty()) {
            throw Refusal.of(faults);
        }
        Map<String, Lineage> named = new TreeMap<>();
        for (String name : typed) {
            Unit unit = unit(state, name);
            Predicate<Unit> meant = other ->
                    other.equals(unit) || (!name.contains("#") && other.file().equals(unit.file()));
            boolean isFork = all.values().stream().anyMatch(fork -> meant.test(fork.forkUnit()));
            Map<String, Lineage> found = new TreeMap<>(all);
            found.values()
                    .removeIf(fork -> !meant.test(isFork ? fork.forkUnit() : fork.originUnit())
                            && !Unit.ofKey(fork.key()).equals(unit));
            named.putAll(found);
            if (found.isEmpty()) {
                throw Refusal.wrongCall(
                        "'" + name + "' is neither a fork nor the origin of one",
                        all.isEmpty()
                                ? "This doc repo has no forks."
                                : "The forks are:\n    "
                                        + all.values().stream()
                                                .map(Lineage::fork)
                                                .collect(Collectors.joining("\n    ")));
            }
        }
        return typed.isEmpty() ? all : named;
    }

    /** The refusal for a unit that is not there. */
    public static Refusal unknown(Snapshot state, Unit unit) {
        if (!unit.isKey()
                && state.sources().exists(unit.file())
                && state.units().root(unit.file()).isEmpty()) {
            return Refusal.of(state.repo().documents().get(unit.file()).messages());
        }
        return Refusal.wrongCall(
                "there is no unit '" + unit + "'",
                NearMiss.offer(unit.toString(), candidates(state, unit))
                        + "A unit is FILE, FILE#TOPIC, FILE#TOPIC/ELEMENT or key:NAME.");
    }

    private static List<String> candidates(Snapshot state, Unit unit) {
        if (unit.isKey()) {
            return state.publications().stream()
                    .flatMap(publication -> publication.keys().keySet().stream())
                    .map(Unit::toString)
                    .toList();
        }
        if (state.units().root(unit.file()).isEmpty()) {
            return state.sources().files().stream()
                    .map(file -> new Unit(file, unit.fragment()).toString())
                    .toList();
        }
        return state.repo().documents().get(unit.file()).fragments().stream()
                .map(fragment -> new Unit(unit.file(), fragment).toString())
                .toList();
    }
}
