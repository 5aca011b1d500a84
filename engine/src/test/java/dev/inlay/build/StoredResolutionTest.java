package dev.inlay.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Folder;
import dev.inlay.message.Message;
import dev.inlay.publish.Format;
import dev.inlay.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a build after an edit leaves unread, and each reason for which it must read more. */
class StoredResolutionTest {
    private static final Sites SITES = new Sites(Set.of(Format.HTML));

    @TempDir
    Path scratch;

    private Folder docs;

    @BeforeEach
    void buildOnce() throws IOException {
        String far = IntStream.range(0, 4)
                .mapToObj(i -> "<topicref href='far" + i + ".dita'/>")
                .collect(Collectors.joining());
        docs = new Folder(scratch.resolve("docs"))
                .with(
                        "inlay.xml",
                        "<inlay><context name='a' map='m.ditamap' filter='a.ditaval'/>"
                                + "<context name='b' map='m.ditamap' owner='b'/></inlay>")
                .with("a.ditaval", Docs.excluding("platform", "solaris"))
                .with("CODEOWNERS", "* @org/docs")
                .map(
                        "m.ditamap",
                        Docs.key("name", "Widget")
                                + "<topicref href='parent.dita'><topicmeta><author conref='lib.dita#t/author'/></topicmeta>"
                                + "<topicref href='edited.dita'/></topicref><topicref href='linker.dita'/>"
                                + "<topicref href='borrower.dita'/><topicref href='own.dita'/><topicref href='pusher.dita'/>"
                                + "<topichead navtitle='Far'>" + far + "</topichead>"
                                + "<reltable><relrow><relcell><topicref href='own.dita'/></relcell>"
                                + "<relcell><topicref href='parent.dita#later'/></relcell></relrow></reltable>")
                .with(
                        "parent.dita",
                        "<topic id='t'><title>Parent</title><topic id='inner'><title>In</title></topic></topic>")
                .topic(
                        "edited.dita",
                        "<p id='p'>First words</p>\n<section><title>Part</title><p>Of <ph keyref='name'/></p></section>")
                .topic("linker.dita", "<p><xref href='borrower.dita#t/inner'/> <xref href='own.dita#t/p'/></p>")
                .topic("borrower.dita", "<div conref='lent.dita#t/d'/>")
                .topic("lent.dita", "<div id='d'><p id='inner' platform='linux'>Lent</p></div>")
                .with(
                        "lib.dita",
                        "<topic id='t'><title>Lib</title><prolog><author id='author'>Docs</author></prolog></topic>")
                .topic("pusher.dita", "<p>Nothing</p>")
                .with("own.dtd", "<!ENTITY word 'Declared'>")
                .with(
                        "own.dita",
                        "<!DOCTYPE topic SYSTEM 'own.dtd'><topic id='t'><title>Own</title><body><p id='p'>&word;</p></body></topic>")
                .with("spare.dtd", "<!ENTITY word 'Spare'>")
                .with(
                        "spare.dita",
                        "<!DOCTYPE topic SYSTEM 'spare.dtd'><topic id='t'><title>Unused</title><body><p>&word;</p></body></topic>");
        for (int i = 0; i < 4; i++) {
            docs.topic("far" + i + ".dita", "<p id='p' platform='windows'>Far from <ph keyref='name'/></p>");
        }
        Sites.awaitSettled(docs.root());
        build();
    }

    private Outcome build() {
        return SITES.buildCached(docs.open(), scratch.resolve("site"), "1");
    }

    private void edit(String file, String old, String typed) throws IOException {
        assertThat(docs.root().resolve(file)).content().contains(old);
        docs.with(file, Files.readString(docs.root().resolve(file)).replace(old, typed));
    }

    private void assertEqualsACleanBuild(Outcome outcome) throws IOException {
        SITES.assertClean(outcome, docs.open(), scratch.resolve("site"));
    }

    @Test
    void aTopicThatAnEditDoesNotReachIsNotEvenRead() throws IOException {
        edit("edited.dita", "First", "Other");

        Outcome again = build();

        assertThat(SITES.opened()).contains("edited.dita").noneMatch(file -> file.matches("(far|spare|lent).*dita"));
        assertEqualsACleanBuild(again);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "edited.dita | <title>Part | <title>Side",
                "edited.dita | <ph keyref='name'/> | <ph keyref='name'/><ph keyref='name'/>",
                "edited.dita | First words | <xref href='spare.dita'/>",
                "edited.dita | <p id='p'> | <p id='p' platform='solaris'>",
                "edited.dita | <p id='p'> | <p id='p' outputclas='x'>",
                "parent.dita | Parent | Elder",
                "parent.dita | id='inner' | id='later'",
                "lent.dita | id='inner' | id='gone'",
                "lent.dita | Lent | Given",
                "lib.dita | Docs | Writers",
                "own.dita | <topic id='t'> | <topic id='u'>",
                "own.dtd | Declared | Defined",
                "spare.dtd | Spare | Other",
                "pusher.dita | <p> | <p conaction='pushreplace' conref='far1.dita#t/p'>",
                "m.ditamap | Widget | Gadget",
                "a.ditaval | solaris | window",
                "CODEOWNERS | docs | writers",
                "inlay.xml | owner='b' | owner='c'"
            })
    void whatWasKeptGivesWayToAllThatItDependsOn(String file, String old, String typed) throws IOException {
        Map<String, String> before = Sites.contents(scratch.resolve("site"));
        edit(file, old, typed);

        assertEqualsACleanBuild(build());
        assertThat(Sites.contents(scratch.resolve("site"))).isNotEqualTo(before);

        edit("far0.dita", "Far", "Away");
        assertEqualsACleanBuild(build());
    }

    @Test
    void aFilterThatExcludesByDefaultFollowsWhatAFileDeclares() throws IOException {
        docs.with("a.ditaval", "<val><prop action='exclude'/><prop att='platform' action='include'/></val>");
        edit("lent.dita", "platform='linux'", "model='x'");
        build();
        edit("lent.dita", "<topic id='t'>", "<topic id='t' domains='a(props model)'>");

        Outcome again = build();

        assertThat(SITES.opened()).doesNotContain("far1.dita");
        assertEqualsACleanBuild(again);
        assertThat(scratch.resolve("site/a/borrower.html")).content().doesNotContain("Lent");
    }

    @Test
    void soDoesEachTopicOfAFileThatHoldsSeveral() throws IOException {
        String topic = "<topic id='%s' %s><title>T</title><body><p model='x'>%s</p></body></topic>";
        docs.with("a.ditaval", "<val><prop action='exclude'/></val>")
                .with(
                        "far0.dita",
                        "<dita>" + topic.formatted("one", "domains='a(props model)'", "Declared")
                                + topic.formatted("two", "", "Plain") + "</dita>");
        assertEqualsACleanBuild(build());
        assertThat(scratch.resolve("site/a/far0.html"))
                .content()
                .contains("Plain")
                .doesNotContain("Declared");
    }

    @Test
    void aPdfThatAnEditDoesNotReachIsNotPreparedButFollowsItsPictures() throws IOException {
        Sites print = new Sites(Set.of(Format.PDF));
        String drawing =
                "<svg xmlns='http://www.w3.org/2000/svg' width='10' height='10'><rect width='5' height='5'/></svg>";
        docs.with("logo.svg", drawing)
                .with("x.svg", drawing)
                .topic(
                        "far2.dita",
                        "<image href='x.svg'><alt>X</alt></image><image href='https://example.org/x.png'/>");
        edit("inlay.xml", "</inlay>", "<publish logo='logo.svg'/></inlay>");
        Path site = scratch.resolve("print");
        Sites.awaitSettled(docs.root());
        List<Message> first = print.buildCached(docs.open(), site, "1").messages();
        edit("spare.dita", "Unused", "Idle");

        assertThat(print.buildCached(docs.open(), site, "1").messages())
                .isEqualTo(first)
                .anyMatch(message -> message.rule().id().equals("remote-picture"));
        assertThat(print.opened()).doesNotContain("far1.dita");

        for (String picture : List.of("logo.svg", "x.svg")) {
            byte[] before = Files.readAllBytes(site.resolve("a/m.pdf"));
            edit(picture, "width='5'", "width='7'");
            print.buildCached(docs.open(), site, "1");
            assertThat(Files.readAllBytes(site.resolve("a/m.pdf"))).isNotEqualTo(before);
        }
    }

    @Test
    void aUseThatOnlyMovesIsShownAtItsNewLine() throws IOException {
        edit("far3.dita", "<body>", "<body>\n");

        assertEqualsACleanBuild(build());
    }

    @Test
    void theReuseThatKeptTopicsHoldCountsTowardsTheLimit() throws IOException {
        String doubling = IntStream.range(0, 9)
                .mapToObj(i -> "<div id='d" + i + "'>" + ("<div conref='#t/d" + (i + 1) + "'/>").repeat(2) + "</div>")
                .collect(Collectors.joining());
        String heavy = "<div conref='bomb.dita#t/d0'/>";
        docs.topic("bomb.dita", doubling + "<div id='d9' outputclass='" + "x".repeat(60_000) + "'/>")
                .topic("far1.dita", "<draft-comment>" + heavy + "</draft-comment>");
        assertThat(build().messages()).noneMatch(message -> message.rule().id().equals("limit-exceeded"));

        docs.topic("far2.dita", "<draft-comment>" + heavy + "</draft-comment>");

        assertThat(build().messages()).anyMatch(message -> message.rule().id().equals("limit-exceeded"));
    }

    @Test
    void aTopicsMessagesAreGivenEachTime() throws IOException {
        edit("far3.dita", "keyref='name'", "keyref='none'");
        build();
        edit("edited.dita", "First", "Other");

        assertThat(build().messages()).anyMatch(message -> message.rule().id().equals("undefined-key"));
    }

    @Test
    void aLinkFollowsAnIdThatAnotherTopicInTheChunkHasFreed() throws IOException {
        edit("m.ditamap", "<topicref href='parent.dita'>", "<topicref href='parent.dita' chunk='to-content'>");
        docs.with(
                        "edited.dita",
                        "<topic id='e'><title>Merged</title><topic id='inner'><title>In</title></topic></topic>")
                .topic("far3.dita", "<p><xref href='edited.dita#inner'>See</xref></p>");
        build();
        edit("parent.dita", "id='inner'", "id='freed'");

        assertEqualsACleanBuild(build());
    }

    @Test
    void theReportFollowsWhatATopicReusesThoughOnlyALinkPublishesIt() throws IOException {
        docs.topic("unlisted.dita", "<div conref='lent.dita#t/d'/>").topic("far3.dita", "<xref href='unlisted.dita'/>");
        // Past the start of the text, which the report shows in other places too.
        edit("lent.dita", ">Lent<", ">" + "Long ".repeat(40) + "loan<");
        build();
        edit("lent.dita", "loan", "gift");

        assertEqualsACleanBuild(build());
    }

    @Test
    void aNewCatalogChangesHowAnUnchangedFileIsRead() throws IOException {
        docs.with(
                "Catalog.XML",
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><system systemId='own.dtd' uri='spare.dtd'/></catalog>");

        assertEqualsACleanBuild(build());
        assertThat(scratch.resolve("site/a/own.html")).content().contains("Spare");
    }

    /** A title of another length also moves the body. */
    @ParameterizedTest
    @ValueSource(strings = {"Topic latest", "Saved meanwhile"})
    void aFileThatIsSavedDuringABuildIsPublishedInOneVersion(String title) throws IOException {
        edit("parent.dita", "Parent", "Elder");
        String saved = Files.readString(docs.root().resolve("edited.dita"))
                .replace("Topic edited", title)
                .replace("First", "Later");
        Set<String> unsaved = new HashSet<>(Set.of("edited.dita"));

        Outcome again = SITES.buildCached(docs.open(), scratch.resolve("site"), "1", (task, done, total) -> {
            synchronized (unsaved) {
                if (done > 0 && unsaved.remove("edited.dita")) {
                    docs.with("edited.dita", saved);
                }
            }
        });

        assertEqualsACleanBuild(again);
        assertThat(scratch.resolve("site/a/edited.html")).content().contains(title, "Later");
    }

    @Test
    void aTopicThatIsAlsoAChunkHasItsChildrenOnThatPageAlone() {
        docs.map(
                "m.ditamap",
                "<topicref href='pusher.dita'/><topicref href='pusher.dita' chunk='to-content'>"
                        + "<topicref href='parent.dita' chunk='to-content'/></topicref>");

        build();

        assertThat(scratch.resolve("site/a/pusher.html")).content().doesNotContain("class=\"children\"");
    }
}
