package dev.inlay.rules.rewrite.fork;

import dev.inlay.rules.Snapshot;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes away what a fork added to the filters, once it is merged. */
public final class SpentFilters {
    /** Stands in a DITAVAL that a fork made. */
    static final String MARK = "<!-- Made by 'inlay fork'. 'inlay merge' deletes it once it is empty. -->";

    /** All that is left of one that a fork of format version 1 made, which had no mark. */
    private static final String UNMARKED = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<val>\n</val>\n";

    private SpentFilters() {}

    /** The state without the fork's conditions that nothing has any more, and without the DITAVALs that held only those. */
    public static Snapshot remove(Snapshot state, Lineage fork) {
        String names = String.join("-", new TreeSet<>(fork.contexts()));
        Set<String> spent = new HashSet<>(Set.of("only-" + names, "not-" + names));
        state.roots()
                .forEach(root -> root.walk(element -> ConditionalAttributes.STANDARD.forEach(name ->
                        List.of(element.attribute(name, "").split("\\s+", -1)).forEach(spent::remove))));
        Draft draft = new Draft(state);
        state.contexts().stream()
                .flatMap(context -> context.filters().stream())
                .distinct()
                .flatMap(file -> state.units().root(file).stream())
                .flatMap(root -> root.elements().stream())
                .filter(prop -> spent.contains(prop.attribute("val", "")))
                .forEach(draft::remove);
        Snapshot emptied = draft.result();
        return withoutFiles(
                emptied,
                emptied.differences(state).stream()
                        .filter(file -> isLeftOver(emptied, file, fork))
                        .collect(Collectors.toSet()));
    }

    private static boolean isLeftOver(Snapshot state, String file, Lineage fork) {
        String text = new Draft(state).source(file).replace("\r\n", "\n");
        if (text.contains(MARK)) {
            return PlainText.line(text.replace(MARK, "")).equals(PlainText.line(UNMARKED));
        }
        return fork.version() == 1
                && text.equals(UNMARKED)
                && state.contexts().stream()
                        .anyMatch(context ->
                                file.matches("(.*/)?" + Pattern.quote(context.name()) + "(-\\d+)?\\.ditaval"));
    }

    /** A file stays if anything but a context of the settings names it. */
    private static Snapshot withoutFiles(Snapshot state, Set<String> files) {
        for (Element root : files.isEmpty() ? List.<Element>of() : state.roots()) {
            root.find(element -> element.has("href"))
                    .forEach(element -> files.remove(Address.of(root.origin().file(), element.attribute("href", ""))
                            .file()));
        }
        Draft draft = new Draft(state);
        for (Element context : state.repo().settings().sections("context")) {
            String filters = context.attribute("filter", "");
            String rest = filters;
            for (String file : context.has("rev") ? Set.<String>of() : files) {
                rest = rest.replaceAll("(^|[\\s,;]+)" + Pattern.quote(file) + "(?=$|[\\s,;])", "")
                        .replaceFirst("^[\\s,;]+", "");
            }
            if (!rest.equals(filters)) {
                draft.set(context, "filter", rest.isEmpty() ? null : rest);
            }
        }
        Snapshot result = draft.result();
        result.contexts().forEach(context -> context.filters().forEach(files::remove));
        return result.over(Map.of(), files);
    }
}
