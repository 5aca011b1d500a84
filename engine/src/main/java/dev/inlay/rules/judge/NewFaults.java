package dev.inlay.rules.judge;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.SourceEdits;
import dev.inlay.rules.records.Lineage;
import dev.inlay.source.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the faults that a change brings from those that the base had, though lines move and files are renamed or forked. */
final class NewFaults {
    private final Comparison comparison;
    private final Map<String, Set<Location>> had = new HashMap<>();
    private final Map<Location, List<Message>> byPlace = new HashMap<>();
    /** For the file of each fork that this change makes, the file of its origin. */
    private final Map<String, String> origins = new HashMap<>();

    NewFaults(Comparison comparison, List<Message> old) {
        this.comparison = comparison;
        for (Message message : old) {
            had.computeIfAbsent(
                            identity(
                                    message,
                                    comparison.renamed(message.location().file())),
                            key -> new HashSet<>())
                    .add(message.location());
            byPlace.computeIfAbsent(message.location(), key -> new ArrayList<>())
                    .add(message);
        }
        Sources now = comparison.after().sources();
        Lineage.read(now, comparison.changedFiles().stream().filter(now::exists).toList(), new ArrayList<>())
                .values()
                .stream()
                .filter(fork ->
                        !comparison.before().sources().exists(fork.forkUnit().file()))
                .forEach(fork ->
                        origins.put(fork.forkUnit().file(), fork.originUnit().file()));
    }

    /** Those of the new state's messages that the old state lacked. */
    List<Message> among(List<Message> now) {
        Map<String, List<Message>> has = new LinkedHashMap<>();
        Message.merged(now)
                .forEach(message -> has.computeIfAbsent(
                                identity(message, message.location().file()), key -> new ArrayList<>())
                        .add(message));
        List<Message> fresh = new ArrayList<>();
        for (List<Message> same : has.values()) {
            String file = same.get(0).location().file();
            // A fault is one for each place, though its hint may differ from context to context.
            List<Location> places =
                    same.stream().map(Message::location).distinct().toList();
            int more = places.size()
                    - had.getOrDefault(identity(same.get(0), origins.getOrDefault(file, file)), Set.of())
                            .size();
            Set<Location> newest = places.stream()
                    .sorted(Comparator.comparing(
                            place -> comparison.edits(file).touches(place, true).isEmpty()))
                    .limit(Math.max(0, more))
                    .collect(Collectors.toSet());
            same.stream()
                    .filter(message -> newest.contains(message.location()) && !isOnlyReworded(message))
                    .forEach(fresh::add);
        }
        return fresh;
    }

    /** A reference that led nowhere still does, once its key or file has another name. */
    private boolean isOnlyReworded(Message message) {
        SourceEdits edits = comparison.edits(message.location().file());
        return edits.touches(message.location(), true).contains(SourceEdits.Touch.TAG)
                && comparison.after().units().at(message.location()).flatMap(edits::counterpart).stream()
                        .flatMap(old -> byPlace.getOrDefault(old.location(), List.of()).stream())
                        .filter(old -> old.rule().equals(message.rule()))
                        .flatMap(old -> old.contexts().stream())
                        .toList()
                        .containsAll(message.contexts());
    }

    private String identity(Message message, String file) {
        String text = message.text().replaceAll(":\\d+:\\d+", "");
        for (Map.Entry<String, String> rename : comparison.renames().entrySet()) {
            text = text.replace("'" + rename.getKey(), "'" + rename.getValue());
        }
        return message.rule().id() + " " + file + " " + text;
    }
}
