package dev.inlay.rules.rewrite;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Change;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Proof;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.rewrite.edit.UnitLookup;
import dev.inlay.rules.rewrite.fork.Skeleton;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns pasted copies into one unit and references to it. */
public final class Extract {
    private Extract() {}

    /**
     * Keeps the first element that is named, and makes the others reuse it.
     *
     * @param units where it names only one, all that equal it are found
     */
    public static Result plan(DocRepo repo, List<String> units) {
        Snapshot head = Snapshot.of(repo, List.of());
        if (units.isEmpty()) {
            throw Refusal.wrongCall("extract needs the text to keep", "Name it as a unit, or as FILE:LINE.");
        }
        Element original = element(head, units.get(0));
        List<Element> copies = units.size() == 1
                ? equalTo(head, original)
                : units.stream()
                        .skip(1)
                        .map(typed -> element(head, typed))
                        .distinct()
                        .filter(copy -> !copy.equals(original))
                        .toList();
        if (copies.isEmpty()) {
            throw Refusal.of(
                    "nothing else reads exactly as " + units.get(0) + " does",
                    "Nothing was written. Make a near copy equal first: extract changes no publication.");
        }
        for (Element copy : copies) {
            if (!digest(copy).equals(digest(original))) {
                throw Refusal.of(
                        copy + " differs from " + units.get(0) + ":\n  | "
                                + WordDiff.of(
                                        Wording.tokens(Reading.ofSource(original.with("id", null))),
                                        Wording.tokens(Reading.ofSource(copy.with("id", null)))),
                        "Nothing was written. Make the two equal first: extract changes no publication.");
            }
        }
        return Proof.first(List.of(() -> inPlace(head, original, copies), () -> inNewFile(head, original, copies)));
    }

    private static Element element(Snapshot head, String typed) {
        return UnitLookup.place(head, typed).orElseGet(() -> {
            Unit unit = UnitLookup.unit(head, typed);
            return head.units().elements(unit).stream().findFirst().orElseThrow(() -> UnitLookup.unknown(head, unit));
        });
    }

    private static List<Element> equalTo(Snapshot head, Element original) {
        List<String> words = Wording.words(original.text());
        String digest = digest(original);
        String letters = original.text().replaceAll("\\s", "");
        return head.roots().stream()
                .flatMap(root -> root
                        .find(element -> element.name().equals(original.name())
                                && !element.equals(original)
                                && element.origin().start() >= 0)
                        .stream())
                .filter(element -> !words.isEmpty()
                        && !element.has("conaction")
                        && element.text().replaceAll("\\s", "").equals(letters)
                        && digest(element).equals(digest))
                .toList();
    }

    private static Result inPlace(Snapshot head, Element original, List<Element> copies) {
        Draft draft = new Draft(head);
        Snippets dita = new Snippets(draft);
        return refer(draft, dita, Snippets.unit(original.origin().file(), original, dita.id(original)), copies);
    }

    /** For an original that some context filters out, and so cannot be reused from where it stands. */
    private static Result inNewFile(Snapshot head, Element original, List<Element> copies) {
        Draft draft = new Draft(head);
        Snippets dita = new Snippets(draft);
        String home = original.origin().file();
        String id = original.has("id") ? original.attribute("id", "") : dita.freeId(original, original.text());
        String file = draft.freePath(Address.folder(home) + id.replaceAll("[^\\w.-]", "-"), Address.extension(home));
        String text = Snippets.retagged(
                dita.relocated(original, file),
                tag -> ConditionalAttributes.STANDARD.stream()
                        .reduce(tag.with("id", id), (plain, name) -> plain.with(name, null), (one, other) -> other));
        draft.create(file, new Skeleton(draft).file(Map.of(original, text), "Shared text"), home);
        return refer(
                draft,
                dita,
                Snippets.unit(file, original, id),
                Stream.concat(Stream.of(original), copies.stream()).toList());
    }

    private static Result refer(Draft draft, Snippets dita, Unit unit, List<Element> copies) {
        for (Element copy : copies) {
            draft.replace(
                    copy,
                    Snippets.retagged(
                            dita.reference(copy, Snippets.href(copy.origin().file(), unit)),
                            tag -> Stream.concat(Stream.of("id", "rev"), ConditionalAttributes.STANDARD.stream())
                                    .reduce(
                                            tag,
                                            (kept, name) -> kept.with(name, copy.attribute(name)),
                                            (one, other) -> other)));
        }
        Snapshot result = draft.result();
        Proof.same(draft.on(), result, name -> true);
        return new Result(
                draft.on(),
                result,
                "Made " + Change.count(copies.size(), "reference") + " to " + unit + ". No context reads differently.");
    }

    /** A revision mark stays on the reference, like a condition. Where a filter flags it, the proof decides. */
    private static String digest(Element element) {
        return Units.digest(element.with("rev", null));
    }
}
