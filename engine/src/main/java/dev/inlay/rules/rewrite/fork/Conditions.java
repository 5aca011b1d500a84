package dev.inlay.rules.rewrite.fork;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.config.Context;
import dev.inlay.config.Settings;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps an element in some contexts and out of others, by a condition that their filters have, or by a new one. */
final class Conditions {
    private final Draft draft;
    private final SortedSet<String> chosen;
    private final boolean mayAdd;
    private final Map<String, List<String>> additions = new TreeMap<>();
    private final Map<String, Set<String>> offered = new LinkedHashMap<>();
    private final Set<String> onOrigin = new TreeSet<>();
    private @Nullable Set<String> controlled;

    /** @param chosen the contexts that a fork is for; every other is on the origin's side */
    Conditions(Draft draft, Set<String> chosen, boolean mayAdd) {
        this.draft = draft;
        this.chosen = new TreeSet<>(chosen);
        this.mayAdd = mayAdd;
        ConditionalAttributes.STANDARD.forEach(attribute -> offered.put(attribute, new TreeSet<>()));
        List<Element> props = draft.on().contexts().stream()
                .flatMap(context -> context.filters().stream())
                .distinct()
                .flatMap(file -> props(file).stream())
                .toList();
        for (Element prop : props) {
            if (prop.has("att") && prop.attribute("val", "").matches("[^\\s()]+")) {
                offered.computeIfAbsent(prop.attribute("att", ""), attribute -> new TreeSet<>())
                        .add(prop.attribute("val", ""));
            }
        }
        props.stream()
                .filter(prop -> prop.attribute("action", "").matches("flag|passthrough"))
                .forEach(prop -> offered.getOrDefault(prop.attribute("att", ""), new TreeSet<>())
                        .remove(prop.attribute("val", "")));
    }

    private List<Element> props(String file) {
        return draft.on().units().root(file).stream()
                .flatMap(root -> root.elements().stream())
                .filter(prop -> prop.name().equals("prop"))
                .toList();
    }

    /** Each {@code attribute=value} that was put on an element which the other contexts keep. */
    List<String> onOrigin() {
        return List.copyOf(onOrigin);
    }

    /** The tag with a condition that keeps it in the first contexts and out of the second. All the first are on one side. */
    StartTag restrict(StartTag tag, Set<String> in, Set<String> out) {
        if (out.isEmpty()) {
            return tag;
        }
        boolean forChosen = !chosen.containsAll(out);
        Map.Entry<String, String> condition =
                existing(tag, in, out, forChosen).orElseGet(() -> added(tag, in, out, forChosen));
        if (!forChosen) {
            onOrigin.add(condition.getKey() + "=" + condition.getValue());
        }
        return tag.with(condition.getKey(), condition.getValue());
    }

    /** Of the conditions that work, the one that is right for most of the other contexts too, since they may come to use it. */
    private Optional<Map.Entry<String, String>> existing(
            StartTag tag, Set<String> in, Set<String> out, boolean forChosen) {
        List<Map.Entry<String, String>> working = new ArrayList<>();
        offered.forEach((attribute, values) -> {
            Set<String> open = new TreeSet<>(in);
            List<String> cover = new ArrayList<>();
            // A copy's own condition may be narrowed. The original's is left as it is, so that merge has nothing to
            // restore.
            String own = tag.attributes().get(attribute);
            List<String> usable = values.stream()
                    .filter(value -> own == null
                            || (forChosen
                                    && !own.contains("(")
                                    && List.of(own.split("\\s+", -1)).contains(value)))
                    .filter(value -> out.stream().noneMatch(context -> keeps(context, attribute, value)))
                    .toList();
            while (cover.isEmpty() || !open.isEmpty()) {
                Optional<String> best = usable.stream()
                        .filter(value ->
                                open.isEmpty() || open.stream().anyMatch(context -> keeps(context, attribute, value)))
                        .max(Comparator.comparingLong(value -> open.stream()
                                .filter(context -> keeps(context, attribute, value))
                                .count()));
                if (best.isEmpty()) {
                    return;
                }
                cover.add(best.get());
                open.removeIf(context -> keeps(context, attribute, best.get()));
            }
            working.add(Map.entry(attribute, String.join(" ", cover)));
        });
        return working.stream()
                .min(Comparator.comparingLong(condition -> draft.on().publications().stream()
                        .map(publication -> publication.context().name())
                        .filter(context -> keeps(context, condition.getKey(), condition.getValue())
                                != (chosen.contains(context) == forChosen))
                        .count()));
    }

    private boolean keeps(String context, String attribute, String value) {
        Publication publication =
                draft.on().publication(draft.on().context(context).orElseThrow());
        return !publication.excludes(
                Vocabulary.create("p", publication.map().origin(), List.of()).with(attribute, value));
    }

    private Map.Entry<String, String> added(StartTag tag, Set<String> in, Set<String> out, boolean forChosen) {
        String attribute = ConditionalAttributes.MOST_GENERAL_FIRST.stream()
                .filter(name -> mayAdd && !tag.attributes().containsKey(name) && !isControlled(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "no condition tells " + String.join(", ", in) + " from " + String.join(", ", out),
                        "Give their filters one that does."));
        String value = (forChosen ? "only-" : "not-") + String.join("-", chosen);
        Stream.concat(
                        in.stream().filter(context -> !keeps(context, attribute, value)),
                        out.stream().filter(context -> keeps(context, attribute, value)))
                .forEach(context -> {
                    String prop = new StartTag("<prop/>")
                            .with("att", attribute)
                            .with("val", value)
                            .with("action", in.contains(context) ? "include" : "exclude")
                            .text();
                    List<String> props = additions.computeIfAbsent(context, name -> new ArrayList<>());
                    if (!props.contains(prop)) {
                        props.add(prop);
                    }
                });
        return Map.entry(attribute, value);
    }

    /** Whether a subject scheme lists an attribute's values, so that a new one would be invalid. */
    private boolean isControlled(String attribute) {
        if (controlled == null) {
            controlled = draft.on().roots().stream()
                    .filter(root -> root.is("subjectScheme/subjectScheme"))
                    .flatMap(scheme -> scheme.find(element -> element.is("subjectScheme/attributedef")).stream())
                    .map(definition -> definition.attribute("name", ""))
                    .collect(Collectors.toSet());
        }
        return controlled.contains(attribute);
    }

    /** Writes the new conditions into the DITAVALs. A context that shares all of its own with the other side gets one more. */
    void finish() {
        Map<String, Set<String>> byFile = new TreeMap<>();
        additions.forEach((name, props) -> {
            Context context = draft.on().context(name).orElseThrow();
            context.filters().stream()
                    .filter(file -> draft.on().contexts().stream()
                            .noneMatch(other -> other.filters().contains(file)
                                    && other.rev() == null
                                    && chosen.contains(other.name()) != chosen.contains(name)))
                    .findFirst()
                    .ifPresentOrElse(
                            file -> byFile.computeIfAbsent(file, key -> new LinkedHashSet<>())
                                    .addAll(props),
                            () -> newFilter(context, props));
        });
        byFile.forEach((file, props) -> {
            Element root = draft.on()
                    .units()
                    .root(file)
                    .orElseThrow(() ->
                            Refusal.of(draft.on().repo().documents().get(file).messages()));
            if (root.elements().isEmpty()) {
                draft.append(root, String.join("\n  ", props));
            } else {
                props.forEach(prop -> draft.append(root, prop));
            }
        });
    }

    private void newFilter(Context context, List<String> props) {
        Element declaration = draft.on()
                .units()
                .at(context.location())
                .filter(element -> context.location().file().equals(Settings.FILE)
                        && element.name().equals("context"))
                .orElseThrow(() -> Refusal.of(
                        "the context " + context.name() + " needs a filter of its own, and " + Settings.FILE
                                + " does not declare it",
                        "Declare the context there; 'inlay init' does it for you."));
        String folder = Address.folder(
                context.filters().isEmpty() ? context.map() : context.filters().get(0));
        String file = draft.freePath(folder + context.name(), "ditaval");
        draft.put(
                file,
                draft.withLineEndsOf(
                                Settings.FILE,
                                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + SpentFilters.MARK + "\n<val>\n  "
                                        + String.join("\n  ", props) + "\n</val>\n")
                        .getBytes(UTF_8));
        draft.set(declaration, "filter", (declaration.attribute("filter", "") + " " + file).strip());
    }
}
