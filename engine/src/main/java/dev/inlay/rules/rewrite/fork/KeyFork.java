package dev.inlay.rules.rewrite.fork;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Refusal;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gives some contexts a second definition of a key, which wins over the first. */
final class KeyFork {
    /** Writes the new definition as it must be typed in a map. It may give ids to parts of the original in the draft. */
    interface Definition {
        String in(Draft draft, String map);
    }

    private final PendingEdit edit;
    private final Set<String> chosen;

    KeyFork(PendingEdit edit, Set<String> chosen) {
        this.edit = edit;
        this.chosen = chosen;
    }

    /** The ways to do it, the plainest first. None has been proved. */
    List<Supplier<Forked>> ways(Definition definition) {
        return List.of(() -> beside(definition, false), () -> inRootMap(definition), () -> beside(definition, true));
    }

    /** The first definition of a key wins, so the original needs no condition. */
    private Forked beside(Definition definition, boolean mayAdd) {
        Draft draft = new Draft(edit.reverted());
        String map = edit.unit().file();
        Element before = requireNonNull(edit.before());
        Conditions conditions = new Conditions(draft, chosen, mayAdd);
        Set<String> others = edit.reverted().publications().stream()
                .filter(publication ->
                        publication.read().contains(map) && !publication.excludes(requireNonNull(edit.after())))
                .map(publication -> publication.context().name())
                .filter(name -> !chosen.contains(name))
                .collect(Collectors.toCollection(TreeSet::new));
        String id = id(draft, before);
        draft.insertBefore(
                before,
                Snippets.retagged(
                        definition.in(draft, map), tag -> conditions.restrict(named(tag, id), chosen, others)));
        conditions.finish();
        return new Forked(draft.result(), new Unit(map, id), List.of());
    }

    /** A root map's definition wins over a submap's. */
    private Forked inRootMap(Definition definition) {
        Draft draft = new Draft(edit.reverted());
        List<String> maps = edit.rootMaps(chosen);
        String map = maps.get(0);
        if (maps.size() > 1 || !edit.on(map, name -> !chosen.contains(name)).isEmpty()) {
            throw Refusal.of("the contexts have no root map to themselves", "Use a condition.");
        }
        String id = id(draft, edit.reverted().units().root(map).orElseThrow());
        new Snippets(draft).addToMap(map, Snippets.retagged(definition.in(draft, map), tag -> named(tag, id)));
        return new Forked(draft.result(), new Unit(map, id), List.of());
    }

    private String id(Draft draft, Element near) {
        return new Snippets(draft)
                .freeId(near, edit.key() + " " + chosen.iterator().next());
    }

    /** A reference that also publishes a topic must not do so twice. */
    private StartTag named(StartTag tag, String id) {
        return InclusionPoint.isResource(requireNonNull(edit.after()))
                ? tag.with("id", id)
                : tag.with("id", id).with("processing-role", "resource-only");
    }
}
