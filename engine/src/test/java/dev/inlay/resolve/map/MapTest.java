package dev.inlay.resolve.map;

import static dev.inlay.resolve.Resolved.one;
import static dev.inlay.resolve.Resolved.outline;
import static dev.inlay.resolve.Resolved.pages;
import static dev.inlay.resolve.Resolved.said;
import static dev.inlay.resolve.Resolved.written;
import static dev.inlay.testing.Docs.excluding;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Publication;
import dev.inlay.testing.Docs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapTest {
    private static final String NESTED =
            "<topic id='n'><title>N</title><topic id='n1'><title>N1</title><topic id='n2'><title>N2</title></topic></topic></topic>";

    private static Docs mapping(String content) {
        return Docs.of(
                "root.ditamap",
                map(content),
                "a.dita",
                topic("a", "A", ""),
                "b.dita",
                topic("b", "B", ""),
                "c.dita",
                topic("c", "C", ""),
                "n.dita",
                NESTED);
    }

    private static List<String> related(Docs docs, String page) {
        Publication publication = docs.resolve();
        return publication.related(publication.target(page).orElseThrow().topic()).stream()
                .map(link -> link.role() + " " + link.topicref().attribute("href"))
                .toList();
    }

    @Test
    void attributesCascadeAndMergeUnlessToldNotTo() {
        Docs docs = mapping(
                "<topicref href='a.dita' platform='x' toc='no'><topicref href='b.dita' platform='y'/><topicref href='c.dita' platform='z' cascade='nomerge'/></topicref>");

        assertThat(written(docs, "root.ditamap"))
                .contains(
                        "<topicref platform='x y' toc='no' href='b.dita'/>",
                        "<topicref platform='z' toc='no' href='c.dita'/>");
    }

    @Test
    void metadataCascadesIntoPrologsAndKeywordsDoNot() {
        Docs docs = mapping(
                "<topicmeta><author>Team</author></topicmeta><topicref href='a.dita'><topicmeta><keywords><keyword>k</keyword></keywords></topicmeta><topicref href='b.dita'/></topicref>");

        assertThat(written(docs, "a.dita"))
                .contains(
                        "</title><prolog><author>Team</author><metadata><keywords><keyword>k</keyword></keywords></metadata></prolog><body/>");
        assertThat(written(docs, "b.dita")).contains("<prolog><author>Team</author></prolog>");
    }

    @Test
    void aChapterThatNamesAMapMakesChaptersOfItsTopLevel() {
        Docs docs = mapping("")
                .with(
                        "root.ditamap",
                        "<bookmap><chapter href='s.ditamap' format='ditamap'/></bookmap>",
                        "s.ditamap",
                        map("<topicref href='a.dita'><topicref href='b.dita'/></topicref>"));

        assertThat(written(docs, "root.ditamap"))
                .contains("<bookmap><chapter href='a.dita'><topicref href='b.dita'/></chapter></bookmap>");
    }

    @Test
    void headingsStandInTheNavigationAndGroupsDoNot() {
        List<Entry> entries = mapping(
                        "<topichead navtitle='H'><topicgroup><topicref href='a.dita' navtitle='Short' locktitle='yes'/><topicref href='b.dita' navtitle='Unused'/></topicgroup></topichead>")
                .resolve()
                .navigation();

        assertThat(entries)
                .singleElement()
                .extracting(entry -> entry.title().text())
                .isEqualTo("H");
        assertThat(entries.get(0).children())
                .extracting(entry -> entry.title().text())
                .containsExactly("Short", "B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<topicref href='a.dita' chunk='combine'><topicref href='b.dita'/></topicref>|a.dita|A B",
                "<topicref href='a.dita' chunk='to-content'><topicref href='b.dita' chunk='to-content'><topicref href='c.dita'/></topicref></topicref>|a.dita b.dita|A B C",
                "<topicref href='a.dita' chunk='combine'><topicref href='b.dita' chunk='combine'/><topicref href='n.dita' chunk='split'/></topicref>|a.dita|A B N N1 N2",
                "<topicref href='n.dita' chunk='by-topic'/>|n.dita n1.dita n2.dita|N N1 N2",
                "<topicgroup chunk='split'><topicref href='n.dita'/></topicgroup>|n.dita n1.dita n2.dita|N N1 N2",
                "<topicref href='n.dita#n1' chunk='select-topic'/>|n.dita|N1",
                "<topicref href='n.dita#n1' chunk='to-content select-branch'><topicref href='a.dita'/></topicref>|n.dita|N1 N2 A",
                "<topichead navtitle='All of it' chunk='to-content'><topicref href='a.dita'/></topichead>|all-of-it.dita|All of it A",
                "<topicgroup id='g' chunk='combine'><topicref href='a.dita'/><topicref href='b.dita'/></topicgroup>|g.dita|A B"
            })
    void chunkDecidesThePages(String content, String pages, String titles) {
        assertThat(String.join(" ", pages(mapping(content)))).isEqualTo(pages);
        assertThat(String.join("", outline(mapping(content))).replace("::", "").strip())
                .isEqualTo(titles);
    }

    @Test
    void aChunkedMapIsOnePage() {
        assertThat(pages(mapping("")
                        .with(
                                "root.ditamap",
                                "<map chunk='to-content'><topicref href='a.dita'/><topicref href='b.dita'/></map>")))
                .containsExactly("root.dita");
    }

    @Test
    void linksFollowTopicsThatAreSplitOff() {
        Docs docs = mapping("<topicref href='a.dita'/><topicref href='n.dita' chunk='split'/>")
                .with("a.dita", topic("a", "A", "<xref href='n.dita#n2'/>"));

        assertThat(written(docs, "a.dita")).contains("href='n2.dita#n2'");
    }

    /** DITA 1.3, 2.4.5.1: a chunk holds the topics that its references select, so one reference gives one topic. */
    @Test
    void aCopyInsideAChunkAppearsOnce() {
        Docs docs = mapping(
                "<topicref href='a.dita' chunk='to-content'><topicref href='b.dita' copy-to='b-copy.dita'/></topicref><topicref href='b.dita'/>");

        assertThat(outline(docs)).containsExactly("A ::", "B ::", "B ::");
        assertThat(docs.resolve().pages().get(0).root().elements("topic/topic")).hasSize(1);
    }

    @Test
    void aCopyCanBeLinkedToAndTakesTheMapsShortDescription() {
        Docs docs = mapping(
                        "<topicref href='a.dita'/><topicref href='b.dita' copy-to='x/copy.dita'><topicmeta><shortdesc>Own</shortdesc></topicmeta></topicref>")
                .with("a.dita", topic("a", "A", "<p><xref href='x/copy.dita'/></p>"));

        assertThat(outline(docs)).containsExactly("A :: {>B}", "B :: Own");
    }

    @Test
    void noCopyLeavesTheOutputFolderOrOverwritesAnotherPage() {
        Docs docs = mapping(
                "<topicref href='a.dita' copy-to='../../out.dita'/><topicref href='c.dita' copy-to='b.dita'/><topicref href='b.dita'/>");

        assertThat(pages(docs)).containsExactly("out.dita", "b-2.dita", "b.dita");
        assertThat(said(docs)).singleElement().asString().contains("[name-clash]");
    }

    @Test
    void aFileAboveTheMapDoesNotTakeTheNameOfOneBesideIt() {
        Docs docs = Docs.of(
                "d/root.ditamap",
                map("<topicref href='../a.dita'/><topicref href='a.dita'/>"),
                "a.dita",
                topic("a", "Up", ""),
                "d/a.dita",
                topic("a", "Here", ""));

        assertThat(pages(docs)).containsExactly("up1/a.dita", "a.dita");
    }

    @Test
    void branchesAreNamedByTheirAffixesElseByTheirFiltersAndKeysReachEach() {
        String affixes =
                "<ditavalmeta><dvrResourcePrefix>mac-</dvrResourcePrefix><dvrKeyscopePrefix>mac</dvrKeyscopePrefix></ditavalmeta>";
        Docs docs = mapping(
                        "<topicref href='b.dita' keys='b'><ditavalref href='m.ditaval'>" + affixes
                                + "</ditavalref><ditavalref href='x.ditaval'/><ditavalref href='y.ditaval'/></topicref><topicref href='a.dita'/>")
                .with(
                        "m.ditaval",
                        "<val/>",
                        "x.ditaval",
                        "<val/>",
                        "y.ditaval",
                        "<val/>",
                        "a.dita",
                        topic("a", "A", "<xref keyref='mac.b'/><xref keyref='b'/>"));

        assertThat(pages(docs)).containsExactly("mac-b.dita", "b-x.dita", "b-y.dita", "a.dita");
        assertThat(written(docs, "a.dita")).contains("<xref href='mac-b.dita'/><xref href='b-x.dita'/>");
    }

    @Test
    void hierarchyAndCollectionTypesGiveLinks() {
        Docs docs = mapping(
                "<topicref href='a.dita' collection-type='sequence'><topicref href='b.dita'/><topicref href='c.dita'/></topicref>");

        assertThat(related(docs, "a.dita")).containsExactly("CHILD b.dita", "CHILD c.dita");
        assertThat(related(docs, "c.dita")).containsExactly("PARENT a.dita", "PREVIOUS b.dita");
    }

    @Test
    void aRelationshipTableLinksAcrossCellsAsLinkingAllows() {
        Docs docs = mapping(
                "<topicref href='a.dita'/><topicref href='b.dita'/><topicref href='c.dita' keys='c'/><reltable><relheader><relcolspec/><relcolspec linking='targetonly'/></relheader>"
                        + "<relrow><relcell><topicref href='a.dita'/><topicref href='b.dita'/></relcell><relcell><topicref keyref='c'/></relcell></relrow></reltable>");

        assertThat(related(docs, "a.dita")).containsExactly("FRIEND c.dita");
        assertThat(related(docs, "c.dita")).isEmpty();
    }

    @Test
    void aTopicThatOnlyALinkReachesIsPublishedUnlessTheMapWithholdsIt() {
        Docs docs = mapping("<topicref href='a.dita'/><topicref href='b.dita' platform='mac'/>")
                .with(
                        "a.dita",
                        topic("a", "A", "<xref href='b.dita'/><xref href='c.dita'/>"),
                        "filter.ditaval",
                        excluding("platform", "mac"));

        assertThat(pages(docs)).containsExactly("a.dita", "c.dita");
        assertThat(said(docs)).anyMatch(message -> message.contains("warning: 'b.dita' is not published"));
    }

    @Test
    void aCycleOfMapsIsNamedWithItsChain() {
        assertThat(said(mapping("<mapref href='s.ditamap'/>").with("s.ditamap", map("<mapref href='root.ditamap'/>"))))
                .singleElement()
                .asString()
                .containsPattern("cycle: root.ditamap -> s.ditamap .* -> root.ditamap");
    }

    @Test
    void aMissingTopicKeepsItsPlaceAndItsChildren() {
        Publication publication = mapping("<topicref href='sub/b.dita'><topicref href='a.dita'/></topicref>")
                .resolve();

        assertThat(publication.navigation().get(0).title().text()).contains("does not exist");
        assertThat(publication.navigation().get(0).children()).hasSize(1);
        assertThat(publication.messages())
                .singleElement()
                .extracting(Message::remedy)
                .asString()
                .startsWith("Did you mean 'b.dita'?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"#line-range(2,3)|b c", "#line-range(3)|c d", "#line=1,3|b c", "#token=a,d|b c"})
    void aCoderefCanSelectLines(String fragment, String text) {
        assertThat(outline(one("", "<codeblock><coderef href='c.txt" + fragment + "'/></codeblock>")
                        .with("c.txt", "a\r\nb\r\nc\r\nd\r\n")))
                .containsExactly("A :: " + text);
    }

    @Test
    void svgMathAndIncludesAreBroughtIn() {
        Docs docs = one(
                        "<keydef keys='m' href='m.mml' format='mml'/>",
                        "<svg-container><svgref href='s.svg'/></svg-container><mathml><mathmlref keyref='m'/></mathml>"
                                + "<p><include href='t.txt'/><include href='gone.txt'><fallback>spare</fallback></include></p>")
                .with(
                        "s.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg'><g/></svg>",
                        "m.mml",
                        "<math xmlns='http://www.w3.org/1998/Math/MathML'/>",
                        "t.txt",
                        "a<b");

        assertThat(written(docs, "a.dita"))
                .contains(
                        "<svg xmlns='http://www.w3.org/2000/svg'><g/></svg>",
                        "<mathml><math ",
                        "<text>a&lt;b</text>spare");
        assertThat(said(docs)).isEmpty();
    }

    @Test
    void aFilteredColumnTakesItsCellsAlongAndShiftsNoOther() {
        Publication publication = one(
                        "<topicref href='b.dita'/><topicref href='c.dita'/><reltable><relheader><relcolspec platform='x'/>"
                                + "<relcolspec linking='targetonly'/><relcolspec/></relheader><relrow><relcell><topicref href='c.dita'/></relcell>"
                                + "<relcell><topicref href='b.dita'/></relcell><relcell><topicref href='a.dita'/></relcell></relrow></reltable>",
                        "")
                .with(
                        "b.dita",
                        topic("b", "B", ""),
                        "c.dita",
                        topic("c", "C", ""),
                        "filter.ditaval",
                        Docs.excluding("platform", "x"))
                .resolve();
        assertThat(publication.pages())
                .extracting(page -> page.path()
                        + publication.related(page.root()).stream()
                                .map(link -> link.target().page().path())
                                .toList())
                .containsExactly("b.dita[]", "c.dita[]", "a.dita[b.dita]");
    }

    @Test
    void metadataThatIsNotLockedLeavesTheTopicsAlone() {
        Docs docs = one("<topicmeta lockmeta='no'><author>Map</author></topicmeta>", "");
        assertThat(written(docs, "a.dita")).doesNotContain("author");
    }

    @Test
    void aMapThatOnlyAHelpSystemCouldJoinIsNotDroppedInSilence() {
        assertThat(said(one("<navref mapref='other.ditamap'/>", "")))
                .singleElement()
                .asString()
                .contains("<navref> is not followed [not-followed]");
    }
}
