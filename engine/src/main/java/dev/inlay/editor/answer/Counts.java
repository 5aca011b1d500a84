package dev.inlay.editor.answer;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedText;
import dev.inlay.resolve.Use;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import java.util.ArrayList;
import java.util.List;

/**
 * The counts that stand in a file: at each topic, submap and key, at each element that is reused on its own, and at each
 * that nothing reaches. An element that is only published with its topic gets none, since many files give every paragraph an id.
 */
public final class Counts {
    /**
     * One count.
     *
     * @param head the start tag that it belongs to
     * @param contexts with their owners
     */
    public record Count(Span head, String label, String contexts) {}

    private final View view;
    private final Backpointers all;
    private final List<String> writer;
    private final List<Count> counts = new ArrayList<>();

    private Counts(View view, String file, List<String> writer) {
        this.view = view;
        this.all = view.backpointers(file);
        this.writer = writer;
    }

    /**
     * The count of each unit in a file.
     *
     * @param writer the names under which the person asking owns uses
     */
    public static List<Count> in(View view, TypedText text, List<String> writer) {
        Counts counts = new Counts(view, text.path(), writer);
        view.tree(text.path()).ifPresent(root -> counts.visit(root, false));
        return counts.counts;
    }

    /** @param inCounted whether an element around it has a count, or is unused, which then holds for this one too */
    private void visit(Located located, boolean inCounted) {
        Element element = located.element();
        boolean counted = inCounted;
        if (element.is("map/topicref") && element.has("keys")) {
            keys(located);
        } else if (element.is("map/map")) {
            map(located);
        } else if (element.is("topic/topic")) {
            topic(located);
        } else if (element.origin().unit() != null && !element.type().base().isEmpty()) {
            counted |= part(located, inCounted);
        }
        for (Located child : located.children()) {
            visit(child, counted);
        }
    }

    private void keys(Located definition) {
        List<Unit> keys = Tokens.of(definition.element().attribute("keys")).stream()
                .flatMap(name -> Subjects.keys(view, definition.element(), name).stream())
                .toList();
        List<Use> uses = keys.stream().flatMap(key -> all.uses(key).stream()).toList();
        List<Use> links = keys.stream().flatMap(key -> all.links(key).stream()).toList();
        if (!definition.element().is("subjectScheme/subjectdef")) {
            add(definition, "key: ", uses, links);
        }
    }

    private void map(Located root) {
        String file = root.element().origin().file();
        List<Use> uses = all.uses(Unit.ofFile(file));
        // A root map has no use, and a map of keys leaves none.
        if (!uses.isEmpty()
                || view.publications().stream().noneMatch(each -> each.read().contains(file))) {
            add(root, "", uses, List.of());
        }
    }

    private void topic(Located topic) {
        Unit unit = Destination.unitOf(topic.element());
        if (all.uses(unit).isEmpty() && hasUsedPart(topic)) {
            counts.add(new Count(topic.head(), "only its parts are used", ""));
        } else {
            add(topic, "", all.uses(unit), all.links(unit));
        }
    }

    /** Tells whether it got a count. */
    private boolean part(Located part, boolean inCounted) {
        Unit unit = Destination.unitOf(part.element());
        List<Use> uses = all.uses(unit);
        boolean isUnused =
                uses.isEmpty() && !inCounted && !part.element().origin().topic().isEmpty() && !hasUsedPart(part);
        if (isUnused || uses.stream().anyMatch(Use::namesItsUnit)) {
            add(part, "", uses, all.links(unit));
            return true;
        }
        return false;
    }

    private boolean hasUsedPart(Located holder) {
        return holder.all().stream()
                .map(inner -> inner.element().origin().unit())
                .anyMatch(unit -> unit != null && !all.uses(unit).isEmpty());
    }

    private void add(Located located, String prefix, List<Use> uses, List<Use> links) {
        boolean isOnlyLinked = uses.isEmpty() && !links.isEmpty();
        UseCount count = new UseCount(isOnlyLinked ? links : uses, all.ownership(), writer);
        String label = isOnlyLinked ? "only linked to" : count.label();
        counts.add(new Count(located.head(), prefix + label, count.contexts()));
    }
}
