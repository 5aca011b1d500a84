package dev.inlay.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Folder;
import dev.inlay.git.Clone;
import dev.inlay.output.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a build skips, and each reason for which it must not. */
class CachedBuildTest {
    private static final Sites SITES = new Sites();
    private static final String SETTINGS =
            "<inlay><context name='a' map='m.ditamap' filter='a.ditaval' owner='a'/><context name='b' map='m.ditamap' owner='b'/><context name='c' map='c.ditamap'/><publish footer='Foot'/></inlay>";

    @TempDir
    Path scratch;

    private Folder docs;
    private Path site;

    @BeforeEach
    void write() {
        docs = new Folder(scratch.resolve("docs"))
                .with("inlay.xml", SETTINGS)
                .with("a.ditaval", "<val><prop att='product' val='x' action='flag' color='red'/></val>")
                .map(
                        "m.ditamap",
                        "<topicref href='first.dita'/><topicref href='next.dita'/><topicref href='far.dita' toc='no'/>"
                                + "<topicref href='chain.dita' toc='no'/><topicref href='friend.dita' toc='no'/>"
                                + "<reltable><relrow><relcell><topicref href='first.dita'/></relcell>"
                                + "<relcell><topicref href='friend.dita#later'/></relcell></relrow></reltable>")
                .map("c.ditamap", "<topicref href='alone.dita'/>")
                .topic(
                        "first.dita",
                        "<p product='x'><xref href='far.dita'/></p><p conref='lib.dita#t/p'/><image href='x.svg'><alt>X</alt></image><p><xref href='gone.dita'/></p>")
                .topic("next.dita", "<p>Second</p>")
                .with(
                        "far.dita",
                        "<topic id='t'><title>Far</title><shortdesc><xref href='chain.dita'/></shortdesc></topic>")
                .topic("chain.dita", "<p/>")
                .with(
                        "friend.dita",
                        "<topic id='t'><title>Friend</title><topic id='other'><title>In</title></topic></topic>")
                .topic("lib.dita", "<p id='p'>Shared</p>")
                .topic("alone.dita", "<p>Alone</p>")
                .with("x.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='10' height='10'/>");
        site = docs.root().resolve("target/site");
    }

    private Outcome build() {
        return SITES.buildCached(docs.open(), site, "1");
    }

    private void assertEqualsACleanBuild(Outcome outcome) throws IOException {
        SITES.assertClean(outcome, docs.open(), site);
    }

    private List<Path> cacheFiles() throws IOException {
        try (Stream<Path> files = Files.walk(docs.root().resolve("target/" + CacheHome.FOLDER))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Keeps the size and the time of modification, as some tools do. */
    private static void editUnseen(Path file, String old, String typed) throws IOException {
        FileTime modified = Files.getLastModifiedTime(file);
        assertThat(file).content().contains(old);
        Files.writeString(file, Files.readString(file).replace(old, typed));
        Files.setLastModifiedTime(file, modified);
    }

    @Test
    void withoutAnEditNothingIsResolvedAndTheMessagesAreGivenAgain() {
        Outcome first = build();
        int builds = SITES.builds();

        Outcome again = build();

        assertThat(SITES.builds()).isEqualTo(builds);
        assertThat(again.messages()).isNotEmpty().isEqualTo(first.messages());
        assertThat(again.folders())
                .containsExactlyElementsOf(first.folders().stream()
                        .map(folder -> new Outcome.Folder(folder.path(), folder.files(), List.of()))
                        .toList());
    }

    @Test
    void noPageIsPreparedInAContextThatAnEditDoesNotReach() throws IOException {
        build();
        Map<Path, Optional<FileStamp>> before = new HashMap<>();
        cacheFiles().forEach(file -> before.put(file, FileStamp.of(file)));

        docs.topic("alone.dita", "<p>Edited</p>");
        build();

        assertThat(cacheFiles())
                .filteredOn(file -> file.getFileName().toString().startsWith("pages-"))
                .hasSizeGreaterThan(3)
                .filteredOn(file -> !FileStamp.of(file).equals(before.get(file)))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "first.dita, Topic first, Topic final",
        "lib.dita, Shared, Common",
        "next.dita, Topic next, Topic last",
        "far.dita, Far, Off",
        "chain.dita, Topic chain, Topic links",
        "friend.dita, other, later",
        "x.svg, 10, 20",
        "a.ditaval, red, tan",
        "m.ditamap, Guide, Notes",
        "inlay.xml, Foot, Base",
        "target/site/a/first.html, Shared, Broken",
        "target/site/a/x.svg, 10, 99"
    })
    void aPageFollowsAllThatItReads(String file, String old, String typed) throws IOException {
        Sites.awaitSettled(docs.root());
        build();
        String page = Files.readString(site.resolve("a/first.html"));

        editUnseen(docs.root().resolve(file), old, typed);
        Outcome again = build();

        assertEqualsACleanBuild(again);
        boolean isSource = !file.startsWith("target") && !file.equals("x.svg");
        assertThat(!page.equals(Files.readString(site.resolve("a/first.html"))) || !isSource)
                .isTrue();
    }

    @Test
    void aNewFileThatNothingAskedForCountsForTheReportAndForNearMisses() throws IOException {
        build();
        docs.topic("gonne.dita", "<p/>");
        assertEqualsACleanBuild(build());
    }

    @Test
    void aPagesMessageIsGivenEachTime() throws IOException {
        docs.topic("next.dita", "<p><xref href='javascript:go()' scope='external' format='html'>Go</xref></p>");
        build();
        docs.topic("alone.dita", "<p>Edited</p>");

        assertThat(build().messages()).anyMatch(message -> message.rule().id().equals("script-removed"));
    }

    @Test
    void aCommitChangesTheReportThoughNoFileChanges() throws IOException {
        Clone git = Clone.init(docs.with(".gitignore", "target").root());
        git.commit();
        git.edit("lib.dita", "Shared", "Quite other words");
        build();
        assertThat(site.resolve("reuse/index.html")).content().contains("undecided-change");

        git.commit();
        assertEqualsACleanBuild(build());
    }

    @Test
    void anotherRequestOrAnotherInlayBuildsAgain() {
        build();
        int builds = SITES.builds();

        SITES.buildCached(docs.open(), site, "2");
        SITES.buildCached(docs.open(), site, "2", "c");

        assertThat(SITES.builds()).isEqualTo(builds + 2);
    }

    @Test
    void aPdfBesideThePagesIsLinked() throws IOException {
        build();
        Files.writeString(site.resolve("c/c.pdf"), "%PDF");
        build();
        assertThat(site.resolve("c/index.html")).content().contains("c.pdf");
    }

    @Test
    void noDamagedFileOfTheCacheIsTrusted() throws IOException {
        build();
        for (Path file : cacheFiles()) {
            byte[] bytes = Files.readAllBytes(file);
            for (int i = bytes.length / 2; i < bytes.length; i += 3) {
                bytes[i] ^= 1;
            }
            if (!file.endsWith(".inlay-output")) {
                Files.write(file, bytes);
            }
        }
        docs.topic("next.dita", "<p>Edited</p>");
        assertEqualsACleanBuild(build());
    }

    @Test
    void itStillFitsWhenItIsCarriedToAnotherCheckout() throws IOException {
        build();
        Path other = scratch.resolve("elsewhere");
        try (Stream<Path> files = Files.walk(docs.root())) {
            for (Path file : files.toList()) {
                Files.copy(file, other.resolve(docs.root().relativize(file)));
            }
        }
        int builds = SITES.builds();

        SITES.buildCached(DocRepo.open(other), other.resolve("target/site"), "1");

        assertThat(SITES.builds()).isEqualTo(builds);
    }

    @Test
    void aCacheThatLeadsOutOfTheDocRepoOrCannotBeWrittenIsDoneWithout() throws IOException {
        Path outside = Files.createDirectories(scratch.resolve("outside"));
        Path cache = Files.createDirectories(site.getParent()).resolve(CacheHome.FOLDER);
        Files.createSymbolicLink(cache, outside);
        build();
        assertThat(outside).isEmptyDirectory();

        Files.delete(cache);
        Files.writeString(cache, "in the way");
        assertEqualsACleanBuild(build());
    }

    @Test
    void theCacheOfAnOutputFolderThatIsGoneIsRemoved() throws IOException {
        Path once = scratch.resolve("once");
        SITES.buildCached(docs.open(), once, "1");
        int files = cacheFiles().size();
        Files.move(once, scratch.resolve("moved"));

        build();

        assertThat(cacheFiles()).hasSize(files);
    }
}
