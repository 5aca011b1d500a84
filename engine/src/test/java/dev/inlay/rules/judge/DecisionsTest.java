package dev.inlay.rules.judge;

import static dev.inlay.rules.Teams.BLUE;
import static dev.inlay.rules.Teams.COMMON;
import static dev.inlay.rules.Teams.PASSES;
import static dev.inlay.rules.Teams.RED;
import static dev.inlay.rules.Teams.SETTINGS;
import static dev.inlay.rules.Teams.UNDECIDED;
import static dev.inlay.rules.Teams.decisions;
import static dev.inlay.rules.Teams.edit;
import static dev.inlay.rules.Teams.reads;
import static dev.inlay.rules.Teams.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.init.Init;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.rules.Desk;
import dev.inlay.rules.Teams;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import dev.inlay.uses.CodeOwners;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A decision is bound to its edit, and filed for the teams that it reaches. */
class DecisionsTest {
    private static final String LONG = "<p>Alpha is cold.</p>\n<p>More.</p>\n<p>More.</p>\n<p>Omega is cold.</p>";
    private static final String STALE = "stale-decision";

    @TempDir
    Path folder;

    private Desk acceptedOnBranch(Desk desk, String word) {
        desk.git().checkout("main").branch(word);
        desk.edit(COMMON, word + " is cold", word + " is hot").accept();
        desk.git().commit(RED);
        assertThat(verdict(desk)).isEqualTo(PASSES);
        return desk;
    }

    private String since(Desk desk, String base) {
        return verdict(Check.run(desk.repo(), new Call(base, null, Map.of(), false)));
    }

    @Test
    void itOutlivesACleanMergeOfAnotherEditToTheUnit() {
        Desk desk = acceptedOnBranch(acceptedOnBranch(Teams.at(folder, COMMON, LONG), "Alpha"), "Omega");
        String start = desk.git().id("main");
        String first = desk.git().checkout("main").startMerge("Alpha").commit(RED);
        desk.git().startMerge("Omega").commit(RED);
        assertThat(List.of(since(desk, first), since(desk, start))).containsOnly(PASSES);
        assertThat(since(desk.edit(COMMON, "<p>More.</p>\n<p>Omega", "<p>Less.</p>\n<p>Omega"), first))
                .isEqualTo(STALE);
    }

    @Test
    void itOutlivesARebaseButNotOneThatUndoesTheOtherEdit() {
        Desk desk = acceptedOnBranch(acceptedOnBranch(Teams.at(folder, COMMON, LONG), "Alpha"), "Omega");
        desk.git().run("branch", "-f", "main", "Alpha").run("rebase", "main");
        assertThat(verdict(desk)).isEqualTo(PASSES);
        assertThat(verdict(desk.edit(COMMON, "Alpha is hot", "Alpha is cold"))).isEqualTo(STALE);
    }

    @Test
    void aUseThatTheBaseGainsDoesNotMakeItStale() {
        Desk desk = Teams.at(
                folder,
                COMMON,
                "<p id='tip'>Alpha is cold.</p>",
                "red/fit.dita",
                "<p conref='../common/parts.dita#parts/tip'/>");
        acceptedOnBranch(desk, "Alpha").git().checkout("main");
        desk.write("blue/fit.dita", "<p conref='../common/parts.dita#parts/tip'/>")
                .git()
                .commit(BLUE);
        desk.git().checkout("Alpha").startMerge("main").commit(RED);
        assertThat(verdict(desk)).isEqualTo(PASSES);
    }

    @Test
    void aLaterEditNeverRidesOnItButASlipMayFollow() {
        Desk desk = acceptedOnBranch(Teams.at(folder, COMMON, LONG + "\n<p>Open teh valve.</p>"), "Alpha");
        assertThat(verdict(desk.edit(COMMON, "teh", "the"))).isEqualTo(PASSES);
        assertThat(verdict(desk.edit(COMMON, "Omega is cold", "Omega is hot")))
                .as("the same words, elsewhere")
                .isEqualTo(STALE);
        assertThat(verdict(desk.edit(COMMON, "Omega is hot", "Omega is cold").edit(COMMON, "is hot", "is very hot")))
                .isEqualTo(STALE);
    }

    @Test
    void aConditionOnTheUnitItselfDoesNotRideOnIt() {
        Desk desk = Teams.at(
                folder,
                "inlay.xml",
                SETTINGS.replace("name=\"blue\"", "name=\"blue\" filter='b.ditaval'"),
                "b.ditaval",
                "<val><prop att='audience' val='x' action='exclude'/></val>",
                "red/fit.dita",
                "<p conref='../common/parts.dita#parts/tip'/>");
        desk.edit(COMMON, "Unplug", "Drain").accept();
        assertThat(verdict(desk.edit(COMMON, "id='tip'", "id='tip' audience='x'")))
                .isEqualTo(STALE);
    }

    @Test
    void aTopicThatTheEditBringsInIsBoundToo() {
        Desk desk = Teams.at(folder)
                .write("common/new.dita", "<p id='p'>Wear gloves.</p>")
                .edit(COMMON, "</body>", "<p conref='new.dita#new/p'/></body>");
        desk.accept();
        assertThat(verdict(desk)).isEqualTo(PASSES);
        assertThat(verdict(desk.edit("common/new.dita", "gloves", "sandals"))).isEqualTo(STALE);
    }

    @Test
    void oneDecisionCoversTheSameEditInManyUnitsAndNoOther() {
        String uses = "<p conref='../s.dita#s/a'/><p conref='../s.dita#s/b'/><p conref='../s.dita#s/c'/>";
        Desk desk = Teams.at(
                folder,
                COMMON,
                uses,
                "s.dita",
                "<p id='a'>Start Tern.</p><p id='b'>Stop Tern now.</p><p id='c'>Wait.</p>");
        assertThat(desk.edit("s.dita", "Tern", "Auk")
                        .edit("s.dita", "Wait", "Leave")
                        .accept("s.dita#s/a"))
                .contains("Accepted s.dita#s/b");
        assertThat(decisions(desk)).hasSize(1);
        assertThat(desk.check().findings())
                .map(finding -> finding.unit().fragment())
                .containsExactly("s/c");
        desk.edit("s.dita", "Start Auk", "Restart Auk").accept("s.dita#s/a");
        assertThat(desk.check().findings())
                .map(finding -> finding.unit().fragment())
                .containsExactly("s/c");
    }

    @Test
    void aPlainRevertNeedsNoneButTheEditMadeAgainDoes() {
        Desk desk = Teams.at(folder, COMMON, LONG);
        desk.edit(COMMON, "Alpha is cold", "Alpha is very hot").accept();
        assertThat(verdict(desk.commit().edit(COMMON, "very hot", "cold"))).isEqualTo(PASSES);
        desk.edit(COMMON, "Alpha is cold", "Alpha is very hot")
                .edit(COMMON, "Omega", "Zeta")
                .accept();
        assertThat(verdict(desk.commit().edit(COMMON, "very hot", "cold")))
                .as("with another edit between")
                .isEqualTo(PASSES);
        assertThat(verdict(desk.edit(COMMON, "Alpha is cold", "Alpha is hot")))
                .as("in part")
                .isEqualTo(UNDECIDED);
        assertThat(verdict(desk.edit(COMMON, "is hot", "is cold")
                        .commit()
                        .edit(COMMON, "Alpha is cold", "Alpha is very hot")))
                .isEqualTo(UNDECIDED);
    }

    @Test
    void whatGitRevertsNeedsNoneThoughItsMessageProvesNothing() {
        Desk desk = Teams.at(folder);
        String edited = edit(desk.git(), "common").commit(BLUE);
        desk.git().branch("back").run("revert", "--no-edit", "HEAD");
        assertThat(verdict(desk)).isEqualTo(PASSES);
        desk.git()
                .checkout("main")
                .branch("sham")
                .edit(COMMON, "big", "small")
                .commit(RED, RED, "This reverts commit " + edited + ".");
        assertThat(verdict(desk)).isEqualTo(UNDECIDED);
    }

    private Desk withHandles() {
        return Teams.at(
                folder, "inlay.xml", SETTINGS.replace("red-team", "@org/red").replace("blue-team", "@org/blue"));
    }

    @Test
    void itLiesWhereTheHostAsksTheReachedTeamAndItAlone() throws IOException {
        Desk desk = withHandles();
        edit(desk.git(), "common");
        desk.accept();
        assertThat(decisions(desk)).singleElement().asString().startsWith(".inlay/decisions/org.blue/");
        assertThat(desk.check().text())
                .contains("[missing-approver]", "/.inlay/decisions/org.blue/ @org/blue", "The check passes");
        Init.run(folder, new Init.Options(false, false, Init.Host.GITHUB));
        assertThat(CodeOwners.read(new FolderSources(folder), folder)
                        .owners(decisions(desk).get(0)))
                .containsExactly("@org/blue");
        assertThat(desk.findings()).doesNotContain("missing-approver");
        desk.write(".github/CODEOWNERS", desk.read(".github/CODEOWNERS") + "* @org/red @org/blue\n");
        assertThat(desk.findings()).contains("missing-approver");
    }

    @Test
    void anAuthorCannotFileItPastTheOtherTeam() {
        Desk desk = withHandles();
        edit(desk.git(), "common");
        desk.accept();
        String file = decisions(desk).get(0);
        desk.write(file.replace("org.blue", "org.red"), desk.read(file)).git().delete(file);
        assertThat(desk.check().text()).contains("is not filed for @org/blue", "The check fails");
        desk.as("blue").accept();
        assertThat(List.of(verdict(desk), verdict(desk.as(null)))).containsExactly(PASSES, STALE);
    }

    @Test
    void aColleagueOfTheOtherTeamMayCommitToTheBranch() {
        Desk desk = acceptedOnBranch(Teams.at(folder, COMMON, LONG), "Alpha");
        desk.write("notes.txt", "Seen.").git().commit(BLUE);
        assertThat(verdict(desk)).isEqualTo(PASSES);
    }

    private static Desk copy(Desk desk, String from) throws IOException {
        Sources files = new FolderSources(Path.of("src/test/resources/dev/inlay/rules/version-1", from));
        for (String file : files.files()) {
            desk.git().write(file, files.read(file));
        }
        return desk;
    }

    /** The files under {@code version-1/change} are what release 0.1.0 wrote for two decisions and a fork. */
    @Test
    void recordsOfFormatVersionOneKeepWorking() throws IOException {
        Desk desk = copy(Desk.of(folder), "base").commit();
        desk.git().branch("work");
        assertThat(copy(desk, "change").commit().findings()).isEmpty();
        desk.move("v.dita", "w.dita");
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.commit().edit("t.dita", "lid", "hatch").findings()).containsExactly(STALE);
        desk.plan("t.dita", "a", "version").finish(false);
        assertThat(reads(desk, "b")).contains("3 amp", "lid");
        assertThat(desk.findings()).isEmpty();
        desk.edit("u.dita", "Paint", "Spray").sync();
        assertThat(desk.read("u-a.dita")).contains("Spray it.").doesNotContain("Wait");
    }

    @Test
    void aForkOfFormatVersionOneIsMergedWithItsFilters() throws IOException {
        Desk desk = copy(copy(Desk.of(folder), "base"), "change").commit();
        desk.edit("u-a.dita", "Paint it.", "Paint it. Wait for a day.").merge();
        assertThat(Stream.of("a.ditaval", "b.ditaval", "u-a.dita").map(folder::resolve))
                .noneMatch(Files::exists);
        assertThat(desk.read("inlay.xml")).doesNotContain("filter");
    }
}
