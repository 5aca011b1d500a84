package dev.inlay.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import dev.inlay.rules.rewrite.Fork;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.SourceText;
import dev.inlay.source.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes seeded edits to reused units, and holds {@code check} and {@code fork} against a plain comparison of the resolved
 * pages. For a real manual: {@code -Dinlay.manual=DIR -Dinlay.edits=200}. With {@code -Dinlay.afresh=N}, only every Nth
 * edit is compared with contexts that are resolved from nothing, and the others with the incremental resolver's.
 */
class SeededEditsTest {
    private final Random random = new Random(Long.getLong("inlay.seed", 1));
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> wrong = new ArrayList<>();
    private final Map<String, Map<Element, Map<String, String>>> basePages = new HashMap<>();
    private boolean afresh;

    @Test
    void onTheExample() {
        run(Path.of("../example-docs"), 60);
    }

    @Test
    @EnabledIfSystemProperty(named = "inlay.manual", matches = ".+")
    void onAManual() {
        run(Path.of(System.getProperty("inlay.manual")), Integer.getInteger("inlay.edits", 200));
    }

    @Test
    void theOracleNoticesATopicThatIsAddedOrDropped(@TempDir Path folder) {
        Desk desk = Desk.twins(folder, "t.dita", "<topic id='t'><title>T</title></topic>");
        afresh = true;
        var without = reads(Snapshot.of(desk.repo(), List.of()));
        desk.edit("t.dita", "</title>", "</title><topic id='u'><title>U</title></topic>");
        var with = reads(Snapshot.of(desk.repo(), List.of()));
        assertThat(differing(without, with)).containsEntry("a", Set.of("t.dita"));
        assertThat(differing(with, without)).containsEntry("b", Set.of("t.dita"));
    }

    private void run(Path folder, int edits) {
        Snapshot base = Snapshot.of(DocRepo.open(folder), List.of());
        Map<String, Map<String, String>> atBase = reads(base);
        List<List<Element>> kinds = reused(base);
        for (int made = 0; made < edits; ) {
            List<Element> kind = kinds.get(random.nextInt(kinds.size()));
            Element unit = kind.get(random.nextInt(kind.size()));
            Optional<byte[]> edited = edit(base, unit);
            if (edited.isPresent()) {
                afresh = made++ % Integer.getInteger("inlay.afresh", 1) == 0;
                judge(base, atBase, unit, edited.get());
                if (made % 10 == 0 || made == edits) {
                    System.out.println(folder.getFileName() + ", " + made + " edits: " + counts);
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(counts.getOrDefault("forks refused", 0) * 20).isLessThan(counts.get("forks made"));
    }

    /** The elements, the topics and the key definitions that have several inclusions. */
    private static List<List<Element>> reused(Snapshot base) {
        Map<Unit, Integer> inclusions = new TreeMap<>();
        Map<Unit, Element> keys = new HashMap<>();
        for (Publication publication : base.publications()) {
            publication.keys().forEach(keys::putIfAbsent);
            publication.uses().stream()
                    .filter(use -> use.kind().isInclusion()
                            && (use.kind() == Reference.Kind.TOPICREF
                                    ? use.content().is("topic/topic")
                                    : use.content().references().stream()
                                            .anyMatch(reference ->
                                                    reference.unit().equals(use.unit()))))
                    .forEach(use -> inclusions.merge(use.unit(), 1, Integer::sum));
        }
        List<Element> all = inclusions.keySet().stream()
                .filter(unit -> inclusions.get(unit) > 1 && !unit.fragment().isEmpty())
                .flatMap(unit -> unit.isKey()
                        ? Stream.ofNullable(keys.get(unit)).flatMap(key -> base.units().at(key.location()).stream())
                        : base.units().elements(unit).stream().limit(1))
                .filter(element -> element.origin().start() >= 0)
                .toList();
        List<Element> elements = all.stream()
                .filter(element -> !element.is("topic/topic") && !element.is("map/topicref"))
                .toList();
        return Stream.of(
                        elements,
                        elements,
                        elements,
                        all.stream()
                                .filter(element -> element.is("topic/topic"))
                                .toList(),
                        all.stream()
                                .filter(element -> element.is("map/topicref"))
                                .toList())
                .filter(kind -> !kind.isEmpty())
                .toList();
    }

    /** Adds, changes or removes a word, or removes or repeats an element, somewhere in the unit. */
    private Optional<byte[]> edit(Snapshot base, Element unit) {
        SourceText source = base.units().text(unit.origin().file()).orElseThrow();
        StringBuilder text = new StringBuilder(source.text());
        List<Element> inner = unit.find(element -> !element.equals(unit)
                && element.origin().start() >= 0
                && element.name().matches("p|li|note|b|codeph|row")
                && element.find(named -> named.has("id")).isEmpty());
        int kind = random.nextInt(5);
        if (kind >= 3 && !inner.isEmpty()) {
            Origin origin = inner.get(random.nextInt(inner.size())).origin();
            text.replace(
                    origin.start(),
                    origin.end(),
                    text.substring(origin.start(), origin.end()).repeat(kind == 3 ? 0 : 2));
            return Optional.of(source.encode(text.toString()));
        }
        List<MatchResult> words = Pattern.compile(
                        "(?s)<!--.*?-->|<\\?.*?\\?>|<!\\[CDATA\\[|<[^>]*>|&[^;]*;|([A-Za-z0-9]+)")
                .matcher(source.text())
                .region(unit.origin().start(), unit.origin().end())
                .results()
                .filter(match -> match.group(1) != null)
                .toList();
        if (words.isEmpty()) {
            return Optional.empty();
        }
        var word = words.get(random.nextInt(words.size()));
        String other = kind == 1 && words.size() > 1 ? "" : "quokka";
        text.replace(word.start(), word.end(), kind == 0 ? word.group() + " quokka" : other);
        return Optional.of(source.encode(text.toString()));
    }

    private void judge(Snapshot base, Map<String, Map<String, String>> atBase, Element element, byte[] edited) {
        String file = element.origin().file();
        String unit = element.is("map/topicref")
                ? element.location().toString()
                : element.origin().unit().toString();
        Snapshot head = base.over(Map.of(file, edited), Set.of());
        Review review = new Review(
                new Call(null, "nobody", Map.of(), false),
                new Base("0".repeat(40), "test", "", Map.of(file, base.units().bytes(file)), Set.of(), Set.of()),
                base,
                head);
        Map<String, Map<String, String>> now = reads(head);
        Map<String, Set<String>> differing = differing(atBase, now);
        Map<String, Set<String>> named = new TreeMap<>();
        List<Change> changes = Check.of(review).changes();
        changes.forEach(change -> change.reach()
                .forEach(reach -> named.computeIfAbsent(reach.context(), name -> new TreeSet<>())
                        .addAll(reach.topics())));
        count(
                named.equals(differing) ? "check exact" : "check wrong",
                named.equals(differing) ? "" : unit + ": check names " + named + ", but " + differing + " differ");
        List<String> open = differing.keySet().stream()
                .filter(name -> !base.context(name).orElseThrow().frozen())
                .toList();
        if (differing.size() < 2 || open.isEmpty()) {
            count("reach under two contexts", "");
            return;
        }
        String chosen = open.get(random.nextInt(open.size()));
        boolean asCheckNamesIt = random.nextBoolean() && changes.size() == 1;
        try {
            Snapshot forked = Fork.plan(
                            review,
                            asCheckNamesIt ? changes.get(0).unit().toString() : unit,
                            List.of(chosen),
                            "version")
                    .state();
            Map<String, Map<String, String>> expected = new TreeMap<>(atBase);
            expected.put(chosen, now.get(chosen));
            Map<String, Map<String, String>> result = reads(forked);
            count(
                    "forks made",
                    inOrder(result).equals(inOrder(expected))
                            ? ""
                            : unit + ": after the fork for " + chosen + ", " + differing(expected, result)
                                    + " are wrong");
            Outcome after = Check.of(review.with(forked));
            count("check passes after the fork", after.fails() ? after.text() : "");
        } catch (Refusal refusal) {
            count("forks refused", "");
            System.out.println(unit + " for " + chosen + ": " + refusal.getMessage());
        }
    }

    /** A forked topic has another source file, but the same place in the publication. */
    private static List<List<String>> inOrder(Map<String, Map<String, String>> reads) {
        return reads.values().stream()
                .map(topics -> List.copyOf(topics.values()))
                .toList();
    }

    private void count(String what, String fault) {
        counts.merge(what, 1, Integer::sum);
        if (!fault.isEmpty()) {
            System.out.println(fault);
            wrong.add(fault);
        }
    }

    /** Resolving afresh also tests what one state takes over from another. */
    private Map<String, Map<String, String>> reads(Snapshot state) {
        Map<String, Map<String, String>> all = new TreeMap<>();
        for (Publication publication : state.publications()) {
            Context context = publication.context();
            var known = new HashMap<>(basePages.getOrDefault(context.name(), Map.of()));
            all.put(
                    context.name(),
                    afresh
                            ? Readers.byTopic(
                                    Resolver.resolve(state.repo().documents(), context, state.contexts()),
                                    new HashMap<>())
                            : Readers.byTopic(publication, known));
            basePages.putIfAbsent(context.name(), known);
        }
        return all;
    }

    /** By context, the source files of the topics that differ, were added or were dropped. */
    private static Map<String, Set<String>> differing(
            Map<String, Map<String, String>> before, Map<String, Map<String, String>> after) {
        Map<String, Set<String>> differing = new TreeMap<>();
        after.forEach((context, topics) -> {
            Map<String, String> old = before.get(context);
            Stream.concat(old.keySet().stream(), topics.keySet().stream())
                    .filter(key -> !Objects.equals(old.get(key), topics.get(key)))
                    .forEach(key -> differing
                            .computeIfAbsent(context, name -> new TreeSet<>())
                            .addAll(key.isEmpty() ? Set.of() : Set.of(key.substring(0, key.indexOf('\n')))));
        });
        return differing;
    }
}
