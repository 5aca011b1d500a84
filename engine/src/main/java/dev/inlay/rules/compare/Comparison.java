package dev.inlay.rules.compare;

import dev.inlay.concurrent.Memo;
import dev.inlay.config.Context;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Where the resolved content of two states of a doc repo differs. The check rests on it; the operations prove their results
 * without it. Safe for many threads.
 */
public final class Comparison {
    private final Snapshot before;
    private final Snapshot after;
    private final Set<String> changed;
    private final Map<String, String> renames;
    private final Map<String, String> oldNames = new HashMap<>();
    private final Memo<Element, Reading> inertReadings = new Memo<>();
    private final Memo<String, SourceEdits> edits = new Memo<>();
    private final Memo<String, List<Difference>> differences = new Memo<>();

    public Comparison(Snapshot before, Snapshot after) {
        this.before = before;
        this.after = after;
        this.changed = before.differences(after);
        this.renames = Renames.between(before.units(), absentFrom(after), after.units(), absentFrom(before));
        renames.forEach((old, now) -> oldNames.put(now, old));
    }

    private List<String> absentFrom(Snapshot state) {
        return changed.stream()
                .filter(file -> !state.sources().exists(file) && !file.startsWith(".inlay/"))
                .toList();
    }

    public Snapshot before() {
        return before;
    }

    public Snapshot after() {
        return after;
    }

    public Set<String> changedFiles() {
        return changed;
    }

    /** The path that an old file has now. */
    public String renamed(String file) {
        return renames.getOrDefault(file, file);
    }

    /** From old paths to new ones. */
    public Map<String, String> renames() {
        return renames;
    }

    /** The path that a file had. */
    public String oldName(String file) {
        return oldNames.getOrDefault(file, file);
    }

    /** A unit under the path that its file had. */
    public Unit old(Unit unit) {
        return unit.isKey() ? unit : new Unit(oldName(unit.file()), unit.fragment());
    }

    /** The address that an old unit has now. */
    public Unit renamed(Unit unit) {
        return unit.isKey() ? unit : new Unit(renamed(unit.file()), renamedFragment(unit));
    }

    private String renamedFragment(Unit unit) {
        if (unit.fragment().isEmpty()
                || !changed.contains(unit.file())
                || after.units().exists(new Unit(renamed(unit.file()), unit.fragment()))) {
            return unit.fragment();
        }
        SourceEdits file = edits(renamed(unit.file()));
        int slash = unit.fragment().indexOf('/');
        String topic = slash < 0 ? unit.fragment() : unit.fragment().substring(0, slash);
        return file.newId(new Unit(unit.file(), topic)).orElse(topic)
                + (slash < 0
                        ? ""
                        : "/" + file.newId(unit).orElse(unit.fragment().substring(slash + 1)));
    }

    Memo<Element, Reading> inertReadings() {
        return inertReadings;
    }

    /** The edits of a file, by its new path. */
    public SourceEdits edits(String file) {
        return edits.get(
                file,
                key -> new SourceEdits(
                        before.units().root(oldName(file)), after.units().root(file)));
    }

    /**
     * An old context as it is now. One that was taken out of the settings is still judged while its files are there, so
     * that a change cannot switch off its own gate.
     */
    public Optional<Context> now(Context old) {
        return after.context(old.name())
                .or(() -> Optional.of(new Context(
                                old.name(),
                                renamed(old.map()),
                                old.filters().stream().map(this::renamed).toList(),
                                old.owner(),
                                old.frozen(),
                                old.rev(),
                                old.isPrivate(),
                                old.location()))
                        .filter(kept -> kept.rev() != null
                                || after.repo().missingFiles(kept).isEmpty()));
    }

    /** Whether the old state has nothing of a context: no such name, or not yet its map. */
    public boolean isNew(String name) {
        return before.context(name)
                .filter(old -> old.rev() != null || before.sources().exists(old.map()))
                .isEmpty();
    }

    /** Whether a context is resolved from anything that differs. */
    public boolean mayDiffer(Context old) {
        return !isNew(old.name())
                && now(old).filter(now -> !(old.rev() != null
                                && old.rev().equals(now.rev())
                                && old.map().equals(now.map())
                                && old.filters().equals(now.filters())))
                        .filter(now -> !after.publication(now).equals(before.publication(old)))
                        .isPresent();
    }

    /** Every place where one of the old state's contexts reads differently now. */
    public List<Difference> differences(Context old) {
        return differences.get(
                old.name(),
                name -> mayDiffer(old)
                        ? new PublicationDiff(this, before.publication(old), after.publication(now(old).orElseThrow()))
                                .differences()
                        : List.of());
    }
}
