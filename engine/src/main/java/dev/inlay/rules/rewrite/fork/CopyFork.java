package dev.inlay.rules.rewrite.fork;

import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a copy of a unit for some contexts, and leads them to it. */
public final class CopyFork {
    /** Beyond this, one push is easier to read than so many references that each stand twice. */
    private static final int MOST_SPLITS = 8;

    private final PendingEdit edit;
    private final Set<String> chosen;
    private @Nullable List<InclusionPoint> sites;

    public CopyFork(PendingEdit edit, Set<String> chosen) {
        this.edit = edit;
        this.chosen = chosen;
    }

    /** The ways to do it, the plainest first. None has been proved. */
    public List<Supplier<Forked>> ways() {
        Element after = edit.after();
        if (after != null && !edit.key().isEmpty()) {
            return new KeyFork(edit, chosen)
                    .ways((draft, map) -> new Snippets(new Draft(edit.edited())).relocated(after, map));
        }
        if (after != null && after.has("conaction")) {
            return List.of(() -> pointResources(false), () -> pointResources(true));
        }

        if (after == null && edit.edited().units().holdsSeveral(edit.unit().file())) {
            return Stream.<Function<Boolean, Forked>>of(
                            mayAdd -> new TopicFork(edit, chosen, mayAdd).make(),
                            this::pointResources,
                            mayAdd -> point("", mayAdd))
                    .flatMap(CopyFork::withAndWithoutNewCondition)
                    .toList();
        }
        if (after == null) {
            return List.of(
                    () -> pointResources(false),
                    () -> point("", false),
                    () -> pointResources(true),
                    () -> point("", true));
        }
        String text = edit.isWholeFile() ? new Draft(edit.edited()).text(after) : relocated(after);
        if (edit.isWholeFile()
                && !after.find(element -> element.has("conaction")).isEmpty()) {
            return List.of(() -> pointResources(false), () -> pointResources(true));
        }
        if (after.has("conref")
                || after.has("conkeyref")
                || after.origin().topic().isEmpty()) {
            return List.of(() -> point(text, false), () -> point(text, true));
        }
        if (after.is("topic/topic")) {
            return ofTopic(after, text);
        }
        boolean few = sites().stream().filter(InclusionPoint::isShared).count() <= MOST_SPLITS;
        List<Supplier<Forked>> ways = new ArrayList<>();
        for (boolean mayAdd : List.of(false, true)) {
            ways.add(few ? () -> point(text, mayAdd) : () -> push(after, mayAdd));
            ways.add(few ? () -> push(after, mayAdd) : () -> point(text, mayAdd));
        }
        return ways;
    }

    /** DITA-OT misreads a topic's {@code copy-to} and its push as a whole, so even a new condition comes before those. */
    private List<Supplier<Forked>> ofTopic(Element after, String text) {
        Function<Boolean, Forked> pointed =
                sites().isEmpty() && edit.isWholeFile() ? this::pointResources : mayAdd -> point(text, mayAdd);
        Function<Boolean, Forked> byParts = mayAdd -> new TopicFork(edit, chosen, mayAdd).make();
        Function<Boolean, Forked> pushed = mayAdd -> push(after, mayAdd);
        // A topic that is only reused from has no page to keep, and the key or resource that names it can be pointed.
        List<Function<Boolean, Forked>> forms = sites().isEmpty() && edit.isWholeFile()
                ? List.of(pointed, byParts, pushed)
                : List.of(byParts, pointed, pushed);
        return forms.stream().flatMap(CopyFork::withAndWithoutNewCondition).toList();
    }

    private static Stream<Supplier<Forked>> withAndWithoutNewCondition(Function<Boolean, Forked> form) {
        return Stream.of(() -> form.apply(false), () -> form.apply(true));
    }

    private List<InclusionPoint> sites() {
        if (sites == null) {
            sites = InclusionPoint.of(edit.reverted(), edit.unit(), edit.isWholeFile() ? null : edit.before(), chosen);
        }
        return sites;
    }

    /** The copy goes beside the original, so only addresses within the original's file need its name. */
    private String relocated(Element after) {
        return new Snippets(new Draft(edit.edited())).relocated(after, path(new Draft(edit.reverted()), edit, chosen));
    }

    /** A free name beside the original's file, from the unit and the first context. */
    static String path(Draft draft, PendingEdit edit, Set<String> chosen) {
        String file = edit.unit().file();
        String fragment = edit.unit().fragment();
        String stem = edit.isWholeFile()
                ? Address.stem(file)
                : Address.folder(file)
                        + fragment.substring(fragment.indexOf('/') + 1).replaceAll("[^\\w.-]", "-");
        return draft.freePath(
                stem + "-" + chosen.iterator().next(),
                file.substring(Math.min(file.length(), Address.stem(file).length() + 1)));
    }

    /** Writes the new file, with some text in the edited unit's place. */
    private Unit copy(Draft draft, String text) {
        return copy(draft, edit.after(), text);
    }

    /** @param after the element that the text stands for; null to copy the file as it is */
    Unit copy(Draft draft, @Nullable Element after, String text) {
        String file = path(draft, edit, chosen);
        if (after == null) {
            draft.put(file, edit.edited().units().bytes(edit.unit().file()));
        } else {
            draft.create(
                    file,
                    new Skeleton(new Draft(edit.edited()))
                            .file(Map.of(after, text), "Fork for " + String.join(", ", chosen)),
                    edit.unit().file());
        }
        return new Unit(file, edit.unit().fragment());
    }

    /** Points each reference at a new unit that has some text. */
    Forked point(String text, boolean mayAdd) {
        return point(new Draft(edit.reverted()), text, mayAdd);
    }

    Forked point(Draft draft, String text, boolean mayAdd) {
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        Unit copy = copy(draft, text);
        if (sites().isEmpty()) {
            throw Refusal.of(
                    "nothing refers to " + edit.unit() + " that could be pointed at a copy",
                    "In a root map or a filter, put a condition on the edit by hand.");
        }
        for (InclusionPoint site : sites()) {
            site.point(draft, conditions, copy);
        }
        conditions.finish();
        return new Forked(withPages(draft.result(), copy), copy, conditions.onOrigin());
    }

    /** A forked topic keeps the address of its page, so that links and bookmarks survive. */
    private Snapshot withPages(Snapshot state, Unit copy) {
        if (!edit.isWholeFile() || (copy.fragment().isEmpty() && !state.units().holdsSeveral(copy.file()))) {
            return state;
        }
        Draft draft = new Draft(state);
        for (String map : state.differences(edit.reverted())) {
            state.units()
                    .root(map)
                    .ifPresent(root -> root
                            .find(element -> element.is("map/topicref")
                                    && !element.has("copy-to")
                                    && state.units().outward(element).stream().noneMatch(InclusionPoint::isResource))
                            .stream()
                            .filter(topicref -> Address.of(map, topicref.attribute("href", ""))
                                    .file()
                                    .equals(copy.file()))
                            .forEach(topicref -> draft.set(
                                    topicref,
                                    "copy-to",
                                    Snippets.href(map, Unit.ofFile(edit.unit().file())))));
        }
        return draft.result();
    }

    /** The copy replaces the original by {@code conaction}, in the contexts whose map names it. No reference changes. */
    private Forked push(Element after, boolean mayAdd) {
        return push(new Draft(edit.reverted()), relocated(after), mayAdd);
    }

    Forked push(Draft draft, String text, boolean mayAdd) {
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        String target = Address.relative(
                edit.unit().file(), new Address(edit.unit().file(), edit.unit().fragment()).href());
        Unit copy = copy(
                draft,
                Snippets.retagged(
                        text, tag -> tag.with("conaction", "pushreplace").with("conref", target)));
        addAsResource(draft, conditions, copy.file());
        conditions.finish();
        return new Forked(draft.result(), copy, List.of());
    }

    /** Names a file in the chosen contexts' root maps, so that its pushes act there. */
    void addAsResource(Draft draft, Conditions conditions, String file) {
        for (String map : edit.rootMaps(chosen)) {
            StartTag resource = new StartTag("<topicref/>")
                    .with("href", Snippets.href(map, Unit.ofFile(file)))
                    .with("processing-role", "resource-only");
            new Snippets(draft)
                    .addToMap(
                            map,
                            conditions
                                    .restrict(
                                            resource,
                                            edit.on(map, chosen::contains),
                                            edit.on(map, name -> !chosen.contains(name)))
                                    .text());
        }
    }

    /** For a file that a key or a resource brings in, as a picture's key or a push does: those are what is pointed at the copy. */
    private Forked pointResources(boolean mayAdd) {
        String file = edit.unit().file();
        List<InclusionPoint> resources = InclusionPoint.resources(edit.reverted(), file, chosen);
        if (resources.isEmpty()) {
            throw Refusal.of("no key or resource names " + file, "Fork the unit that refers to it.");
        }
        Draft draft = new Draft(edit.reverted());
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        Unit copy = new Unit(path(draft, edit, chosen), edit.unit().fragment());
        draft.put(copy.file(), edit.edited().units().bytes(file));
        Stream.concat(
                        resources.stream(),
                        InclusionPoint.of(edit.reverted(), Unit.ofFile(file), null, chosen).stream()
                                .filter(site -> !site.element().has("keyref")))
                .forEach(site -> site.point(draft, conditions, copy));
        conditions.finish();
        return new Forked(withPages(draft.result(), copy), copy, conditions.onOrigin());
    }

    /** For a unit that was deleted: it stays for the others. */
    public Forked drop(boolean mayAdd) {
        Draft draft = new Draft(edit.reverted());
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        sites().forEach(site -> site.drop(draft, conditions));
        conditions.finish();
        return new Forked(draft.result(), edit.unit(), conditions.onOrigin());
    }

    /** What the chosen contexts should read once a deleted unit's references are gone too. */
    public Snapshot withoutReferences() {
        Draft draft = new Draft(edit.reverted());
        sites().forEach(site -> draft.remove(site.element()));
        return draft.result();
    }
}
