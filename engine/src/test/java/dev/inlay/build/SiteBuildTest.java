package dev.inlay.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.Folder;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.publish.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteBuildTest {
    @TempDir
    Path scratch;

    private final Sites sites = new Sites();
    private Folder docs;
    private Path site;

    @BeforeEach
    void write() {
        site = scratch.resolve("site");
        docs = new Folder(scratch.resolve("docs"))
                .map(
                        "all.ditamap",
                        "<topicref href='topics/a.dita'/><topicref href='topics/b.dita'/><topicref href='topics/c.dita'/>")
                .map("one.ditamap", "<topicref href='topics/c.dita'/>")
                .map("secret.ditamap", "<topicref href='topics/c.dita'/><topicref href='topics/s.dita'/>")
                .topic("topics/a.dita", "<p conref='lib.dita#t/p'/>")
                .topic("topics/b.dita", "<p>B</p>")
                .topic("topics/c.dita", "<p>C</p>")
                .topic("topics/s.dita", "<p>Zebrafish</p>")
                .topic("topics/lib.dita", "<p id='p'>Shared</p>")
                .with(
                        "inlay.xml",
                        "<inlay><context name='all' map='all.ditamap'/><context name='one' map='one.ditamap'/><context name='secret' map='secret.ditamap' private='true'/></inlay>");
    }

    @Test
    void anEditWritesOnlyThePagesThatItReaches() {
        sites.build(docs.open(), site);
        Outcome again = sites.build(
                docs.topic("topics/lib.dita", "<p id='p'>Edited</p>").open(), site);

        assertThat(again.folders().stream()
                        .filter(folder -> !folder.path().endsWith("reuse"))
                        .flatMap(folder -> folder.written().stream())
                        .filter(file -> file.endsWith(".html")))
                .containsExactly("topics/a.html");
        assertThat(site.resolve("all/topics/a.html")).content().contains("Edited");
    }

    @Test
    void shardsShareTheWorkAndMergeIntoOneBuild() throws IOException {
        sites.build(docs.open(), site);
        Map<String, String> merged = new TreeMap<>();
        List<String> built = new ArrayList<>();
        for (int index = 1; index <= 3; index++) {
            Path part = scratch.resolve("part" + index);
            sites.build(docs.open(), part, new Shard(index, 3), false).folders().stream()
                    .skip(1)
                    .forEach(folder -> built.add(folder.path().getFileName().toString()));
            Sites.contents(part)
                    .forEach((file, content) ->
                            merged.merge(file, content, (one, other) -> one.equals(other) ? one : "differs"));
        }

        assertThat(built).containsExactlyInAnyOrder("all", "one", "secret", "reuse");
        assertThat(merged).containsExactlyInAnyOrderEntriesOf(Sites.contents(site));
    }

    @Test
    void sharesAreEvenByWeight() {
        Map<String, Integer> weights = Map.of("a", 100, "b", 60, "c", 30, "d", 10);

        assertThat(Shard.parse("1/2").share(weights)).containsExactly("a");
        assertThat(Shard.parse("2/2").share(weights)).containsExactly("b", "c", "d");
        assertThatThrownBy(() -> Shard.parse("0/2")).isInstanceOf(Refusal.class);
    }

    @Test
    void twoBuildsAtOnceLeaveOneGoodSite() throws IOException {
        CompletableFuture<Outcome> other = CompletableFuture.supplyAsync(() -> new Sites().build(docs.open(), site));
        sites.build(docs.open(), site);
        other.join();
        sites.build(docs.open(), scratch.resolve("clean"));

        assertThat(Sites.contents(site)).isEqualTo(Sites.contents(scratch.resolve("clean")));
    }

    @Test
    void aPublicBuildHoldsNothingOfAPrivateContext() throws IOException {
        sites.build(docs.open(), site);
        sites.build(docs.open(), site, Shard.WHOLE, true);

        for (String file : Sites.contents(site).keySet()) {
            assertThat(new String(Files.readAllBytes(site.resolve(file)), UTF_8))
                    .as(file)
                    .doesNotContainIgnoringCase("Zebrafish")
                    .doesNotContain("Topic topics/s<");
        }
        assertThat(site.resolve("secret")).doesNotExist();
    }

    @Test
    void oneContextLeavesTheOthersListed() {
        sites.build(docs.open(), site, Shard.WHOLE, false, "all");
        assertThat(site.resolve("index.html"))
                .content()
                .contains("all/index.html")
                .doesNotContain("one/index.html", "reuse/");

        sites.build(docs.open(), site, Shard.WHOLE, false, "one");
        assertThat(site.resolve("index.html")).content().contains("all/index.html", "one/index.html");
    }

    @Test
    void aSavedQueryAsksAboutAllContextsWhicheverIsBuilt() {
        docs.topic("topics/spare.dita", "<p>Spare</p>").with("inlay.xml", """
                <inlay><context name='all' map='all.ditamap'/><context name='secret' map='secret.ditamap'/>
                <query name='unused' select="unit[@type='topic'][@verdict='unused'][not(contains(@file, 'lib'))]" fail='true'/></inlay>""");

        assertThat(sites.build(docs.open(), site, Shard.WHOLE, false, "secret").messages())
                .extracting(message -> message.location().file())
                .containsExactly("topics/spare.dita");
        assertThat(site.resolve("index.html")).content().doesNotContain("all/index.html");
    }

    @Test
    void aContextWithoutItsFilterIsNotPublishedUnfiltered() {
        docs.with(
                "inlay.xml",
                "<inlay><context name='all' map='all.ditamap' filter='gone.ditaval'/><context name='one' map='one.ditamap'/><rule id='undefined-ky' severity='off'/></inlay>");
        Outcome outcome = sites.build(docs.open(), site);

        assertThat(outcome.messages())
                .extracting(message -> message.rule().id())
                .containsExactly("context-file-missing", "unknown-rule");
        assertThat(outcome.messages().get(1).remedy()).contains("Did you mean 'undefined-key'?");
        assertThat(site.resolve("all")).doesNotExist();
        assertThat(site.resolve("one/topics/c.html")).exists();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<val><prop att='platform' val='sun' action='exclude'></val>",
                "<val><prop att='platform' val='sun' action='exlcude'/></val>",
                "<val><prop att='platfrom' val='sun' action='exclude'/></val>",
                "<filter/>"
            })
    void norIsOneWhoseFilterIsBroken(String ditaval) {
        docs.topic("topics/b.dita", "<p platform='sun'>Solaris</p>")
                .with("f.ditaval", ditaval)
                .map("branch.ditamap", "<topicref href='topics/b.dita'><ditavalref href='f.ditaval'/></topicref>")
                .with(
                        "inlay.xml",
                        "<inlay><context name='all' map='all.ditamap' filter='f.ditaval'/>"
                                + "<context name='branch' map='branch.ditamap'/><context name='one' map='one.ditamap'/></inlay>");
        Outcome outcome = sites.build(docs.open(), site);
        Outcome alone = ContextBuild.run(
                docs.open(),
                docs.open().settings().contexts().get(0),
                Format.HTML,
                Map.of(),
                scratch.resolve("alone"),
                (task, done, total) -> {});

        for (Outcome each : List.of(outcome, alone)) {
            assertThat(each.messages())
                    .anyMatch(message -> message.severity() == Severity.ERROR
                            && message.location().file().equals("f.ditaval"));
        }
        assertThat(List.of(site.resolve("all"), site.resolve("branch/topics/b.html"), scratch.resolve("alone")))
                .noneMatch(Files::exists);
        assertThat(site.resolve("one/topics/c.html")).exists();
    }

    @Test
    void aFlagsMissingPictureCostsNoContext() {
        docs.with("f.ditaval", "<val><prop att='platform' action='flag'><startflag imageref='gone.png'/></prop></val>")
                .with(
                        "inlay.xml",
                        "<inlay><context name='all' map='all.ditamap' filter='f.ditaval'/><rule id='missing-image' severity='error'/></inlay>");
        assertThat(sites.build(docs.open(), site).messages()).anyMatch(message -> message.severity() == Severity.ERROR);
        assertThat(site.resolve("all/topics/c.html")).exists();
    }

    @Test
    void aFaultInAFilterThatDoesNotFailTheBuildCostsNoContext() {
        docs.with("f.ditaval", "<val><prop att='platform' action='drop'/></val>")
                .with(
                        "inlay.xml",
                        "<inlay><context name='all' map='all.ditamap' filter='f.ditaval'/><rule id='bad-filter' severity='warning'/>"
                                + "<rule id='bad-value' severity='warning'/></inlay>");
        assertThat(sites.build(docs.open(), site).messages())
                .isNotEmpty()
                .noneMatch(message -> message.severity() == Severity.ERROR);
        assertThat(site.resolve("all/topics/c.html")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "topics", "missing/../topics"})
    void refusesToWriteAmongSources(String output) throws IOException {
        Map<String, String> before = Sites.contents(scratch);

        assertThatThrownBy(() -> sites.build(docs.open(), docs.root().resolve(output)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("holds");
        assertThat(Sites.contents(scratch)).isEqualTo(before);
    }
}
