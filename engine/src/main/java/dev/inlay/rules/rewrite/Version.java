package dev.inlay.rules.rewrite;

import static java.util.Objects.requireNonNull;

import dev.inlay.config.Context;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes a copy of a unit for some contexts, and leads them to it. */
final class Version {
    /** Beyond this, one push is easier to read than so many references that each stand twice. */
    private static final int MOST_SPLITS = 8;

    private final PendingEdit edit;
    private final Set<String> chosen;

    Version(PendingEdit edit, Set<String> chosen) {
        this.edit = edit;
        this.chosen = chosen;
    }

    /** The ways to do it, the plainest first. None has been proved. */
    List<Supplier<Forked>> ways() {
        Element after = edit.after();
        if (after != null && !edit.key().isEmpty()) {
            return List.of(
                    () -> keyBeside(
                            new Draft(edit.reverted()),
                            definition(after, edit.unit().file()),
                            false),
                    () -> keyInRootMap(after),
                    () -> keyBeside(
                            new Draft(edit.reverted()),
                            definition(after, edit.unit().file()),
                            true));
        }
        if (after != null && after.has("conaction")) {
            return List.of(() -> pushAgain(false), () -> pushAgain(true));
        }
        String text = after == null ? "" : edit.isWholeFile() ? new Draft(edit.edited()).text(after) : relocated(after);
        if (after == null
                || after.has("conref")
                || after.has("conkeyref")
                || after.origin().topic().isEmpty()) {
            return List.of(() -> point(text, false), () -> point(text, true));
        }
        boolean few = sites().stream().filter(Site::isShared).count() <= MOST_SPLITS;
        List<Supplier<Forked>> ways = new ArrayList<>();
        for (boolean mayAdd : List.of(false, true)) {
            ways.add(few ? () -> point(text, mayAdd) : () -> push(after, mayAdd));
            ways.add(few ? () -> push(after, mayAdd) : () -> point(text, mayAdd));
        }
        return ways;
    }

    private List<Site> sites() {
        return Site.of(edit.reverted(), edit.unit(), edit.isWholeFile() ? null : edit.before(), chosen);
    }

    /** The copy goes beside the original, so only addresses within the original's file need its name. */
    private String relocated(Element after) {
        return new Dita(new Draft(edit.edited())).relocated(after, path(new Draft(edit.reverted()), edit, chosen));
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
        String file = path(draft, edit, chosen);
        Element after = edit.after();
        if (after == null) {
            draft.put(file, edit.edited().units().bytes(edit.unit().file()));
        } else {
            draft.create(
                    file,
                    new Dita(new Draft(edit.edited()))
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
        List<Site> sites = sites();
        if (sites.isEmpty()) {
            throw Refusal.of(
                    "nothing refers to " + edit.unit() + " that could be pointed at a copy",
                    "In a root map or a filter, put a condition on the edit by hand.");
        }
        for (Site site : sites) {
            site.point(draft, conditions, copy);
        }
        conditions.finish();
        return new Forked(withPages(draft.result(), copy), copy, conditions.onOrigin());
    }

    /** A forked topic keeps the address of its page, so that links and bookmarks survive. */
    private Snapshot withPages(Snapshot state, Unit copy) {
        if (!edit.isWholeFile() || copy.fragment().isEmpty()) {
            return state;
        }
        Draft draft = new Draft(state);
        for (String map : state.differences(edit.reverted())) {
            state.units()
                    .root(map)
                    .ifPresent(root ->
                            root.find(element -> element.is("map/topicref") && !element.has("copy-to")).stream()
                                    .filter(topicref -> Address.of(map, topicref.attribute("href", ""))
                                            .file()
                                            .equals(copy.file()))
                                    .forEach(topicref -> draft.set(
                                            topicref,
                                            "copy-to",
                                            Dita.href(
                                                    map, Unit.ofFile(edit.unit().file())))));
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
                Dita.retagged(text, tag -> tag.with("conaction", "pushreplace").with("conref", target)));
        for (String map : rootMaps()) {
            StartTag resource = new StartTag("<topicref/>")
                    .with("href", Dita.href(map, Unit.ofFile(copy.file())))
                    .with("processing-role", "resource-only");
            new Dita(draft)
                    .addToMap(
                            map,
                            conditions
                                    .restrict(resource, on(map, true), on(map, false))
                                    .text());
        }
        conditions.finish();
        return new Forked(draft.result(), copy, List.of());
    }

    /** A fork that is pushed has one reference in each root map, and that is what must stand twice. */
    private Forked pushAgain(boolean mayAdd) {
        Draft draft = new Draft(edit.reverted());
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        Unit copy = new Unit(path(draft, edit, chosen), edit.unit().fragment());
        draft.put(copy.file(), edit.edited().units().bytes(edit.unit().file()));
        for (String map : rootMaps()) {
            for (Element resource : edit.reverted()
                    .units()
                    .root(map)
                    .orElseThrow()
                    .find(element -> Address.of(map, element.attribute("href", ""))
                            .file()
                            .equals(edit.unit().file()))) {
                Predicate<String> keeps = name -> !edit.reverted()
                        .publication(edit.reverted().context(name).orElseThrow())
                        .excludes(resource);
                new Site(resource, false, only(on(map, true), keeps), only(on(map, false), keeps))
                        .point(draft, conditions, copy);
            }
        }
        conditions.finish();
        return new Forked(draft.result(), copy, conditions.onOrigin());
    }

    private static Set<String> only(Set<String> contexts, Predicate<String> test) {
        return contexts.stream().filter(test).collect(Collectors.toCollection(TreeSet::new));
    }

    private List<String> rootMaps() {
        return edit.reverted().contexts().stream()
                .filter(context -> chosen.contains(context.name()))
                .map(Context::map)
                .distinct()
                .toList();
    }

    /** The chosen contexts that have a root map, or the others. */
    private Set<String> on(String map, boolean isChosen) {
        return edit.reverted().contexts().stream()
                .filter(context -> context.map().equals(map)
                        && context.rev() == null
                        && chosen.contains(context.name()) == isChosen)
                .map(Context::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The first definition of a key wins, so the original needs no condition. */
    Forked keyBeside(Draft draft, String definition, boolean mayAdd) {
        Element after = requireNonNull(edit.after());
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        Element before = requireNonNull(edit.before());
        Set<String> others = edit.reverted().publications().stream()
                .filter(publication -> publication.read().contains(edit.unit().file()) && !publication.excludes(after))
                .map(publication -> publication.context().name())
                .filter(name -> !chosen.contains(name))
                .collect(Collectors.toCollection(TreeSet::new));
        String id = keyId(draft, before);
        draft.insertBefore(
                before, Dita.retagged(definition, tag -> conditions.restrict(tag.with("id", id), chosen, others)));
        conditions.finish();
        return new Forked(draft.result(), new Unit(edit.unit().file(), id), List.of());
    }

    /** A root map's definition wins over a submap's. */
    private Forked keyInRootMap(Element after) {
        Draft draft = new Draft(edit.reverted());
        String map = rootMaps().get(0);
        if (rootMaps().size() > 1 || !on(map, false).isEmpty()) {
            throw Refusal.of("the contexts have no root map to themselves", "Use a condition.");
        }
        String id = keyId(draft, edit.reverted().units().root(map).orElseThrow());
        new Dita(draft).addToMap(map, Dita.retagged(definition(after, map), tag -> tag.with("id", id)));
        return new Forked(draft.result(), new Unit(map, id), List.of());
    }

    private String keyId(Draft draft, Element near) {
        return new Dita(draft).freeId(near, edit.key() + " " + chosen.iterator().next());
    }

    /** A reference that also publishes a topic must not do so twice. */
    private String definition(Element after, String map) {
        String text = new Dita(new Draft(edit.edited())).relocated(after, map);
        return "resource-only".equals(after.attribute("processing-role"))
                ? text
                : Dita.retagged(text, tag -> tag.with("processing-role", "resource-only"));
    }

    /** For a unit that was deleted: it stays for the others. */
    Forked drop(boolean mayAdd) {
        Draft draft = new Draft(edit.reverted());
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        sites().forEach(site -> site.drop(draft, conditions));
        conditions.finish();
        return new Forked(draft.result(), edit.unit(), conditions.onOrigin());
    }

    /** What the chosen contexts should read once a deleted unit's references are gone too. */
    Snapshot withoutReferences() {
        Draft draft = new Draft(edit.reverted());
        sites().forEach(site -> draft.remove(site.element()));
        return draft.result();
    }
}
