package dev.inlay.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.cache.CodeVersion;
import dev.inlay.config.DocRepo;
import dev.inlay.config.Folder;
import dev.inlay.git.Clone;
import dev.inlay.live.LiveRepo;
import dev.inlay.live.Watch;
import dev.inlay.publish.Format;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.page.Copy;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Library;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Sources;
import dev.inlay.testing.Docs;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.UsesAnswer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command starts from what any other has resolved, and a context that an edit does not reach is not resolved at all. */
class RepoStoreTest {
    private static final Call CALL = new Call(null, "nobody", Map.of(), false);
    private static final Call IN_CI = new Call("HEAD", "nobody", Map.of("CI", "true"), false);
    private static final String VERSION = CodeVersion.own().orElseThrow();
    private static final Sites SITES = new Sites(Set.of(Format.HTML), CALL);
    private static final String LONG =
            "The quick brown fox jumps over the lazy dog and then runs far away into the dark green forest.";

    @TempDir
    Path scratch;

    private Folder docs;
    private Path root;

    @BeforeEach
    void write() throws IOException {
        docs = new Folder(scratch.resolve("docs"))
                .with(
                        "inlay.xml",
                        "<inlay><context name='near' map='near.ditamap'/><context name='far' map='far.ditamap'/></inlay>")
                .with(".gitignore", "target")
                .map("near.ditamap", "<topicref href='edited.dita'/><topicref href='beside.dita'/>")
                .map(
                        "far.ditamap",
                        Docs.key("name", "Widget") + "<topicref href='far.dita'/><topicref href='other.dita'/>")
                .topic("edited.dita", "<p id='p'>First words</p>")
                .topic("beside.dita", "<p id='p'>Beside</p><p>" + LONG + "</p><p conref='lib.dita#t/p'/>")
                .topic("lib.dita", "<p id='p'>Shared</p>")
                .topic("far.dita", "<p id='p'>Far from <ph keyref='name'/>, <xref href='other.dita'/></p>")
                .topic("other.dita", "<p>" + LONG + "</p><p conref='lib.dita#t/p'/>");
        root = docs.root();
        Clone.init(root).commit();
        Sites.awaitSettled(root);
    }

    private Outcome build() {
        return SITES.buildCached(docs.open(), scratch.resolve("site"), VERSION);
    }

    private void edit(String file, String old, String typed) throws IOException {
        assertThat(root.resolve(file)).content().contains(old);
        docs.with(file, Files.readString(root.resolve(file)).replace(old, typed));
    }

    private void assertEqualsACleanBuild(Outcome outcome) throws IOException {
        SITES.assertClean(outcome, docs.open(), scratch.resolve("site"));
    }

    private CachedCheck check(Path repo, Call call) {
        CachedCheck check = new CachedCheck(DocRepo.open(repo), repo.resolve("target"), call);
        assertThat(check.run(false).text())
                .isEqualTo(Check.run(DocRepo.open(repo), call).text());
        return check;
    }

    private LiveRepo live(Call call) throws IOException {
        return live(call, Map.of());
    }

    private LiveRepo live(Call call, Map<String, byte[]> unsaved) throws IOException {
        try (Watch watch = new Watch(root, root.resolve("target"))) {
            return LiveRepo.open(
                    root, root.resolve("target"), files -> DocRepo.open(root, files), watch.last(), unsaved, call);
        }
    }

    private static List<Copy> copies(LiveRepo live) {
        return live.analysis().resolved().publications().stream()
                .flatMap(publication -> publication.layout().copies().stream())
                .toList();
    }

    private Path carried() throws IOException {
        Path other = scratch.resolve("elsewhere");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.copy(file, other.resolve(root.relativize(file)));
            }
        }
        return other;
    }

    @Test
    void aContextThatAnEditDoesNotReachIsNotResolved() throws IOException {
        build();
        edit("edited.dita", "First", "Other");
        Outcome again = build();
        assertThat(SITES.resolved()).containsExactly("near");
        assertEqualsACleanBuild(again);
    }

    @Test
    void norAfterANewTopicInAnother() throws IOException {
        build();
        docs.topic("new.dita", "<p>New</p>");
        edit(
                "near.ditamap",
                "<topicref href='edited.dita'/>",
                "<topicref href='new.dita'/><topicref href='edited.dita'/>");
        Outcome again = build();
        assertThat(SITES.resolved()).containsExactly("near");
        assertEqualsACleanBuild(again);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "edited.dita | First words | <ph conref='far.dita#t/p'/>",
                "edited.dita | <p id='p'>First words</p> | <p conref='far.dita#t/p'/>",
                "beside.dita | <p conref='lib.dita#t/p'/> | <p/>",
                "beside.dita | green forest | blue sea",
                "near.ditamap | <topicref href='beside.dita'/> | <keydef keys='name' href='lib.dita'/><topicref href='far.dita'/>",
                "far.ditamap | Widget | Gadget",
                "inlay.xml | map='far.ditamap' | map='near.ditamap'",
                "inlay.xml | map='far.ditamap' | map='far.ditamap' owner='them'",
                "inlay.xml | </inlay> | <publish shared-files='true' site-url='https://example.org/'/></inlay>"
            })
    void whatWasKeptOfAContextMeetsEachChangeInAnother(String file, String old, String typed) throws IOException {
        build();
        edit(file, old, typed);
        assertEqualsACleanBuild(build());
        edit("lib.dita", "Shared", "Common");
        assertEqualsACleanBuild(build());
    }

    @Test
    void aKeptMessageOffersAFileThatWasAddedSince() throws IOException {
        edit("far.dita", "other.dita", "gone.dita");
        build();
        docs.topic("gonne.dita", "<p/>");
        Outcome again = build();
        assertThat(again.messages()).anyMatch(message -> message.remedy().contains("gonne.dita"));
        assertEqualsACleanBuild(again);
    }

    @Test
    void aKeptMessageGoesWhenAFilterOfNoContextNamesItsAttribute() throws IOException {
        docs.with("spare.ditaval", "<val><prop att='model' action='flag'/></val>");
        edit("far.dita", "<p id='p'>", "<p id='p' flavour='x'>");
        assertThat(build().messages()).anyMatch(message -> message.text().contains("flavour"));
        edit("spare.ditaval", "model", "flavour");
        assertThat(build().messages()).noneMatch(message -> message.text().contains("flavour"));
    }

    @Test
    void theFirstPageFollowsTheSettingsOfAContextThatIsKept() throws IOException {
        edit("far.ditamap", "</title>", "<xref href='../near/secret.html' scope='peer' format='html'/></title>");
        build();
        assertThat(scratch.resolve("site/index.html")).content().contains("secret");
        edit("inlay.xml", "map='near.ditamap'", "map='near.ditamap' private='true'");
        assertEqualsACleanBuild(build());
        assertThat(scratch.resolve("site/index.html")).content().doesNotContain("secret");
    }

    @Test
    void aNewCatalogReachesAContextWhoseFilesAreUnchanged() throws IOException {
        docs.with("own.dtd", "<!ENTITY word 'Declared'>")
                .with("spare.dtd", "<!ENTITY word 'Spare'>")
                .with("other.dita", "<!DOCTYPE topic SYSTEM 'own.dtd'><topic id='t'><title>&word;</title></topic>");
        build();
        docs.with(
                "Catalog.XML",
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><system systemId='own.dtd' uri='spare.dtd'/></catalog>");
        assertEqualsACleanBuild(build());
        assertThat(scratch.resolve("site/far/other.html")).content().contains("Spare");
    }

    @Test
    void aNewCatalogKeepsTheCheckFromNarrowing() throws IOException {
        build();
        docs.with("Catalog.XML", "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'/>");
        assertThat(check(root, CALL).wasNarrowed()).isFalse();
    }

    @Test
    void aNewLibraryReachesEveryContext() {
        build();
        String map = Library.FOLDER + "kit/keys.ditamap";
        Sources mounted = new MountedSources(
                new FolderSources(root),
                List.of(new Library("kit", map)),
                Map.of(map, Docs.map("").getBytes(UTF_8)));
        Set<String> read = CachedQuestion.ask(
                DocRepo.open(root, mounted),
                root.resolve("target"),
                CALL,
                reuse -> reuse.current().get(1).read());
        assertThat(read).contains(map);
    }

    @Test
    void aQuerysListFollowsAnotherContext() throws IOException {
        edit("inlay.xml", "</inlay>", "<query name='all' select=\"unit[@type='topic']\"/></inlay>");
        edit("other.dita", "</body>", "<data name='inlay-query' value='all'/></body>");
        build();
        edit("edited.dita", "First", "Other");
        assertEqualsACleanBuild(build());
        assertThat(scratch.resolve("site/far/other.html")).content().contains("<li><a");
    }

    @Test
    void aCheckIsNotNarrowedByWhatAnUnsavedBufferRead() throws IOException {
        build();
        Map<String, byte[]> typed =
                Map.of("other.dita", Docs.topic("t", "Typed", "").getBytes(UTF_8));
        LiveRepo live = live(CALL, typed);
        copies(live);
        live.store();
        edit("lib.dita", "Shared", "Common");
        assertThat(check(root, CALL).opened()).contains("other.dita");
    }

    @Test
    void aBuildOfOneContextLeavesTheChecksRecordOfAll() throws IOException {
        build();
        SITES.buildCached(docs.open(), scratch.resolve("part"), VERSION, "near");
        edit("edited.dita", "First", "Other");
        assertThat(check(root, CALL).opened()).doesNotContain("far.dita");
    }

    @Test
    void aCheckOfAMapStartsFromWhatABuildResolved() throws IOException {
        build();
        edit("near.ditamap", "<topicref href='beside.dita'/>", "");
        CachedCheck check = check(root, CALL);
        assertThat(check.wasNarrowed()).isFalse();
        assertThat(check.opened()).contains("beside.dita").doesNotContain("far.dita");
    }

    @ParameterizedTest
    @CsvSource({"edited.dita#t/p, 1", "lib.dita, 2", "key:name, 1", "beside.dita:1, 1"})
    void aQuestionResolvesOnlyTheContextsThatUseItsUnit(String unit, int contexts) {
        Function<Reuse, String> question = reuse ->
                UsesAnswer.of(reuse, unit, null, Integer.MAX_VALUE).json().toString();
        String first = CachedQuestion.ask(docs.open(), root.resolve("target"), CALL, question);
        String again = CachedQuestion.ask(docs.open(), root.resolve("target"), CALL, reuse -> {
            String answer = question.apply(reuse);
            assertThat(reuse.current()).filteredOn(Publication::isResolved).hasSize(contexts);
            return answer;
        });
        assertThat(again).isEqualTo(first).isEqualTo(question.apply(Reuse.of(docs.open())));
    }

    @Test
    void aServerStartsFromWhatACheckResolved() throws IOException {
        edit("edited.dita", "First", "Other");
        check(root, CALL);
        assertThat(copies(live(CALL))).hasSize(4).allMatch(Copy::isRestored);
    }

    @Test
    void aCheckAndABuildStartFromWhatAServerResolved() throws IOException {
        LiveRepo live = live(CALL);
        assertThat(copies(live)).noneMatch(Copy::isRestored);
        live.store();
        edit("edited.dita", "First", "Other");
        assertThat(check(root, CALL).wasNarrowed()).isTrue();
        assertEqualsACleanBuild(build());
    }

    @Test
    void aServerKeepsTheTextThatItStartedWithThoughItParsesItLater() throws IOException {
        build();
        LiveRepo live = live(CALL);
        Publication far = live.analysis().resolved().publications().get(1);
        edit("far.dita", "Far from", "Close to");
        assertThat(far.pages().get(0).root().text()).contains("Far from");
    }

    @Test
    void aRunThatMetTwoVersionsOfAFileLeavesNothing() throws IOException {
        LiveRepo live = live(CALL);
        copies(live);
        edit("far.dita", "Far from", "Close to");
        live.disk().read("far.dita");
        live.store();
        assertThat(root.resolve("target")).doesNotExist();
    }

    @Test
    void inCiOnlyABuildUsesTheStoreAndThereAlsoInAnotherCheckout() throws IOException {
        Sites inCi = new Sites(Set.of(Format.HTML), IN_CI);
        inCi.buildCached(docs.open(), root.resolve("target/site"), VERSION);
        edit("edited.dita", "First", "Other");
        assertThat(check(root, IN_CI).opened()).contains("far.dita");
        assertThat(copies(live(IN_CI))).noneMatch(Copy::isRestored);
        Path other = carried();
        inCi.buildCached(DocRepo.open(other), other.resolve("target/site"), VERSION);
        assertThat(inCi.resolved()).containsExactly("near");
        assertThat(check(other, CALL).wasNarrowed()).isFalse();
    }

    @Test
    void aBuildDoesNotPassOnAStoreFromElsewhereToTheCheck() throws IOException {
        SITES.buildCached(docs.open(), root.resolve("target/site"), VERSION);
        edit("edited.dita", "First", "Other");
        Path other = carried();
        SITES.buildCached(DocRepo.open(other), other.resolve("target/site"), VERSION);
        assertThat(SITES.resolved()).containsExactly("near", "far");
    }

    @Test
    void aCheckDoesNotMixTheRecordsOfTwoRuns() throws IOException {
        build();
        edit("other.dita", "<p conref='lib.dita#t/p'/>", "<p/>");
        SITES.buildCached(docs.open(), scratch.resolve("part"), VERSION, "far");
        edit("other.dita", "<p/>", "<p conref='lib.dita#t/p'/>");
        edit("lib.dita", "Shared", "Common");
        assertThat(check(root, CALL).opened()).contains("other.dita");
    }
}
