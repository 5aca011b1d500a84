package dev.inlay.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.Desk;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.format.Format;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A check that resolves only what a change reaches says just what the whole check says. For a real manual, committed to git, in
 * a copy that may be edited: {@code -Dinlay.committedManual=DIR -Dinlay.edits=40}.
 */
class CachedCheckTest {
    private static final Call CALL = new Call(null, "nobody", Map.of(), false);
    private static final Pattern WORD = Pattern.compile("(?<=[ >])[a-z]{4,}(?=[ .,][^<>]*<)");
    private static final Pattern LEAF = Pattern.compile("<(p|xref|ph|li|note|step)\\b[^<>]*(/>|>[^<>]*</\\1>)");
    private static final Pattern ID = Pattern.compile("(?<= id=\")[^\"]+");
    private static final String LONG =
            "The quick brown fox jumps over the lazy dog and then runs far away into the dark green forest.";

    @TempDir
    Path root;

    /** Of the last check: whether it resolved every topic. */
    private boolean wasWhole;

    private Outcome cached(Path repo, Call call, boolean staged) throws IOException {
        DocRepo docs = DocRepo.open(repo);
        CachedCheck check = new CachedCheck(docs, repo.resolve("target"), call);
        Outcome outcome = check.run(staged);
        wasWhole = !check.wasNarrowed();
        return outcome;
    }

    private void assertSameVerdict(Path repo, String what) throws IOException {
        Outcome quick = cached(repo, CALL, false);
        Outcome whole = Check.run(DocRepo.open(repo), CALL);
        assertThat(quick.text()).as(what).isEqualTo(whole.text());
        assertThat(Format.JSON.text(quick, repo)).as(what).isEqualTo(Format.JSON.text(whole, repo));
    }

    /** A committed doc repo of which a check has been run. */
    private Desk recorded() throws IOException {
        Desk desk = Desk.twins(
                root,
                "m.ditamap",
                "<map><topicref href='t.dita'/><topicref href='linker.dita'/><topicref href='far.dita'/>"
                        + "<topicref href='head.dita' chunk='to-content'><topicref href='part.dita'/></topicref></map>",
                "t.dita",
                "<p id='p'>First words.</p><p id='q'>Other words <xref href='linker.dita'/>.</p><p conref='lib.dita#lib/p'/>",
                "linker.dita",
                "<p><xref href='t.dita#t/p'/></p>",
                "far.dita",
                "<p id='p'>" + LONG + " <xref href='unlisted.dita'/></p>",
                "unlisted.dita",
                "<p>Only linked.</p><p conref='lent.dita#lent/p'/>",
                "lent.dita",
                "<p id='p'>Lent.</p>",
                "head.dita",
                "<p>Head.</p>",
                "part.dita",
                "<p>Merged.</p>",
                "lib.dita",
                "<p id='p'>Shared words.</p>");
        desk.edit("lib.dita", "Shared", "Once");
        cached(root, CALL, false);
        return desk.edit("lib.dita", "Once", "Shared");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "lib.dita | Shared | Common | false",
                "t.dita | Other words | Further text | false",
                "t.dita | <p id='p'> | <p id='gone'> | false",
                "lib.dita | <p id='p'> | <p id='gone'> | false",
                "part.dita | Merged | Joined | false",
                "head.dita | <p>Head.</p> | <p>Head.</p><p>" + LONG + "</p> | false",
                "t.dita | First words | <xref href='far.dita'/> | true",
                "t.dita | <p id='q'> | <p conaction='pushreplace' conref='far.dita#far/p'>Pushed</p><p id='q'> | true",
                "unlisted.dita | Only linked | Just linked | false",
                "lent.dita | Lent | Given | true",
                "m.ditamap | <topicref href='far.dita'/> | <!-- --> | true",
                "inlay.xml | owner='b' | owner='c' | true"
            })
    void itNarrowsOnlyWhereTheVerdictIsTheSame(String file, String old, String typed, boolean needsAll)
            throws IOException {
        recorded().edit(file, old, typed);

        assertSameVerdict(root, typed);
        assertThat(wasWhole).isEqualTo(needsAll);
    }

    @Test
    void aUseThatWasCommittedAfterTheRecordCounts() throws IOException {
        Desk desk = recorded();
        desk.edit("part.dita", "<p>Merged.</p>", "<p conref='lib.dita#lib/p'/>").commit();
        desk.edit("lib.dita", "Shared", "Common");

        assertSameVerdict(root, "a new use");
        assertThat(cached(root, CALL, false).text()).contains("part.dita");
    }

    @Test
    void theHookNarrowsACommitThatPasses() throws IOException {
        Desk desk = recorded().edit("lib.dita", "Shared", "Common");
        desk.accept();
        desk.git().run("add", "--all");

        assertThat(cached(root, desk.call(), true).text())
                .contains("accepted")
                .isEqualTo(Check.staged(desk.repo(), desk.call()).text());
        assertThat(wasWhole).isFalse();
    }

    @Test
    void aRecordCountsNeitherInCiNorInAnotherFolder(@TempDir Path other) throws IOException {
        recorded().edit("lib.dita", "Shared", "Common");
        cached(root, new Call("HEAD", "nobody", Map.of("CI", "true"), false), false);
        assertThat(wasWhole).isTrue();

        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, other.resolve(root.relativize(file)));
            }
        }
        cached(other, CALL, false);
        assertThat(wasWhole).isTrue();

        cached(root, CALL, false);
        assertThat(wasWhole).isFalse();
    }

    @Test
    void seededEditsOfTheExample() throws IOException {
        Desk.example(root);
        edit(root, 40);
    }

    @Test
    @EnabledIfSystemProperty(named = "inlay.committedManual", matches = ".+")
    void seededEditsOfAManual() throws IOException {
        edit(Path.of(System.getProperty("inlay.committedManual")), Integer.getInteger("inlay.edits", 40));
    }

    private void edit(Path repo, int edits) throws IOException {
        Random random = new Random(Long.getLong("inlay.seed", 1));
        Sources sources = new FolderSources(repo);
        List<String> topics =
                sources.files().stream().filter(file -> file.endsWith(".dita")).toList();
        List<String> narrowed = new ArrayList<>();
        for (int made = 0; made < edits; made++) {
            Path file = repo.resolve(topics.get(random.nextInt(topics.size())));
            String saved = Files.readString(file);
            Pattern kind = List.of(WORD, WORD, LEAF, LEAF, ID).get(random.nextInt(5));
            List<MatchResult> places = kind.matcher(saved).results().toList();
            if (!places.isEmpty()) {
                MatchResult place = places.get(random.nextInt(places.size()));
                String typed = kind.equals(LEAF) ? place.group().repeat(2 * random.nextInt(2)) : "quokka";
                Files.writeString(file, saved.substring(0, place.start()) + typed + saved.substring(place.end()));
                assertSameVerdict(repo, file + ": " + place.group() + " to " + typed);
                narrowed.addAll(wasWhole ? List.of() : List.of(typed));
                Files.writeString(file, saved);
            }
        }
        System.out.println(narrowed.size() + " of " + edits + " edits were narrowed");
        assertThat(narrowed).hasSizeGreaterThan(edits / 3);
    }
}
