package dev.inlay.rules.rewrite.edit;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the unit that a user typed. */
public final class TypedAddress {
    private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?");

    private TypedAddress() {}

    /** An address; a topic's file stands for the topic. It need not exist. */
    public static Unit unit(Snapshot state, String typed) {
        Unit unit = Unit.parse(typed.strip());
        if (unit.isKey()) {
            return unit;
        }
        String file = path(state, unit.file());
        return unit.fragment().isEmpty() && !state.units().holdsSeveral(file)
                ? state.units().whole(file)
                : new Unit(file, unit.fragment());
    }

    /** A path from the top of the doc repo, however it was typed. */
    static String path(Snapshot state, String typed) {
        String path = typed.replace('\\', '/');
        try {
            path = Path.of(typed).isAbsolute() ? state.repo().pathOf(Path.of(typed)) : Address.normalise(path);
        } catch (InvalidPathException e) {
            throw Refusal.wrongCall("'" + typed + "' is not a path", "Give a path from the top of the doc repo.");
        }
        if (new Address(path, "").leavesRepo() || path.isEmpty()) {
            throw Refusal.wrongCall(
                    "'" + typed + "' is not inside the doc repo", "Give a path from the top of the doc repo.");
        }
        return state.sources().exists(path)
                ? path
                : state.repo().documents().existing(Address.decode(path)).orElse(path);
    }

    /** The element at {@code file:line:column}, or the smallest block at {@code file:line}; empty for any other form. */
    public static Optional<Element> place(Snapshot state, String typed) {
        Matcher place = PLACE.matcher(typed.strip());
        if (!place.matches() || place.group(1).equals("key")) {
            return Optional.empty();
        }
        String file = path(state, place.group(1));
        int line = Integer.parseInt(place.group(2));
        Optional<Element> exact = place.group(3) == null
                ? Optional.empty()
                : state.units().at(new Location(file, line, Integer.parseInt(place.group(3))));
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
        Collection<String> near = unit.isKey()
                ? state.publications().stream()
                        .flatMap(publication -> publication.keys().keySet().stream())
                        .map(Unit::toString)
                        .toList()
                : state.units().root(unit.file()).isEmpty()
                        ? state.sources().files().stream()
                                .map(file -> new Unit(file, unit.fragment()).toString())
                                .toList()
                        : state.repo().documents().get(unit.file()).fragments().stream()
                                .map(fragment -> new Unit(unit.file(), fragment).toString())
                                .toList();
        return Refusal.wrongCall(
                "there is no unit '" + unit + "'",
                NearMiss.offer(unit.toString(), near) + "A unit is FILE, FILE#TOPIC, FILE#TOPIC/ELEMENT or key:NAME.");
    }
}
