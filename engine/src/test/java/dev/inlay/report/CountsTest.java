package dev.inlay.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.query.Queries;
import dev.inlay.query.Table;
import dev.inlay.resolve.Use;
import dev.inlay.rules.Call;
import dev.inlay.rules.Change;
import dev.inlay.rules.Check;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Reference;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import dev.inlay.uses.Item;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.UsesAnswer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The report, {@code uses}, {@code query} and {@code check} agree. {@code -Dinlay.manuals=DIR,DIR} adds doc repos to the example. */
class CountsTest {
    /** What an {@code abbreviated-form} may show in place of a glossary entry's title. */
    private static final List<String> ABBREVIATIONS = List.of(
            "glossentry/glossSurfaceForm",
            "glossentry/glossAcronym",
            "glossentry/glossAbbreviation",
            "glossentry/glossShortForm");

    static Stream<String> manuals() {
        return Stream.of(("../example-docs," + System.getProperty("inlay.manuals", "")).split(",", -1))
                .filter(manual -> !manual.isEmpty());
    }

    @ParameterizedTest
    @MethodSource("manuals")
    void everyUnitHasOneCount(String manual, @TempDir Path folder) throws IOException {
        Reuse reuse = Reuse.of(DocRepo.open(Path.of(manual)));
        Map<String, Integer> asked = new TreeMap<>();
        reuse.items()
                .keySet()
                .forEach(unit -> asked.put(
                        unit.toString(),
                        UsesAnswer.of(reuse, unit.toString(), null, 1).count()));
        assertThat(asked.values()).anyMatch(count -> count > 1);

        Map<String, Integer> queried = new TreeMap<>();
        Table table = new Queries(reuse, null).run("unit", "");
        table.rows().forEach(row -> queried.put(table.cell(row, "address"), Integer.valueOf(table.cell(row, "count"))));
        assertThat(queried).isEqualTo(asked);

        Reports.write(reuse, folder);
        Map<String, Integer> reported = new TreeMap<>();
        JsonParser.parseString(Files.readString(folder.resolve("reuse.json")))
                .getAsJsonObject()
                .getAsJsonArray("units")
                .forEach(unit -> reported.put(
                        unit.getAsJsonObject().get("address").getAsString(),
                        unit.getAsJsonObject().get("count").getAsInt()));
        asked.keySet().removeIf(address -> isOnlyInItsTopic(Unit.parse(address), reuse));
        assertThat(reported).isEqualTo(asked);
    }

    private static boolean isOnlyInItsTopic(Unit unit, Reuse reuse) {
        Set<Reference.Kind> kinds = Stream.concat(
                        reuse.backpointers().uses(unit).stream(), reuse.backpointers().links(unit).stream())
                .map(Use::kind)
                .collect(Collectors.toSet());
        return reuse.items().get(unit).type() == Item.Type.ELEMENT && kinds.equals(Set.of(Reference.Kind.TOPICREF));
    }

    @ParameterizedTest
    @MethodSource("manuals")
    void anEditOfAUnitsOwnTextReachesAsManyUsesAsItHas(String manual, @TempDir Path folder) throws IOException {
        Sources sources = new FolderSources(Path.of(manual));
        Clone git = Clone.init(folder);
        for (String file : sources.files()) {
            git.write(file, sources.read(file));
        }
        git.commit();
        Reuse reuse = Reuse.of(DocRepo.open(folder));
        Map<String, Set<Integer>> edits = new HashMap<>();
        Set<Unit> edited = new HashSet<>();
        for (Item item : reuse.items().values()) {
            for (Element element : ownText(item, reuse.repo().documents())) {
                edits.computeIfAbsent(element.origin().file(), file -> new TreeSet<>(Comparator.reverseOrder()))
                        .add(element.origin().end());
                edited.add(item.unit());
            }
        }
        // A topic that only links reach has no use, but readers get it, so the check counts its page.
        edited.removeIf(unit -> reuse.backpointers().count(unit) == 0);
        for (Map.Entry<String, Set<Integer>> file : edits.entrySet()) {
            StringBuilder text = new StringBuilder(git.read(file.getKey()).replace("\uFEFF", ""));
            file.getValue().forEach(end -> text.insert(text.lastIndexOf("</", end - 1), " edited"));
            git.write(file.getKey(), text.toString());
        }
        List<Change> changes =
                Check.run(DocRepo.open(folder), Call.plain(Map.of())).changes();
        assertThat(changes).extracting(Change::unit).containsAnyElementsOf(edited);
        assertThat(changes.stream()
                        .filter(change -> edited.contains(change.unit())
                                && change.uses() != reuse.backpointers().count(change.unit()))
                        .map(change -> change.unit() + ": check counts " + change.uses() + ", not "
                                + reuse.backpointers().count(change.unit())))
                .isEmpty();
    }

    /** The elements to whose text a word can be added so that every use of the unit reads it. */
    private static List<Element> ownText(Item item, Documents documents) {
        Element source = item.source();
        if (source == null
                || item.type() == Item.Type.KEY
                || documents.get(item.unit().file()).isMap()) {
            return List.of();
        }
        return documents.get(item.unit().file()).all(item.unit().fragment()).stream()
                .filter(element -> !element.has("conref") && !element.has("conkeyref"))
                .flatMap(element -> Stream.concat(
                        Stream.of(element.first("topic/title").orElse(element)),
                        element
                                .find(form -> element.is("glossentry/glossentry")
                                        && ABBREVIATIONS.stream().anyMatch(form::is))
                                .stream()))
                .filter(element -> element.origin().end() > 0
                        && !element.text().isBlank()
                        && !element.has("conref")
                        && !element.has("conkeyref"))
                .toList();
    }
}
