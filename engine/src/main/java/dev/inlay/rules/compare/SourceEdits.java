package dev.inlay.rules.compare;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Location;
import dev.inlay.rules.text.Alignment;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What was edited in one source file: which element became which, and what about each is different. */
public final class SourceEdits {
    /** How an element was edited. */
    public enum Touch {
        TAG,
        TEXT,
        CHILDREN,
        /** It is in one version only. */
        WHOLE
    }

    private final Map<Location, Set<Touch>> before = new HashMap<>();
    private final Map<Location, Set<Touch>> after = new HashMap<>();
    private final Map<Element, Element> counterparts = new HashMap<>();
    private final Map<String, String> renamedIds = new HashMap<>();
    private final List<Reading> removed = new ArrayList<>();
    private final List<Reading> added = new ArrayList<>();

    SourceEdits(Optional<Element> old, Optional<Element> now) {
        if (old.equals(now)) {
            return;
        }
        if (old.isPresent() && now.isPresent()) {
            pair(Reading.ofSource(old.get()), Reading.ofSource(now.get()));
        } else {
            old.ifPresent(root -> lone(Reading.ofSource(root), before, removed));
            now.ifPresent(root -> lone(Reading.ofSource(root), after, added));
        }
        pairMovedUnits();
    }

    private void pair(Reading old, Reading now) {
        Element a = old.element();
        Element b = now.element();
        counterparts.put(a, b);
        counterparts.put(b, a);
        Set<Touch> touches = EnumSet.noneOf(Touch.class);
        if (!a.name().equals(b.name()) || !old.attributes().equals(now.attributes())) {
            touches.add(Touch.TAG);
            if (a.has("id") && b.has("id") && !a.attribute("id", "").equals(b.attribute("id"))) {
                renamedIds.put(String.valueOf(a.origin().unit()), b.attribute("id", ""));
            }
        }
        if (!old.texts().equals(now.texts())) {
            touches.add(
                    old.texts().size() == now.texts().size() || !old.ownText().equals(now.ownText())
                            ? Touch.TEXT
                            : Touch.CHILDREN);
        }
        for (Alignment.Pair<Reading> child : Alignment.children(old, now)) {
            if (child.before() != null && child.after() != null) {
                pair(child.before(), child.after());
            } else {
                touches.add(Touch.CHILDREN);
                if (child.before() != null) {
                    lone(child.before(), before, removed);
                } else {
                    lone(requireNonNull(child.after()), after, added);
                }
            }
        }
        if (!touches.isEmpty()) {
            before.computeIfAbsent(a.location(), place -> EnumSet.noneOf(Touch.class))
                    .addAll(touches);
            after.computeIfAbsent(b.location(), place -> EnumSet.noneOf(Touch.class))
                    .addAll(touches);
        }
    }

    private static void lone(Reading reading, Map<Location, Set<Touch>> side, List<Reading> all) {
        side.computeIfAbsent(reading.element().location(), place -> EnumSet.noneOf(Touch.class))
                .add(Touch.WHOLE);
        all.add(reading);
        reading.children().forEach(child -> lone(child, side, all));
    }

    /** A unit that moved within its file is still the same unit, and its content may be untouched. */
    private void pairMovedUnits() {
        Map<String, Reading> gone = new HashMap<>();
        removed.stream()
                .filter(old -> old.element().origin().unit() != null)
                .forEach(old -> gone.putIfAbsent(fragment(old), old));
        for (Reading now : List.copyOf(added)) {
            Reading old = now.element().origin().unit() == null ? null : gone.get(fragment(now));
            if (old != null && !counterparts.containsKey(old.element()) && !counterparts.containsKey(now.element())) {
                old.element().walk(element -> before.remove(element.location()));
                now.element().walk(element -> after.remove(element.location()));
                pair(old, now);
            }
        }
    }

    private static String fragment(Reading reading) {
        return requireNonNull(reading.element().origin().unit()).fragment();
    }

    public Set<Touch> touches(Location place, boolean inNewVersion) {
        return (inNewVersion ? after : before).getOrDefault(place, Set.of());
    }

    /** The same element in the other version of a file that was edited. */
    public Optional<Element> counterpart(Element element) {
        return Optional.ofNullable(counterparts.get(element));
    }

    /** The id that an old unit has now, if it was given another. */
    Optional<String> newId(Unit unit) {
        return Optional.ofNullable(renamedIds.get(unit.toString()));
    }

    /** The elements that only the old version has. */
    List<Element> removed() {
        return removed.stream()
                .map(Reading::element)
                .filter(element -> !counterparts.containsKey(element))
                .distinct()
                .toList();
    }

    /** The places in the new version that were edited. */
    public Set<Location> edited() {
        return after.keySet();
    }
}
