package dev.inlay.rules.judge;

import dev.inlay.config.Settings;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Difference;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** The files that each team writes, whoever else publishes them: {@code <owner home="GLOB…">}. */
public final class Homes {
    private static final Set<Reference.Kind> REUSE =
            EnumSet.of(Reference.Kind.CONREF, Reference.Kind.CONKEYREF, Reference.Kind.KEY, Reference.Kind.PUSH);

    private record Home(String team, FastIgnoreRule files) {}

    private final List<Home> homes = new ArrayList<>();

    public Homes(Settings settings) {
        for (Element owner : settings.sections("owner")) {
            Pattern.compile("[\\s,;]+")
                    .splitAsStream(owner.attribute("home", ""))
                    .filter(glob -> !glob.isEmpty())
                    .map(glob -> "/" + Address.decode(glob).replace('\\', '/').replaceFirst("^\\.?/", ""))
                    .forEach(glob ->
                            homes.add(new Home(owner.attribute("name", "").strip(), new FastIgnoreRule(glob))));
        }
    }

    public boolean areNamed() {
        return !homes.isEmpty();
    }

    /** The teams that write a file. */
    List<String> of(String file) {
        return homes.stream()
                .filter(home -> !file.isEmpty() && home.files.isMatch(file, false))
                .map(Home::team)
                .distinct()
                .toList();
    }

    /** Whether a difference is in the edited topic or map itself, and did not come there from it by reuse. */
    boolean isInPlace(Comparison comparison, Unit unit, Difference difference) {
        Optional<Element> root = comparison
                .after()
                .units()
                .root(unit.file())
                .or(() -> comparison.before().units().root(comparison.oldName(unit.file())));
        if (root.filter(map -> map.is("map/map")).isPresent()) {
            // What a map does to its topics' pages, by chunking or by what cascades, is in place too.
            return difference.page().isEmpty()
                    || difference.last().element().references().stream()
                            .noneMatch(reference -> REUSE.contains(reference.kind()));
        }
        if (difference.page().isEmpty()) {
            return root.filter(topic -> topic.is("topic/topic")).isPresent();
        }
        if (difference.last().element().references().stream()
                .anyMatch(reference -> reference.unit().equals(unit)
                        && EnumSet.of(Reference.Kind.IMAGE, Reference.Kind.CODEREF)
                                .contains(reference.kind()))) {
            return difference.files().stream().allMatch(topic -> !Collections.disjoint(of(topic), of(unit.file())));
        }
        return difference.files().stream().map(comparison::renamed).allMatch(unit.file()::equals);
    }
}
