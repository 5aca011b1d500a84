package dev.inlay.rules.rewrite.fork;

import dev.inlay.message.Refusal;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.text.Markup;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Confines an addition to some contexts and leaves the original shared, so that its later edits still reach them. */
public final class Wrap {
    private final PendingEdit edit;
    private final Set<String> chosen;
    private final Draft edited;
    private final Addition addition;

    public Wrap(PendingEdit edit, Set<String> chosen) {
        Element before = edit.before();
        Element after = edit.after();
        if (before == null || after == null) {
            throw Refusal.of(
                    edit.unit() + " has no elements to add to", "Nothing was written. Use the mode 'version'.");
        }
        this.edit = edit;
        this.chosen = chosen;
        this.edited = new Draft(edit.edited());
        this.addition = new Addition(new Draft(edit.reverted()), before, edited, after);
    }

    /** A new unit that reuses each part of the original, and that the contexts are pointed at. */
    public Forked inNewUnit() {
        Draft draft = new Draft(edit.reverted());
        return new CopyFork(edit, chosen)
                .point(draft, wrapper(draft, new Snippets(draft), addition, CopyFork.path(draft, edit, chosen)), true);
    }

    /** The same, where a reference cannot be pointed: the new unit replaces the original by {@code conaction}. */
    public Forked pushed() {
        Draft draft = new Draft(edit.reverted());
        return new CopyFork(edit, chosen)
                .push(draft, wrapper(draft, new Snippets(draft), addition, CopyFork.path(draft, edit, chosen)), true);
    }

    /** A second definition of a key, which reuses the text of the first. */
    public List<Supplier<Forked>> inKey() {
        return new KeyFork(edit, chosen).ways((draft, map) -> wrapper(draft, new Snippets(draft), addition, map));
    }

    /** A wrapper written out in a topic that only the first context publishes, in place of its reference. */
    public Forked inOwnTopic() {
        Draft draft = new Draft(edit.reverted());
        Snippets dita = new Snippets(draft);
        Conditions conditions = new Conditions(draft, chosen, true);
        List<InclusionPoint> sites = InclusionPoint.of(edit.reverted(), edit.unit(), addition.before(), chosen);
        InclusionPoint own = sites.stream()
                .filter(site -> !site.isShared()
                        && site.chosen().size() == 1
                        && !site.element().has("conrefend")
                        && !site.element().is("topic/topic"))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "no chosen context has a topic of its own that reuses " + edit.unit(), "Use a new file."));
        Element referrer = own.element();
        String file = referrer.origin().file();
        String id = referrer.has("id")
                ? referrer.attribute("id", "")
                : dita.freeId(referrer, addition.after().attribute("id", ""));
        draft.replace(referrer, Snippets.retagged(wrapper(draft, dita, addition, file), tag -> {
            StartTag merged = tag.with("id", id);
            for (String name : draft.tag(referrer).attributes().keySet()) {
                merged = name.startsWith("con") || name.equals("class")
                        ? merged
                        : merged.with(name, referrer.attribute(name));
            }
            return merged;
        }));
        Unit copy = Snippets.unit(file, referrer, id);
        sites.stream().filter(site -> !site.equals(own)).forEach(site -> site.point(draft, conditions, copy));
        conditions.finish();
        return new Forked(draft.result(), copy, conditions.onOrigin());
    }

    /** The edited element, with a reference in place of each part that was kept. Those parts get ids. */
    private String wrapper(Draft draft, Snippets dita, Addition within, String file) {
        StringBuilder text = new StringBuilder(Snippets.relocated(within.after(), edited.tag(within.after()), file)
                .opened());
        for (Addition.Run run : within.runs()) {
            Optional<Element> old = run.only()
                    .filter(element -> !run.isAdded())
                    .flatMap(element -> run.before().get(0).element());
            if (run.inner().isPresent()) {
                text.append(wrapper(draft, dita, run.inner().get(), file));
            } else if (run.isAdded()
                    || run.isBlank()
                    || old.filter(Wrap::isCopiedAsItIs).isPresent()) {
                run.after()
                        .forEach(piece -> text.append(piece.element()
                                .map(element -> new Snippets(edited).relocated(element, file))
                                .orElse(piece.text())));
            } else if (old.isPresent()) {
                text.append(reference(dita, old.get(), file));
            } else {
                text.append(Markup.lead(run.text()))
                        .append(phrase(draft, dita, within, run, file))
                        .append(Markup.trail(run.text()));
            }
        }
        return text + "</" + within.after().name() + ">";
    }

    private static boolean isCopiedAsItIs(Element element) {
        return element.has("conref")
                || element.has("conkeyref")
                || element.is("topic/colspec")
                || element.type().base().isEmpty();
    }

    private String reference(Snippets dita, Element kept, String file) {
        return Snippets.retagged(
                dita.reference(
                        kept, Snippets.href(file, Snippets.unit(edit.unit().file(), kept, dita.id(kept)))),
                tag -> {
                    StartTag same = edit.isWholeFile() && kept.has("id") ? tag.with("id", kept.attribute("id")) : tag;
                    for (String condition : ConditionalAttributes.STANDARD) {
                        same = same.with(condition, kept.attribute(condition));
                    }
                    return same;
                });
    }

    private String phrase(Draft draft, Snippets dita, Addition within, Addition.Run run, String file) {
        List<Addition.Piece> words =
                run.before().stream().filter(piece -> !piece.text().isBlank()).toList();
        String id = dita.freeId(within.before(), Markup.text(run.text()));
        mark(draft, within, words, id);
        return new StartTag("<" + within.phrase() + "/>")
                .with("conref", Snippets.href(file, inside(within.before(), id)))
                .text();
    }

    private Unit inside(Element element, String id) {
        String topic = element.origin().topic();
        return new Unit(edit.unit().file(), topic.isEmpty() ? id : topic + "/" + id);
    }

    private void mark(Draft draft, Addition within, List<Addition.Piece> pieces, String id) {
        int start = pieces.get(0).start();
        int end = pieces.get(pieces.size() - 1).end();
        draft.splice(edit.unit().file(), start, start, "<" + within.phrase() + " id=\"" + id + "\">");
        draft.splice(edit.unit().file(), end, end, "</" + within.phrase() + ">");
    }

    /** Each added part moves to a new file, and a reference that only the chosen contexts keep takes its place. */
    public Forked inOwnFile(Set<String> others) {
        Draft naming = new Draft(edit.edited());
        List<Unit> parts = new ArrayList<>();
        name(naming, new Snippets(naming), addition, parts);
        Draft draft = new Draft(naming.result());
        Snippets dita = new Snippets(draft);
        Conditions conditions = new Conditions(draft, chosen, true);
        String file = CopyFork.path(draft, edit, chosen);
        Map<Element, String> texts = new LinkedHashMap<>();
        for (Unit part : parts) {
            Element added = draft.on().units().elements(part).stream()
                    .findFirst()
                    .orElseThrow(() -> Refusal.of(
                            "the addition to " + edit.unit() + " cannot have an id", "Use the mode 'version'."));
            texts.put(added, dita.relocated(added, file));
            draft.replace(
                    added,
                    Snippets.retagged(
                            dita.reference(added, Snippets.href(part.file(), new Unit(file, part.fragment()))),
                            tag -> conditions.restrict(tag, chosen, others)));
        }
        if (texts.isEmpty()) {
            throw Refusal.of(
                    "the edit to " + edit.unit() + " adds nothing that a topic could hold",
                    "Nothing was written. Use the mode 'version'.");
        }
        draft.create(
                file,
                new Skeleton(draft).file(texts, "Additions for " + String.join(", ", chosen)),
                edit.unit().file());
        conditions.finish();
        return new Forked(draft.result(), new Unit(file, parts.get(0).fragment()), List.of());
    }

    private void name(Draft draft, Snippets dita, Addition within, List<Unit> parts) {
        for (Addition.Run run : within.runs()) {
            if (run.inner().isPresent()) {
                name(draft, dita, run.inner().get(), parts);
            } else if (run.isAdded() && run.only().isPresent()) {
                parts.add(Snippets.unit(
                        edit.unit().file(), run.only().get(), dita.id(run.only().get())));
            } else if (run.isAdded() && !run.isBlank()) {
                String id = dita.freeId(within.after(), Markup.text(run.text()));
                mark(draft, within, run.after(), id);
                parts.add(inside(within.after(), id));
            }
        }
    }
}
