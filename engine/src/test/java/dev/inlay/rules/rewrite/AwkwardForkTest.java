package dev.inlay.rules.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Desk;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forks of units that no plain reference leads to. */
class AwkwardForkTest {
    private static final String TWO_MAPS =
            "<inlay><context name='a' map='a.xml' owner='a'/><context name='b' map='b.xml' owner='b'/></inlay>";

    @TempDir
    Path folder;

    private Desk range() {
        return Desk.twins(
                folder,
                "lib.dita",
                "<ol>\n<li id='one'>One</li>\n<li>Two</li>\n<li id='last'>Three</li>\n</ol>",
                "t.dita",
                "<ol><li conref='lib.dita#lib/one' conrefend='lib.dita#lib/last'/></ol>".repeat(2));
    }

    @ParameterizedTest
    @CsvSource({"<li>Deux</li>, version", "'', version", "<li>Two</li><li>More</li>, local"})
    void aRangeIsForkedUnderTheNameThatTheCheckGivesIt(String edited, String mode) {
        Desk desk = range().edit("lib.dita", "<li>Two</li>", edited);
        assertThat(desk.check().changes())
                .singleElement()
                .matches(change -> change.uses() == 4)
                .matches(change -> change.unit().toString().equals("lib.dita#lib/one"));
        desk.fork("lib.dita#lib/one", "a", mode);
    }

    @Test
    void aDecisionOnARangeIsBoundToAllItsMembers() {
        Desk desk = range().edit("lib.dita", "Two", "Deux");
        desk.accept();
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.edit("lib.dita", "Deux", "Zwei").findings()).containsExactly("stale-decision");
    }

    @Test
    void eachTopicOfAFileWithSeveralIsAUnitOfItsOwn() {
        Desk desk = Desk.twins(
                        folder,
                        "t.dita",
                        "<dita>\n<topic id='x'><title>One</title></topic>\n<topic id='y'><title>Two</title></topic>\n</dita>")
                .edit("t.dita", "Two", "Deux");
        assertThat(desk.changes()).containsExactly("t.dita#y [a, b] [t.dita]");
        desk.accept();
        assertThat(desk.edit("t.dita", "Deux", "Zwei").findings()).containsExactly("stale-decision");
        desk.edit("t.dita", "Zwei", "Two").edit("t.dita", "</dita>", "<topic id='z'><title>New</title></topic></dita>");
        assertThat(desk.changes()).containsExactly("t.dita [a, b] [t.dita]");
        desk.fork("t.dita", "a", "version");
    }

    @ParameterizedTest
    @CsvSource({"p.dita, Pushed", "t.dita, Target"})
    void aTopicThatPushesOrIsPushedInto(String file, String word) {
        Desk.twins(
                        folder,
                        "m.ditamap",
                        "<map><topicref href='t.dita'/><topicref href='p.dita' processing-role='resource-only'/></map>",
                        "t.dita",
                        "<p id='x'>Target</p>",
                        "p.dita",
                        "<p conaction='mark' conref='t.dita#t/x'/><p conaction='pushafter'>Pushed</p>")
                .edit(file, word, "Other")
                .fork(file, "a", "version");
    }

    @Test
    void aPictureThatAKeyNamesGetsASecondKey() {
        Desk desk = Desk.twins(
                        folder,
                        "m.ditamap",
                        "<map><keydef keys='logo' href='k.svg' format='svg'/><topicref href='t.dita'/></map>",
                        "t.dita",
                        "<p><image keyref='logo'/></p>",
                        "k.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' width='1'/>")
                .edit("k.svg", "'1'", "'2'")
                .fork("k.svg", "a", "version");
        assertThat(desk.touched()).contains("m.ditamap", "k-a.svg").doesNotContain("t.dita");
    }

    @Test
    void aKeyInAMapOfAnyExtensionIsForkedAndItsOriginStaysToTheByte() {
        String root = "<map><mapref href='k.xml'/><topicref href='t.dita'/></map>";
        Desk desk = Desk.of(
                        folder,
                        "inlay.xml",
                        TWO_MAPS,
                        "a.xml",
                        root,
                        "b.xml",
                        root,
                        "t.dita",
                        "<p><keyword keyref='p'/></p>",
                        "k.xml",
                        "<map><keydef keys='p'><topicmeta><keywords><keyword>Tern for one</keyword></keywords></topicmeta></keydef></map>")
                .edit("k.xml", "Tern", "Auk");
        assertThat(desk.changes()).containsExactly("key:p [a, b] [t.dita]");
        assertThat(desk.fork("key:p", "a", "version").touched()).containsExactly("a.xml");
        desk.commit().move("key:p", "q");
        desk.commit().edit("k.xml", "one", "all").sync();
        assertThat(desk.read("a.xml")).contains("Auk for all");
    }

    @Test
    void aTopicInASharedSubmapIsNotPushedWhole() {
        String root = "<map><mapref href='s.ditamap'/></map>";
        Desk desk = Desk.of(
                        folder,
                        "inlay.xml",
                        TWO_MAPS,
                        "a.xml",
                        root,
                        "b.xml",
                        root,
                        "s.ditamap",
                        "<map><topicref href='t.dita'/></map>",
                        "t.dita",
                        "<p>Old</p>")
                .edit("t.dita", "Old", "New")
                .fork("t.dita", "a", "version");
        desk.assertXml("t-a.dita").doesNotHaveXPath("/topic[@conaction]");
        assertThat(desk.touched()).doesNotContain("s.ditamap");
    }

    @Test
    void aDeletedElementComesBackOnTheLineThatItLeftEmpty() {
        Desk desk = Desk.twins(
                        folder,
                        "lib.dita",
                        "<p>Stays</p>\n  <p id='x'>Goes</p>",
                        "t.dita",
                        "<p conref='lib.dita#lib/x'/>")
                .edit("lib.dita", "<p id='x'>Goes</p>", "");
        desk.plan("lib.dita#lib/x", "a", "version").finish(false);
        assertThat(desk.touched()).contains("t.dita").doesNotContain("lib.dita");
    }

    @Test
    void aFileThatIsRenamedOrDeletedAsksForNoDecisionAndOffersAMoveOfTheFile() {
        Desk desk = Desk.twins(folder, "lib.dita", "<p id='x'>Text</p>", "t.dita", "<p conref='lib.dita#lib/x'/>");
        desk.git().write("other.dita", desk.read("lib.dita")).delete("lib.dita");
        assertThat(desk.findings()).containsExactly("broken-use");
        assertThat(desk.check().text()).contains("inlay move lib.dita other.dita");
        desk.git().delete("t.dita");
        assertThat(desk.findings()).containsExactly("broken-use");
    }

    @Test
    void anOldErrorThatIsCopiedIntoAForkIsNotNew() {
        Desk desk = Desk.twins(folder, "t.dita", "<p>Old <ph keyref='missing'/></p>")
                .edit("t.dita", "Old", "New")
                .fork("t.dita", "a", "version");
        assertThat(desk.edit("t-a.dita", "</p>", "<ph keyref='missing'/></p>").findings())
                .containsExactly("undefined-key");
    }

    @Test
    void aKeyThatOneContextLacksCanBeRenamed() {
        Desk desk = Desk.of(
                folder,
                "inlay.xml",
                TWO_MAPS,
                "b.xml",
                "<map><topicref href='t.dita'/></map>",
                "a.xml",
                "<map><keydef keys='lib' href='lib.dita'/><topicref href='t.dita'/></map>",
                "lib.dita",
                "<p id='x'>Text</p>",
                "t.dita",
                "<p conkeyref='lib/x'/>");
        desk.move("key:lib", "notes");
        assertThat(desk.read("t.dita")).contains("notes/x");
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.edit("t.dita", "notes/x", "nothing/x").check().fails()).isTrue();
    }

    @Test
    void aUnitInAMalformedFileIsRefusedWithThatFault() {
        Desk desk = range();
        desk.write("bad.dita", "<p id='x'>").commit();
        assertThatThrownBy(() -> desk.plan("bad.dita#bad/x", "a", "version")).hasMessageContaining("bad.dita:5:");
    }

    @Test
    void aNewConditionAvoidsWhatASubjectSchemeControls() {
        Desk desk = Desk.twins(
                        folder,
                        "m.ditamap",
                        "<map><mapref href='s.ditamap'/><topicref href='t.dita'/></map>",
                        "t.dita",
                        "<p>Old</p>",
                        "s.ditamap",
                        "<subjectScheme><enumerationdef><attributedef name='otherprops'/><subjectdef/></enumerationdef></subjectScheme>")
                .edit("t.dita", "Old", "New")
                .fork("t.dita", "a", "version");
        desk.assertXml("m.ditamap").hasXPath("//*[@props='only-a']");
        desk.assertXml("m.ditamap").doesNotHaveXPath("//*[@otherprops]");
    }

    @Test
    void aCopyNarrowsTheConditionThatItHas() {
        Desk desk = Desk.of(
                        folder,
                        "inlay.xml",
                        "<inlay><context name='a' map='m.ditamap' filter='a.ditaval' owner='a'/><context name='b' map='m.ditamap' filter='b.ditaval' owner='b'/></inlay>",
                        "a.ditaval",
                        "<val><prop att='product' val='b' action='exclude'/></val>",
                        "b.ditaval",
                        "<val><prop att='product' val='a' action='exclude'/></val>",
                        "m.ditamap",
                        "<map><keydef keys='p' product='a b'><topicmeta><keywords><keyword>Old</keyword></keywords></topicmeta></keydef><topicref href='t.dita'/></map>",
                        "t.dita",
                        "<p><keyword keyref='p'/></p>")
                .edit("m.ditamap", "Old", "New")
                .fork("key:p", "a", "version");
        assertThat(desk.touched()).containsExactly("m.ditamap");
        desk.assertXml("m.ditamap")
                .nodesByXPath("//*[@product]")
                .extractingAttribute("product")
                .contains("a", "a b");
    }
}
