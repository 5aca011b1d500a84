package dev.inlay.rules.rewrite.fork;

import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.rewrite.edit.UnitLookup;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Forks a whole topic by a copy whose title, body and other parts each replace the original's by {@code conaction}. No
 * reference changes, so the page keeps its address and its links. DITA-OT reads this form rightly; it does not read a
 * push of the topic itself, nor a {@code copy-to} onto the name of a file that exists.
 */
public final class TopicFork {
    /** Starts the ids that the parts are given, so that {@code merge} can take them off. */
    private static final String ID = "fork-";

    private static final Pattern GIVEN_ID = Pattern.compile(" id=[\"']" + ID + "[^\"']*[\"']");

    /** In the order that every topic type has them. */
    private static final List<String> PARTS = List.of(
            "topic/title",
            "topic/titlealts",
            "topic/shortdesc",
            "topic/abstract",
            "topic/prolog",
            "topic/body",
            "topic/related-links",
            "topic/topic");

    private final PendingEdit edit;
    private final Set<String> chosen;
    private final Set<String> others;
    private final Draft origin;
    private final Draft copy;
    private final Conditions conditions;
    private final String file;

    TopicFork(PendingEdit edit, Set<String> chosen, boolean mayAdd) {
        this.edit = edit;
        this.chosen = chosen;
        this.origin = new Draft(edit.reverted());
        this.copy = new Draft(edit.edited());
        this.conditions = new Conditions(origin, chosen, mayAdd);
        this.file = CopyFork.path(origin, edit, chosen);
        this.others = edit.reverted().publications(name -> !chosen.contains(name)).stream()
                .filter(publication -> publication.read().contains(edit.unit().file()))
                .map(publication -> publication.context().name())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether an element's id is one that a fork gave it. */
    public static boolean hasGivenId(Element element) {
        return element.attribute("id", "").equals(ID + element.name());
    }

    /** Whether two pieces of a source differ only in such ids. */
    static boolean onlyGivesId(String before, String after) {
        return GIVEN_ID.matcher(after).replaceAll("").equals(before);
    }

    Forked make() {
        Element after = orRoot(edit.after(), edit.edited());
        pair(orRoot(edit.before(), edit.reverted()), after);
        Snapshot marked = copy.result();
        String text = new Snippets(new Draft(marked))
                .relocated(marked.units().at(after.location()).orElseThrow(), file);
        CopyFork fork = new CopyFork(edit, chosen);
        Unit unit = fork.copy(origin, after, text);
        fork.addAsResource(origin, conditions, file);
        conditions.finish();
        return new Forked(origin.result(), unit, List.of());
    }

    /** A file of several topics is forked as if its root were the topic that holds them. */
    private Element orRoot(@Nullable Element topic, Snapshot state) {
        return Optional.ofNullable(topic)
                .or(() -> state.units().root(edit.unit().file()))
                .orElseThrow(() -> UnitLookup.unknown(state, edit.unit()));
    }

    private void pair(Element before, Element after) {
        if (!before.name().equals(after.name())
                || !before.attribute("id", "").equals(after.attribute("id", ""))
                || before.elements().isEmpty()) {
            throw Refusal.of("the edit gives " + before + " another type or id", "Fork the unit that holds it.");
        }
        List<Element> unpaired = new ArrayList<>(before.elements());
        Element previous = unpaired.get(0);
        for (Element part : after.elements()) {
            Optional<Element> old =
                    unpaired.stream().filter(other -> isSamePart(other, part)).findFirst();
            if (old.isEmpty()) {
                add(part, lastBefore(part, before.elements(), previous));
                continue;
            }
            previous = old.get();
            unpaired.remove(previous);
            if (part.has("conref") || part.has("conkeyref")) {
                continue;
            }
            if (part.is("topic/topic")) {
                pair(previous, part);
            } else {
                push(previous, part);
            }
        }
        unpaired.forEach(dropped -> origin.retag(dropped, conditions.restrict(origin.tag(dropped), others, chosen)));
    }

    /** A new part goes after those that the edit dropped, where the document type has them first. */
    private static Element lastBefore(Element part, List<Element> parts, Element previous) {
        return parts.stream()
                .skip(parts.indexOf(previous))
                .filter(other -> other.equals(previous) || rank(other) < rank(part))
                .reduce(previous, (earlier, later) -> later);
    }

    private static int rank(Element part) {
        return PARTS.indexOf(part.type().base());
    }

    private static boolean isSamePart(Element one, Element other) {
        return one.name().equals(other.name())
                && (!one.is("topic/topic") || one.attribute("id", "").equals(other.attribute("id")));
    }

    private void push(Element old, Element part) {
        String id = id(origin, old);
        copy.set(part, "id", part.attribute("id", id));
        copy.set(part, "conaction", "pushreplace");
        copy.set(
                part,
                "conref",
                Snippets.href(edit.unit().file(), Snippets.unit(edit.unit().file(), old, id)));
    }

    /** A part that the original lacks has nothing to replace, so the original reuses it, under a condition. */
    private void add(Element part, Element previous) {
        String href = Snippets.href(edit.unit().file(), Snippets.unit(file, part, id(copy, part)));
        origin.insertAfter(
                previous,
                Snippets.retagged(
                        new Snippets(copy).reference(part, href), tag -> conditions.restrict(tag, chosen, others)));
    }

    private static String id(Draft draft, Element part) {
        if (!part.has("id")) {
            draft.set(part, "id", ID + part.name());
        }
        return part.attribute("id", ID + part.name());
    }
}
