package dev.inlay.resolve.content;

import static dev.inlay.resolve.Resolved.one;
import static dev.inlay.resolve.Resolved.outline;
import static dev.inlay.resolve.Resolved.said;
import static dev.inlay.resolve.Resolved.written;
import static dev.inlay.testing.Docs.excluding;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.resolve.Outline;
import dev.inlay.resolve.Resolved;
import dev.inlay.testing.Docs;
import org.junit.jupiter.api.Test;

class ConrefTest {
    private static Docs reusing(String body, String library) {
        return one("", body).with("lib/l.dita", topic("l", "L", library));
    }

    @Test
    void theReferrersAttributesWinAndTheTargetsIdIsNotCopied() {
        Docs docs = reusing(
                "<note conref='lib/l.dita#l/n' type='tip' outputclass='-dita-use-conref-target'/>",
                "<note id='n' type='caution' outputclass='wide' rev='2'>Mind.</note>");

        assertThat(written(docs, "a.dita")).contains("<note type='tip' outputclass='wide' rev='2'>Mind.</note>");
    }

    @Test
    void anAddressOnTheReferrerIsRelativeToTheReferrer() {
        Docs docs = reusing(
                        "<image conref='lib/l.dita#l/i' href='own.png'/>",
                        "<image id='i' href='theirs.png' placement='break'/>")
                .with("own.png", "");

        assertThat(written(docs, "a.dita")).contains("<image href='own.png' placement='break'/>");
    }

    @Test
    void reusedTextKeepsItsLanguage() {
        Docs docs = one("", "<p conref='l.dita#l/p'/>")
                .with("l.dita", "<topic id='l' xml:lang='de'><title/><body><p id='p'>Hallo</p></body></topic>");

        assertThat(written(docs, "a.dita")).contains("<p xml:lang='de'>Hallo</p>");
    }

    @Test
    void contentReusedTwiceGetsIdsOfItsOwnAndItsLinksStayInTheirCopy() {
        Docs docs = reusing(
                "<p id='s'>Own</p><div conref='lib/l.dita#l/d'/><div conref='lib/l.dita#l/d'/>",
                "<div id='d'><p id='s'>Step</p><xref href='#l/s'/><xref href='#./s'/></div>");

        assertThat(written(docs, "a.dita"))
                .contains("<p id='s'>Own</p>"
                        + "<div><p id='s-2'>Step</p><xref href='#a/s-2'/><xref href='#a/s-2'/></div>"
                        + "<div><p id='s-3'>Step</p><xref href='#a/s-3'/><xref href='#a/s-3'/></div>");
    }

    @Test
    void aSameTopicConrefInReusedContentIsResolvedWhereItLands() {
        Docs docs = reusing(
                "<p><ph id='who'>here</ph></p><p conref='lib/l.dita#l/p'/>",
                "<p><ph id='who'>there</ph></p><p id='p'>From <ph conref='#./who'/>.</p>");

        assertThat(outline(docs)).containsExactly("A :: here From here.");
    }

    @Test
    void aRangeTakesTheTextAndOtherElementsBetweenItsEndsAndFiltersEach() {
        Docs docs = reusing(
                        "<p><ph conref='lib/l.dita#l/x' conrefend='lib/l.dita#l/y'/></p>",
                        "<p>no <ph id='x'>one</ph>, <b>two</b><ph platform='mac'> mac</ph> and <ph id='y'>three</ph> no</p>")
                .with("filter.ditaval", excluding("platform", "mac"));

        assertThat(outline(docs)).containsExactly("A :: one, two and three");
    }

    @Test
    void aRangeWithNoEndIsAnError() {
        assertThat(said(reusing(
                        "<p conref='lib/l.dita#l/x' conrefend='lib/l.dita#l/lats'/>", "<p id='x'/><p id='last'/>")))
                .singleElement()
                .asString()
                .contains("error: the range has no end", "Did you mean 'last'?");
    }

    @Test
    void ofVariantsWithOneIdTheOneThatTheFilterKeepsIsReused() {
        Docs docs = reusing(
                        "<p conref='lib/l.dita#l/p'/>",
                        "<p id='p' platform='mac'>Mac</p><p id='p' platform='linux'>Linux</p>")
                .with("filter.ditaval", excluding("platform", "mac"));

        assertThat(outline(docs)).containsExactly("A :: Linux");
    }

    @Test
    void contentInsideAnExcludedElementIsLeftOutWithAWarning() {
        Docs docs = reusing("<p conref='lib/l.dita#l/p'/>", "<section platform='mac'><p id='p'>Mac</p></section>")
                .with("filter.ditaval", excluding("platform", "mac"));

        assertThat(Outline.of(docs.resolve())).containsExactly("A ::");
        assertThat(said(docs)).singleElement().asString().contains("a.dita:1:", "[excluded-target]");
    }

    @Test
    void aBrokenReferenceKeepsItsOwnTextAndMarksTheGap() {
        assertThat(written(one("", "<p conref='gone.dita#x/y'>Spare</p>"), "a.dita"))
                .contains(
                        "<p>Spare<required-cleanup translate='no' outputclass='inlay-gap'>the file 'gone.dita' does not exist");
    }

    @Test
    void pushesComeBeforePulls() {
        Docs docs = one(
                        "<topicref href='push.dita' processing-role='resource-only'/>",
                        "<div conref='l.dita#l/d'/><p conref='l.dita#l/inner'/>")
                .with(
                        "l.dita",
                        topic("l", "L", "<div id='d'><p id='inner'>Old</p></div>"),
                        "push.dita",
                        topic(
                                "push",
                                "P",
                                "<div conaction='pushreplace' conref='l.dita#l/d'><p id='inner'>New</p></div>"));

        assertThat(outline(docs)).containsExactly("A :: New New");
        assertThat(docs.resolve().uses()).extracting(use -> use.unit().file()).doesNotContain("l.dita");
    }

    @Test
    void aWholeTopicCanBePushedOverAnotherUnlessItsReferenceIsFilteredOut() {
        Docs docs = one("<topicref href='push.dita' processing-role='resource-only' platform='mac'/>", "<p>Old</p>")
                .with(
                        "push.dita",
                        "<topic id='p' conaction='pushreplace' conref='a.dita#a'><title>B</title><body><p>New</p></body></topic>");

        assertThat(outline(docs)).containsExactly("B :: New");
        assertThat(outline(docs.with("filter.ditaval", excluding("platform", "mac"))))
                .containsExactly("A :: Old");
    }

    @Test
    void aPushStaysInItsScope() {
        Docs docs = Docs.of(
                "root.ditamap",
                map(
                        "<topicref keyscope='x' href='a.dita'><keydef keys='p' href='push.dita'/></topicref><topicref keyscope='y' href='a.dita'/>"),
                "a.dita",
                topic("a", "A", "<p id='p'>Old</p>"),
                "push.dita",
                topic("push", "P", "<p conaction='pushreplace' conref='a.dita#a/p'>New</p>"));

        assertThat(outline(docs)).containsExactly("A :: New", "A :: Old");
    }

    @Test
    void aMapCanPushIntoAnother() {
        Docs docs = Docs.of(
                "root.ditamap",
                map("<topicref id='a' href='a.dita'/><mapref href='more.ditamap' processing-role='resource-only'/>"),
                "more.ditamap",
                map(
                        "<topicref conaction='mark' conref='root.ditamap#a'/><topicref conaction='pushafter' href='b.dita'/>"),
                "a.dita",
                topic("a", "A", ""),
                "b.dita",
                topic("b", "B", ""));

        assertThat(outline(docs)).containsExactly("A ::", "B ::");
    }

    @Test
    void aPushWithoutItsMarkIsAnError() {
        assertThat(said(one("", "<p conaction='pushbefore'>Lost</p>")))
                .singleElement()
                .asString()
                .contains("[bad-push]");
    }

    @Test
    void aTopicCannotStandForAParagraph() {
        assertThat(said(reusing("<p conref='lib/l.dita'/>", "")))
                .singleElement()
                .asString()
                .contains("<p> refers to a <topic>", "[wrong-target]");
    }

    @Test
    void aRangeGivesTheReferrersAttributesOnlyToElementsOfItsType() {
        Docs docs = one("", "<p conref='s.dita#s/a' conrefend='s.dita#s/z' outputclass='mine'/>")
                .with("s.dita", topic("s", "S", "<p id='a'>A</p><note>N</note><p id='z'>Z</p>"));
        assertThat(written(docs, "a.dita"))
                .contains("<p outputclass='mine'>A</p><note>N</note><p outputclass='mine'>Z</p>");
    }

    @Test
    void whatIsPushedBesideAnElementComesWithARangeAroundItButNotWithItAlone() {
        Docs docs = one(
                        "<topicref href='push.dita' processing-role='resource-only'/>",
                        "<p conref='l.dita#l/a' conrefend='l.dita#l/c'/><p conref='l.dita#l/b'/>")
                .with(
                        "l.dita",
                        topic("l", "L", "<p id='a'>a</p><p id='b'>b</p><p id='c'>c</p>"),
                        "push.dita",
                        topic(
                                "push",
                                "P",
                                "<p conaction='pushbefore'>before</p><p conaction='mark' conref='l.dita#l/b'/>"));
        assertThat(Outline.of(docs.resolve())).containsExactly("A :: a before b c b");
        assertThat(said(docs))
                .singleElement()
                .asString()
                .startsWith("push.dita:1:")
                .contains("[push-left-behind]");
    }

    @Test
    void aLinkWithinReusedContentDoesNotPublishItsSource() {
        Docs docs = one("", "<div conref='l.dita#l/d'/>")
                .with("l.dita", topic("l", "L", "<div id='d'><p id='p'><xref href='#l/p'/></p></div>"));
        assertThat(Resolved.pages(docs)).containsExactly("a.dita");
    }
}
