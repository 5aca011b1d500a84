package dev.inlay.rules.rewrite;

import static dev.inlay.rules.Teams.COMMON;
import static dev.inlay.rules.Teams.PASSES;
import static dev.inlay.rules.Teams.RED;
import static dev.inlay.rules.Teams.decisions;
import static dev.inlay.rules.Teams.reads;
import static dev.inlay.rules.Teams.verdict;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Desk;
import dev.inlay.rules.Teams;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fork confines what is still undecided, and loses nothing else. */
class SettledForkTest {
    private static final String TEXT = "<p id='p'>Use the 5 amp fuse. Close the lid.</p>\n<p>Open teh valve.</p>";

    @TempDir
    Path folder;

    private Desk acceptedFix(boolean committed) {
        Desk desk = Teams.at(folder, COMMON, TEXT);
        desk.git().branch("work");
        desk.edit(COMMON, "5 amp", "3 amp").accept();
        if (committed) {
            desk.git().commit(RED);
        }
        return desk;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    true | common/parts.dita | red | the lid | the hatch
    false | common/parts.dita | red | the lid | the hatch
    true | common/parts.dita#parts/p | red | Use the | Fit the
    true | common/parts.dita:4 | blue | 3 amp | 2 amp
    """)
    void anAcceptedFixStaysForAll(boolean committed, String unit, String chosen, String old, String replacement) {
        Desk desk = acceptedFix(committed);
        String other = chosen.equals("red") ? "blue" : "red";
        String accepted = reads(desk, other);
        String edited = reads(desk.edit(COMMON, old, replacement), chosen);
        assertThat(desk.plan(unit, chosen, "version").finish(false))
                .contains("Only for " + chosen + ":\n  | ", other + " keeps what was settled for all:", "[-5-]{+3+}")
                .doesNotContain("deleted");
        assertThat(List.of(reads(desk, other), reads(desk, chosen))).containsExactly(accepted, edited);
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void aSlipThatAnEarlierCommitMendedStaysForAll() {
        Desk desk = Teams.at(folder, COMMON, TEXT);
        desk.git().branch("work").edit(COMMON, "teh", "the").commit(RED);
        desk.edit(COMMON, "lid", "hatch").plan(COMMON, "red", "version").finish(false);
        assertThat(reads(desk, "blue")).contains("Open the valve", "lid");
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void anAcceptedPictureStaysForAll() {
        Desk desk = Teams.at(folder, COMMON, "<image href='p.gif'/>", "common/p.gif", "\0old");
        desk.git().branch("work");
        desk.write("common/p.gif", "\0accepted").accept();
        desk.git().commit(RED);
        desk.write("common/p.gif", "\0red")
                .plan("common/p.gif", "red", "version")
                .finish(false);
        assertThat(List.of(desk.read("common/p.gif"), desk.read("common/p-red.gif")))
                .containsExactly("\0accepted", "\0red");
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void aCommittedDecisionIsNotTakenBack() {
        assertThatThrownBy(() -> acceptedFix(true).plan(COMMON, "red", "version"))
                .hasMessageContaining("nothing to confine")
                .hasMessageContaining(".inlay/decisions/blue-team/");
    }

    @Test
    void oneThatIsNotCommittedGivesWayToTheFork() {
        Desk desk = acceptedFix(false);
        assertThat(desk.plan(COMMON, "red", "version").finish(false)).contains("is withdrawn", "As at the base: blue.");
        assertThat(decisions(desk)).isEmpty();
        assertThat(reads(desk, "blue")).contains("5 amp");
    }

    @Test
    void aPictureIsNeverOverwrittenWithItsPointer() throws Exception {
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest("\0old".getBytes(UTF_8)));
        Desk desk = Teams.at(
                        folder,
                        COMMON,
                        "<image href='p.gif'/>",
                        "common/p.gif",
                        "version https://git-lfs.github.com/spec/v1\noid sha256:" + hash + "\nsize 4\n")
                .write("common/p.gif", "\0new");
        assertThatThrownBy(() -> desk.plan("common/p.gif", "red", "version")).hasMessageContaining("git lfs fetch");
        desk.write(".git/lfs/objects/" + hash.substring(0, 2) + "/" + hash.substring(2, 4) + "/" + hash, "\0old")
                .plan("common/p.gif", "red", "version")
                .finish(false);
        assertThat(List.of(desk.read("common/p.gif"), desk.read("common/p-red.gif")))
                .containsExactly("\0old", "\0new");
    }

    @ParameterizedTest
    @CsvSource({"t.dita#t/p,version,Plain", "t.dita,version,Plain", "t.dita#t/p,local,Plain", "key:k,version,Tern"})
    void aContextThatIsAddedLaterMustChooseOneVersion(String unit, String mode, String word) {
        Desk desk = Desk.twins(
                folder,
                "m.ditamap",
                "<map><keydef keys='k'><topicmeta><keywords><keyword>Tern</keyword></keywords></topicmeta></keydef><topicref href='t.dita'/></map>",
                "t.dita",
                "<p id='p'>Plain</p><p><keyword keyref='k'/></p>");
        desk.edit(word.equals("Tern") ? "m.ditamap" : "t.dita", word, word + " secret")
                .fork(unit, "a", mode)
                .commit();
        assertThat(verdict(desk.edit("inlay.xml", "</inlay>", "<context name='c' map='m.ditamap'/></inlay>")))
                .isEqualTo("fork-leak");
        assertThat(verdict(desk.edit("inlay.xml", "name='c'", "name='c' filter='b.ditaval'")))
                .isEqualTo(PASSES);
        assertThat(reads(desk, "c")).doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Old body | New body
    <title>T | <title>New
    <shortdesc>Short</shortdesc> | <!-- none -->
    </body><topic | </body><related-links><link href='u.dita'/></related-links><topic
    Inner | New inner
    </topic></topic> | </topic><topic id='more'><title>More</title></topic></topic>
    """)
    void aTopicIsForkedByItsPartsSoThatNoReferenceChanges(String old, String replacement) {
        Desk desk = Desk.twins(
                folder,
                "m.ditamap",
                "<map><topicref href='t.dita'><topicref href='u.dita'/></topicref></map>",
                "u.dita",
                "<p><xref href='t.dita#t/p'/></p><p conref='t.dita#t/p'/>",
                "t.dita",
                "<topic id='t'><title>T</title><shortdesc>Short</shortdesc><body><p id='p'>Old body</p></body><topic id='n'><title>Inner</title></topic></topic>");
        desk.edit("t.dita", old, replacement).fork("t.dita", "a", "version");
        desk.assertXml("m.ditamap").doesNotHaveXPath("//*[@copy-to]");
        desk.assertXml("t-a.dita").doesNotHaveXPath("//topic[@conaction]");
        desk.assertXml("t-a.dita")
                .valueByXPath("/topic/body[@conaction='pushreplace']/@conref")
                .isEqualTo("t.dita#t/fork-body");
    }

    @Test
    void aTopicIsForkedForTwoContextsInOneChangeAndMergedAgainToTheByte() {
        Desk desk = Desk.twins(folder, "t.dita", "<p>Plain</p>")
                .edit("inlay.xml", "</inlay>", "<context name='c' map='m.ditamap' owner='c'/></inlay>")
                .commit();
        desk.edit("t.dita", "Plain", "First").plan("t.dita", "a", "version").finish(false);
        desk.edit("t.dita", "Plain", "Second").plan("t.dita", "b", "version").finish(false);
        assertThat(desk.reads().values())
                .map(pages -> pages.get("t.dita").replaceAll("\\{.*?}", ""))
                .containsExactly("tFirst", "tSecond", "tPlain");
        assertThat(desk.findings()).isEmpty();
        desk.edit("t-a.dita", "First", "Plain")
                .edit("t-b.dita", "Second", "Plain")
                .merge();
        assertThat(desk.touched()).isEmpty();
    }

    @Test
    void mergeLeavesAnEmptyFilterThatAWriterMade() {
        String empty = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<val>\n</val>\n";
        Desk desk = Desk.twins(folder, "t.dita", "<p id='p'>Plain</p>", "b.ditaval", empty)
                .edit("inlay.xml", "owner='b'", "owner='b' filter='b.ditaval'")
                .commit();
        desk.edit("t.dita", "Plain", "First")
                .fork("t.dita#t/p", "a", "version")
                .edit("p-a.dita", "First", "Plain")
                .merge();
        assertThat(desk.touched()).isEmpty();
    }
}
