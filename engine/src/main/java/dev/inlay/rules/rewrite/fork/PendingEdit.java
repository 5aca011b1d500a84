package dev.inlay.rules.rewrite.fork;

import dev.inlay.config.Context;
import dev.inlay.git.StandIn;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.SourceEdits;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.rewrite.edit.UnitLookup;
import dev.inlay.rules.text.Markup;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One unit's edit since the base, taken apart from all other pending edits. */
public final class PendingEdit {
    // Not a record: PIT cannot swap in a mutant of one that has annotated components.
    private final Unit unit;
    private final Snapshot edited;
    private final Snapshot reverted;
    private final @Nullable Element after;
    private final @Nullable Element before;
    private final String key;

    private PendingEdit(
            Unit unit,
            Snapshot edited,
            Snapshot reverted,
            @Nullable Element after,
            @Nullable Element before,
            String key) {
        this.unit = unit;
        this.edited = edited;
        this.reverted = reverted;
        this.after = after;
        this.before = before;
        this.key = key;
    }

    public static PendingEdit of(Review review, String typed) {
        Snapshot head = review.head();
        Snapshot base = review.comparison().before();
        Optional<Element> place = UnitLookup.place(head, typed);
        if (place.isPresent()) {
            Element element = place.get();
            return ofElement(
                    review,
                    head.units().outward(element).stream()
                            .filter(around -> !Units.keysOf(around).isEmpty())
                            .findFirst()
                            .orElse(element),
                    typed);
        }
        Unit unit = UnitLookup.unit(head, typed);
        unit = head.units().exists(unit) ? unit : UnitLookup.unit(base, typed);
        if (!head.units().exists(unit)) {
            if (!base.units().exists(unit) || unit.isKey()) {
                throw UnitLookup.unknown(head, unit);
            }
            return ofDeleted(review, unit);
        }
        List<Element> elements = head.units().elements(unit);
        if (!unit.isKey()
                && (elements.isEmpty()
                        || unit.fragment().isEmpty()
                        || elements.get(0).origin().start() < 0)) {
            String file = unit.file();
            if (!base.sources().exists(review.comparison().oldName(file))) {
                throw isNew(typed);
            }
            refuseStandIn(file, head.units().bytes(file));
            refuseStandIn(file, base.units().bytes(review.comparison().oldName(file)));
            return new PendingEdit(
                    unit,
                    head,
                    orBase(
                            review,
                            head.over(
                                    Map.of(
                                            file,
                                            base.units()
                                                    .bytes(review.comparison().oldName(file))),
                                    Set.of())),
                    null,
                    null,
                    "");
        }
        List<Element> changed =
                elements.stream().filter(element -> isEdited(review, element)).toList();
        if (changed.size() > 1) {
            throw Refusal.of(
                    typed + " is edited in several places",
                    "Fork one at a time, as "
                            + changed.stream()
                                    .map(element -> element.location().toString())
                                    .collect(Collectors.joining(" or "))
                            + ".");
        }
        return ofElement(
                review,
                changed.isEmpty() ? Narrowing.inRange(review, elements.get(0)).orElse(elements.get(0)) : changed.get(0),
                typed);
    }

    /** Whether the unit that a user named differs between a review's two states. */
    public static boolean isPending(Review review, String typed) {
        Snapshot head = review.head();
        Optional<Element> place = UnitLookup.place(head, typed);
        if (place.isPresent()) {
            return isEdited(review, place.get())
                    || head.units().outward(place.get()).stream()
                            .anyMatch(around -> !Units.keysOf(around).isEmpty() && isEdited(review, around));
        }
        Unit unit = UnitLookup.unit(head, typed);
        List<Element> elements = head.units().elements(unit);
        if (elements.isEmpty()) {
            return review.comparison().changedFiles().contains(unit.file());
        }
        return elements.stream().anyMatch(element -> isEdited(review, element))
                || Narrowing.inRange(review, elements.get(0)).isPresent();
    }

    /** The same edit, as one of a smaller unit inside this one. */
    public Optional<PendingEdit> narrowed(Review review) {
        return Optional.ofNullable(after)
                .flatMap(element -> review.head().units().at(element.location()))
                .flatMap(element -> Narrowing.inside(review, element))
                .map(block -> ofElement(review, block, block.location().toString()));
    }

    private static boolean isEdited(Review review, Element element) {
        String file = element.origin().file();
        return review.comparison().changedFiles().contains(file)
                && review.comparison()
                        .edits(file)
                        .counterpart(element)
                        .filter(old -> Reading.ofSource(old)
                                .canonical()
                                .equals(Reading.ofSource(element).canonical()))
                        .isEmpty();
    }

    private static PendingEdit ofElement(Review review, Element element, String typed) {
        Snapshot head = review.head();
        String file = element.origin().file();
        if (!isEdited(review, element)) {
            throw Refusal.of(
                    typed + " is the same as at the base, " + review.base(),
                    "Edit it first: a fork confines a pending edit. If the edit is committed, name an earlier base.");
        }
        Element old = review.comparison().edits(file).counterpart(element).orElseThrow(() -> isNew(typed));
        Draft naming = new Draft(head);
        String key = Units.keysOf(element).stream().findFirst().orElse("");
        String id = element.attribute("id", "").strip();
        Unit definition = Units.definitionIn(file, key);
        boolean knownByKey =
                !key.isEmpty() && head.units().elements(definition).equals(List.of(element)) && !old.has("id");
        if (id.isEmpty() && !knownByKey) {
            id = new Snippets(naming).freeId(element, key.isEmpty() ? old.text() : key);
            naming.set(element, "id", id);
        }
        Snapshot edited = naming.result();
        Element after = edited.units().at(element.location()).orElseThrow();
        Draft reverting = new Draft(edited);
        String name = id;
        reverting.replace(
                after,
                Snippets.retagged(
                        new Draft(review.comparison().before()).text(old),
                        tag -> withForkConditions(
                                review, element, name.equals(old.attribute("id", "")) ? tag : tag.with("id", name))));
        Snapshot reverted = orBase(review, reverting.result());
        return new PendingEdit(
                knownByKey ? definition : Snippets.unit(file, element, id),
                edited,
                reverted,
                after,
                reverted.units().at(element.location()).orElseThrow(() -> unparsed(reverted, file)),
                key);
    }

    /** A condition that an earlier fork put on the element is no part of the writer's edit. */
    private static StartTag withForkConditions(Review review, Element element, StartTag atBase) {
        StartTag tag = atBase;
        for (Lineage fork : review.forks().values()) {
            for (String condition :
                    fork.originUnit().equals(element.origin().unit()) ? fork.conditions() : List.<String>of()) {
                String[] parts = condition.split("=", 2);
                tag = parts.length == 2 && parts[1].equals(element.attribute(parts[0]))
                        ? tag.with(parts[0], parts[1])
                        : tag;
            }
        }
        return tag;
    }

    private static PendingEdit ofDeleted(Review review, Unit unit) {
        Snapshot head = review.head();
        Snapshot base = review.comparison().before();
        if (!head.sources().exists(unit.file())) {
            refuseStandIn(unit.file(), base.units().bytes(unit.file()));
            return new PendingEdit(
                    unit,
                    head,
                    head.over(Map.of(unit.file(), base.units().bytes(unit.file())), Set.of()),
                    null,
                    null,
                    "");
        }
        if (head.units().root(unit.file()).isEmpty()) {
            throw unparsed(head, unit.file());
        }
        Element old = base.units().elements(unit).get(0);
        SourceEdits edits = review.comparison().edits(unit.file());
        Optional<Element> oldParent = base.units().outward(old).stream().skip(1).findFirst();
        Element parent = oldParent
                .flatMap(edits::counterpart)
                .filter(found -> edits.counterpart(old).isEmpty())
                .orElseThrow(() ->
                        Refusal.of(unit + " was renamed, or deleted with what held it", "Fork the unit that held it."));
        List<Element> siblings = oldParent.get().elements();
        Draft draft = new Draft(head);
        Draft atBase = new Draft(base);
        int start = siblings.subList(0, siblings.indexOf(old)).stream()
                .flatMap(sibling -> edits.counterpart(sibling).stream())
                .mapToInt(sibling -> sibling.origin().end())
                .max()
                .orElse(parent.origin().start() + draft.tag(parent).text().length());
        if (draft.tag(parent).isEmpty()) {
            draft.append(parent, atBase.text(old));
        } else {
            String source = atBase.source(unit.file());
            String gap = Markup.trail(source.substring(0, old.origin().start()));
            boolean gapIsLeft = draft.source(unit.file())
                    .startsWith(gap + Markup.lead(source.substring(old.origin().end())), start);
            draft.splice(unit.file(), start, gapIsLeft ? start + gap.length() : start, gap + atBase.text(old));
        }
        Snapshot reverted = orBase(review, draft.result());
        return new PendingEdit(
                unit,
                head,
                reverted,
                null,
                reverted.units().elements(unit).stream().findFirst().orElseThrow(() -> unparsed(reverted, unit.file())),
                "");
    }

    /** Where it is the only edit, the base has been resolved for the check already. */
    private static Snapshot orBase(Review review, Snapshot reverted) {
        return reverted.differences(review.comparison().before()).isEmpty()
                ? review.comparison().before()
                : reverted;
    }

    private static void refuseStandIn(String file, byte[] bytes) {
        if (StandIn.is(bytes)) {
            throw Refusal.of(
                    "this clone lacks a version of " + file + ", and has only a pointer to it",
                    "Nothing was written. Run 'git lfs fetch --all' and 'git lfs checkout', or in a partial clone 'git fetch --refetch --no-filter'.");
        }
    }

    private static Refusal unparsed(Snapshot state, String file) {
        return Refusal.of(state.repo().documents().get(file).messages());
    }

    private static Refusal isNew(String typed) {
        return Refusal.of(
                typed + " is new, so there is no base text to give the other contexts back",
                "Fork the unit that holds it or refers to it. If it is committed, name that commit as the base.");
    }

    public Unit unit() {
        return unit;
    }

    /** The doc repo with the edit. */
    public Snapshot edited() {
        return edited;
    }

    /** The doc repo without it. */
    public Snapshot reverted() {
        return reverted;
    }

    /** The unit in {@link #edited}; null for a file that is copied whole, and where the unit was deleted. */
    public @Nullable Element after() {
        return after;
    }

    /** The unit in {@link #reverted}; null for a file that is copied whole. */
    public @Nullable Element before() {
        return before;
    }

    /** The key that the unit defines, if it is a definition; else empty. */
    public String key() {
        return key;
    }

    /** The unit as the check names it: a key's definition goes by the key. */
    public Unit named() {
        return key.isEmpty() ? unit : Unit.ofKey(key);
    }

    public boolean isDeletion() {
        return !edited.units().exists(unit);
    }

    /** Whether the unit is all that its file holds. */
    public boolean isWholeFile() {
        return before == null || reverted.units().root(unit.file()).equals(Optional.of(before));
    }

    /** The root maps of some contexts. */
    List<String> rootMaps(Set<String> contexts) {
        return reverted.contexts().stream()
                .filter(context -> contexts.contains(context.name()))
                .map(Context::map)
                .distinct()
                .toList();
    }

    /** Those of the contexts with a root map whose names pass a test. */
    Set<String> on(String map, Predicate<String> test) {
        return reverted.contexts().stream()
                .filter(context -> context.map().equals(map) && context.rev() == null)
                .map(Context::name)
                .filter(test)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
