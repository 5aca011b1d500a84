package dev.inlay.uses;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Use;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The answer to "where is this used?".
 *
 * @param count the number of uses that the verdict rests on; see {@link Ownership#count}
 * @param parts the elements of a topic that are reused on their own
 */
public record UsesAnswer(
        String target,
        Verdict verdict,
        int count,
        List<Use> uses,
        List<Use> links,
        Map<Unit, Integer> parts,
        Ownership ownership) {

    /**
     * Answers for an address as {@link UnitAddress} reads it.
     *
     * @param asker the owner who asks
     * @param depth the most inclusions that a listed use may come through: 1 lists direct references only
     */
    public static UsesAnswer of(Reuse reuse, String address, @Nullable String asker, int depth) {
        if (depth < 1) {
            throw Refusal.wrongCall(
                    "the depth is " + depth,
                    "Give 1 for direct references, or more for those that come through others.");
        }
        Backpointers all = reuse.backpointers();
        List<Unit> units = AskedUnits.find(address, reuse);
        List<Use> uses = units.stream().flatMap(unit -> all.uses(unit).stream()).toList();
        List<Use> links =
                units.stream().flatMap(unit -> all.links(unit).stream()).toList();
        Unit first = units.get(0);
        Map<Unit, Integer> parts = new TreeMap<>();
        all.parts(first).stream()
                .filter(unit -> all.uses(unit).stream()
                        .anyMatch(use -> use.kind() != Reference.Kind.TOPICREF && depth(use) == 1))
                .forEach(unit -> parts.put(unit, all.count(unit)));
        Predicate<Use> near = use -> depth(use) <= depth;
        return new UsesAnswer(
                units.size() == 1 ? first.toString() : address,
                all.verdict(uses, asker),
                all.ownership().count(uses),
                uses.stream().filter(near).toList(),
                links.stream().filter(near).toList(),
                parts,
                all.ownership());
    }

    /** How many inclusions of content lead to the unit. A key or a submap on the way is part of one reference, not another. */
    public static int depth(Use use) {
        return 1
                + (int) use.via().stream()
                        .filter(unit -> !unit.isKey() && !unit.fragment().isEmpty())
                        .count()
                + (use.via().stream().anyMatch(Unit::isKey) && use.kind() == Reference.Kind.CONREF ? 1 : 0);
    }

    public JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("target", target);
        json.addProperty("verdict", verdict.id());
        json.addProperty("count", count);
        json.add("uses", json(uses));
        json.add("links", json(links));
        return json;
    }

    private static JsonArray json(List<Use> uses) {
        JsonArray array = new JsonArray();
        uses.forEach(use -> array.add(json(use)));
        return array;
    }

    static JsonObject json(Use use) {
        JsonObject json = new JsonObject();
        json.addProperty("context", use.context());
        json.addProperty("kind", use.kind().id());
        json.addProperty("file", use.location().file());
        json.addProperty("line", use.location().line());
        JsonArray via = new JsonArray();
        use.via().forEach(unit -> via.add(unit.toString()));
        json.add("via", via);
        return json;
    }

    /** For a terminal. */
    public String text() {
        StringBuilder text =
                new StringBuilder(target + ": " + verdict.id() + ", " + count + (count == 1 ? " use" : " uses") + "\n");
        if (count < uses.size()) {
            text.append("Among contexts without an owner, a reference counts once however many publish it.\n");
        }
        list(uses, "", text);
        list(links, "Links in ", text);
        if (!parts.isEmpty()) {
            text.append("\nParts that are reused on their own\n");
            parts.forEach((unit, times) -> text.append("  ")
                    .append(unit)
                    .append("  ")
                    .append(times)
                    .append(times == 1 ? " use\n" : " uses\n"));
        }
        return text.toString();
    }

    private void list(List<Use> listed, String heading, StringBuilder text) {
        String context = null;
        for (Use use : listed) {
            if (!use.context().equals(context)) {
                context = use.context();
                text.append('\n').append(heading).append(context).append('\n');
            }
            List<String> owners = ownership.owners(use);
            text.append("  " + use.location().file() + ":" + use.location().line() + "  "
                    + use.kind().id());
            if (!use.via().isEmpty()) {
                text.append(use.via().stream().map(Unit::toString).collect(Collectors.joining(" > ", " via ", "")));
            }
            if (!owners.isEmpty()) {
                text.append("  (" + String.join(", ", owners) + ")");
            }
            text.append('\n');
        }
    }
}
