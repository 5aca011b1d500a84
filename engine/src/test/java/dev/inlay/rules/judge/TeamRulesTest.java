package dev.inlay.rules.judge;

import static dev.inlay.rules.Teams.COMMON;
import static dev.inlay.rules.Teams.PASSES;
import static dev.inlay.rules.Teams.SETTINGS;
import static dev.inlay.rules.Teams.UNDECIDED;
import static dev.inlay.rules.Teams.decisions;
import static dev.inlay.rules.Teams.edit;
import static dev.inlay.rules.Teams.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.rules.Desk;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Teams;
import dev.inlay.rules.format.Format;
import dev.inlay.rules.format.Screen;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Homes, other teams' text, dead links, and what must give no finding. */
class TeamRulesTest {
    private static final String AT_HOME =
            SETTINGS.replace("name=\"red-team\"", "name=\"red-team\" home=\"common/** all.ditamap\"");
    private static final String TIP = "<p conref='../common/parts.dita#parts/tip'/>";

    @TempDir
    Path folder;

    private Desk atHome() {
        return Teams.at(
                folder,
                "inlay.xml",
                AT_HOME,
                COMMON,
                "<p>Close the lid.</p>\n<p id='tip'>Unplug the pump.</p>\n<p id='own'>Oil it.</p>",
                "blue/fit.dita",
                TIP,
                "red/mend.dita",
                TIP + TIP.replace("tip", "own"));
    }

    @Test
    void aHomeTeamEditsItsTopicAndTheOtherPublishersGetANotice() {
        Desk desk = atHome().edit(COMMON, "lid", "hatch").edit(COMMON, "Oil", "Grease");
        assertThat(desk.findings()).containsOnly("home-edit");
        assertThat(verdict(desk)).isEqualTo(PASSES);
        assertThat(Format.MARKDOWN.write(desk.check())).contains("**For your information:** `blue-team`.", "{+hatch+}");
        assertThat(verdict(desk.as("blue-team"))).as("an outsider").isEqualTo(UNDECIDED);
    }

    @Test
    void reachThroughAConrefAKeyOrAFilterStillNeedsADecision() {
        Desk desk = atHome();
        assertThat(verdict(desk.edit(COMMON, "Unplug", "Drain"))).isEqualTo(UNDECIDED);
        desk.write(
                        "all.ditamap",
                        "<map><keydef keys='k'><topicmeta><keywords><keyword>Tern</keyword></keywords></topicmeta></keydef>\n<topicref href='red/parts.dita'/></map>")
                .edit("red.ditamap", "</map>", "<mapref href='all.ditamap'/></map>")
                .edit("blue.ditamap", "</map>", "<mapref href='all.ditamap'/></map>")
                .edit(COMMON, "lid.", "<keyword keyref='k'/>.")
                .write("common/f.ditaval", "<val/>")
                .edit("inlay.xml", "map=", "filter='common/f.ditaval' map=")
                .edit(COMMON, "id='own'", "id='own' audience='x'")
                .commit();
        assertThat(verdict(desk.edit("all.ditamap", "<topicref href='red/parts.dita'/>", "")))
                .as("its own map")
                .isEqualTo(PASSES);
        assertThat(verdict(desk.edit("all.ditamap", "Tern", "Auk"))).isEqualTo(UNDECIDED);
        assertThat(verdict(desk.commit()
                        .write("common/f.ditaval", "<val><prop att='audience' val='x' action='exclude'/></val>")))
                .isEqualTo(UNDECIDED);
    }

    @Test
    void anOutsidersDecisionIsFiledForTheHomeTeamThoughItDoesNotPublishTheText() {
        Desk desk = Teams.at(
                folder, "inlay.xml", SETTINGS.replace("</inlay>", "<owner name='legal' home='common/'/></inlay>"));
        edit(desk.git(), "common");
        assertThat(desk.accept()).contains("review from blue-team, legal");
        desk.git().delete(decisions(desk).get(1));
        assertThat(verdict(desk)).isEqualTo("stale-decision");
    }

    @Test
    void aChangeCannotGiveItselfAHomeAndAMoveTakesTheHomeAlong() {
        Desk desk = Teams.at(folder).write("inlay.xml", AT_HOME).edit(COMMON, "Unplug", "Drain");
        assertThat(desk.findings()).containsExactly(UNDECIDED, "settings-changed");
        desk.commit().move("common", "shared");
        desk.assertXml("inlay.xml").valueByXPath("//owner/@home").isEqualTo("shared/** all.ditamap");
    }

    @Test
    void textThatOnlyAnotherTeamPublishesIsTheirs() {
        Desk desk = Teams.at(folder, "blue/fit.dita", "<p>Fit it.</p><p>Wear gloves.</p>")
                .edit("blue/fit.dita", "<p>Wear gloves.</p>", "");
        assertThat(desk.findings()).containsExactly("others-text");
        assertThat(verdict(desk)).as("a warning by default").isEqualTo(PASSES);
        assertThat(desk.as("blue-team").findings()).isEmpty();
        desk.as(null).accept();
        assertThat(desk.findings()).isEmpty();
        assertThat(verdict(desk.write("inlay.xml", AT_HOME).commit().edit("blue/fit.dita", "Fit", "Drop")))
                .isEqualTo("others-text");
        assertThat(verdict(desk.edit("inlay.xml", "</inlay>", "<rule id='others-text' severity='warning'/></inlay>")
                        .commit()
                        .edit("blue/fit.dita", "Drop", "Fit")))
                .isEqualTo(PASSES);
    }

    @Test
    void aTeamThatListsNoAuthorsMayHaveAnyAuthor() {
        Desk desk = Teams.at(
                folder, "inlay.xml", SETTINGS.replace("*@blue.example.org", ""), "blue/fit.dita", "<p>Fit it.</p>");
        assertThat(desk.edit("blue/fit.dita", "Fit", "Drop").findings()).isEmpty();
    }

    @Test
    void aLinkThatDiesIsAWarningAndWithAHomeAnError() {
        Desk desk = Teams.at(folder, "red/fit.dita", "<p>Fit it.</p>")
                .edit("red/fit.dita", "it.", "it. <xref href='#fit/gone'/>");
        assertThat(desk.findings()).containsExactly("broken-link");
        assertThat(verdict(desk)).isEqualTo(PASSES);
        assertThat(verdict(desk.write("inlay.xml", AT_HOME)
                        .commit()
                        .edit(COMMON, "pump.", "pump. <xref href='#parts/gone'/>")))
                .isEqualTo("broken-link");
        assertThat(verdict(desk.write(
                                "inlay.xml",
                                SETTINGS.replace("</inlay>", "<rule id='dead-link' severity='error'/></inlay>"))
                        .commit()
                        .edit("red/fit.dita", "Fit", "<xref href='#fit/lost'/>Fit")))
                .isEqualTo("dead-link");
    }

    @Test
    void aLinkThatWasDeadInOneContextMayDieInAnother() {
        String without = "<val><prop att='audience' val='x' action='exclude'/></val>";
        Desk desk = Desk.twins(
                        folder,
                        "a.ditaval",
                        without,
                        "b.ditaval",
                        "<val/>",
                        "t.dita",
                        "<p id='p' audience='x'>Text</p><p><xref href='#t/p'/></p>")
                .edit("inlay.xml", "owner='a'", "filter='a.ditaval'")
                .edit("inlay.xml", "owner='b'", "filter='b.ditaval'")
                .commit();
        assertThat(desk.write("b.ditaval", without).check().findings())
                .singleElement()
                .matches(finding -> finding.brief().rule() == ForkRule.BROKEN_LINK
                        && finding.brief().contexts().equals(List.of("b")));
    }

    @Test
    void noReaderSeesABlankAtTheEndOfALineOfCode() {
        Desk desk = Teams.at(folder, COMMON, "<codeblock>make \n  make <b>all</b>\t\n \ninstall </codeblock>");
        assertThat(desk.write(COMMON, "<codeblock>make\n  make <b>all</b>\n\ninstall</codeblock>")
                        .changes())
                .isEmpty();
        assertThat(verdict(desk.edit(COMMON, "  make", "make"))).isEqualTo(UNDECIDED);
    }

    @Test
    void anOldErrorStaysOldThoughItsHintDiffersByContext() {
        Desk desk = Teams.at(folder, COMMON, "<p>Start the <ph keyref='pump'/>.</p>")
                .edit(
                        "red.ditamap",
                        "</map>",
                        "<keydef keys='pump1'><topicmeta><keywords><keyword>P1</keyword></keywords></topicmeta></keydef></map>")
                .commit();
        assertThat(verdict(desk.edit(COMMON, " the ", " the big "))).isEqualTo(UNDECIDED);
    }

    @Test
    void aNewSectionDoesNotRepeatItsOwnParagraph() {
        String text =
                "<p id='p'>Back up the trust store before you upgrade, since the installer replaces it without asking you first.</p>";
        Desk desk = Teams.at(folder, "red/fit.dita", text);
        assertThat(desk.edit("red/fit.dita", text, "<section><title>Backup</title>" + text + "</section>")
                        .findings())
                .isEmpty();
    }

    @Test
    void aFailureFitsOnAScreenAndOffersAForkForTheAuthorsOwnContexts() {
        String parts = IntStream.range(0, 30)
                .mapToObj(n -> "<p id='p" + n + "'>Cold " + n + "</p>")
                .collect(Collectors.joining("\n"));
        Desk desk = Teams.at(
                        folder,
                        "s.dita",
                        parts,
                        COMMON,
                        parts.replaceAll("id='(p\\d+)'>[^/]*/p>", "conref='../s.dita#s/$1'/>"))
                .edit("s.dita", "Cold", "Hot")
                .as("blue-team");
        String screen = Screen.of(desk.check(), "--verbose").text();
        assertThat(screen.lines()).hasSizeLessThanOrEqualTo(24);
        assertThat(screen)
                .contains(
                        "[-Cold-]{+Hot+}",
                        "inlay fork 's.dita#s/p0' --for blue",
                        "--verbose shows 28 more findings",
                        "30 errors");
        assertThat(Screen.whole(desk.check()).text()).contains("s.dita#s/p29");
    }
}
