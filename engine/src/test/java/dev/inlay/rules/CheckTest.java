package dev.inlay.rules;

import static dev.inlay.rules.Desk.STEP;
import static dev.inlay.rules.Desk.STEPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.message.Severity;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @TempDir
    Path folder;

    private Desk sharedEdit() {
        return Desk.example(folder).edit(STEPS, "500 MB", "600 MB");
    }

    @Test
    void aFailureShowsTheDiffTheReachAndTheCommands() {
        assertThat(sharedEdit().as("linux-team").check().text())
                .contains(
                        "shared/steps.dita:14:9: error: the edit to " + STEP + " reaches 6 uses in 3 contexts",
                        "has [-500-]{+600+} MB",
                        "Reaches solaris (solaris-team):\n    topics/install-archive.dita\n    topics/install-ips.dita",
                        "inlay accept '" + STEP + "' --why REASON",
                        "inlay fork '" + STEP + "' --for linux,linux-32");
    }

    @Test
    void aDecisionClearsOneEditOnly() {
        Desk desk = sharedEdit();
        assertThat(desk.accept(STEP)).contains("review from linux-team, solaris-team");
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.edit(STEPS, "<cmd>Check", "<cmd>\n Check").findings()).isEmpty();
        assertThat(desk.edit(STEPS, "600 MB", "700 MB").findings()).containsExactly("stale-decision");
        desk.accept();
        assertThat(desk.git().changed())
                .as("the new decision replaces the old, for each of two teams")
                .hasSize(3);
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void anotherSetOfUsesOfTheSameSizeMakesADecisionStale() {
        Desk desk = sharedEdit().as("linux-team");
        desk.accept(STEP);
        desk.edit("topics/install-rpm.dita", "steps/check-space", "steps/stop-programs")
                .edit("topics/install-deb.dita", "steps/become-root", "steps/check-space");
        assertThat(desk.check().text()).contains("the uses of " + STEP + " have changed");
        assertThat(desk.findings()).containsExactly("stale-decision");
    }

    @Test
    void aMergedDecisionIsOnlyARecordAndCanBePruned() {
        Desk desk = sharedEdit();
        desk.accept(STEP);
        desk.commit().edit(STEPS, "600 MB", "500 MB").accept(STEP);
        assertThat(desk.commit().edit(STEPS, "500 MB", "600 MB").findings()).containsExactly("undecided-change");
        desk.accept(STEP);
        assertThat(desk.prune()).contains("Pruned 4 decisions");
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void pruningKeepsWhatIsNotYetPushed(@TempDir Path other) {
        Desk.example(other).git().copy(folder);
        Desk desk = Desk.of(folder).edit(STEPS, "500 MB", "600 MB");
        desk.accept(STEP);
        assertThat(desk.commit().prune()).contains("Pruned 0 decisions");
    }

    @Test
    void everyAuthorSinceTheBaseMustOwnEveryUse() {
        Desk desk = Desk.example(folder);
        desk.git()
                .branch("work")
                .edit("topics/install-rpm.dita", "Install the", "Add the")
                .commit("one@linux.example.org");
        assertThat(desk.findings()).isEmpty();
        desk.git().edit("topics/install-ips.dita", "Install the", "Add the").commit("two@solaris.example.org");
        assertThat(desk.check().findings())
                .map(finding -> finding.unit().file())
                .containsExactly("topics/install-rpm.dita");
    }

    @Test
    void addingOrDroppingAUseInOnesOwnContextNeedsNoDecision() {
        Desk desk = Desk.example(folder)
                .as("solaris-team")
                .edit("topics/about.dita", "<p>The runtime", "<p id='layers-text'>The runtime")
                .edit(
                        "topics/install-ips.dita",
                        "<steps>",
                        "<context><p conref='about.dita#about/layers-text'/></context><steps>")
                .edit(
                        "topics/install-ips.dita",
                        "<step conref=\"../shared/steps.dita#steps/check-space\"><cmd/></step>",
                        "");
        assertThat(desk.changes())
                .containsExactly("topics/install-ips.dita#install-ips [solaris] [topics/install-ips.dita]");
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void ownerlessContextsCountAReferenceOnceAndCodeOwnersOwnTheirUses() {
        Desk desk = Desk.twins(
                folder,
                "inlay.xml",
                "<inlay><context name='a' map='m.ditamap'/><context name='b' map='m.ditamap'/></inlay>",
                "CODEOWNERS",
                "t.dita writer@example.org\n",
                "t.dita",
                "<p>Own</p><p conref='s.dita#s/p'/><p conref='s.dita#s/p'/>",
                "s.dita",
                "<p id='p'>Shared</p>");
        assertThat(desk.edit("t.dita", "Own", "Mine").as("stranger").check().text())
                .contains("Name their owners", "The check passes");
        assertThat(desk.edit("s.dita", "Shared", "Ours").findings()).containsExactly("undecided-change");
        assertThat(desk.as(null).findings()).isEmpty();
    }

    @Test
    void noDecisionClearsAFrozenContext() {
        Desk desk = Desk.example(folder).edit(STEPS, "the superuser", "root");
        assertThat(desk.findings()).containsExactly("frozen-context");
        assertThatThrownBy(desk::accept).hasMessageContaining("frozen context jdk-8");
        assertThatThrownBy(() -> desk.plan(STEPS + "#steps/become-root", "jdk-8", "version"))
                .hasMessageContaining("frozen");
        desk.fork(STEPS + "#steps/become-root", "linux,linux-32,solaris,jre-linux,jre-solaris", "version");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "frozen=\"true\"|frozen=\"false\"",
                "</inlay>|<rule id='frozen-context' severity='off'/></inlay>",
                "name=\"jdk-8\"|name=\"eight\""
            })
    void aChangeCannotSwitchOffItsOwnGate(String old, String replacement) {
        Desk desk = Desk.example(folder).edit(STEPS, "the superuser", "root").edit("inlay.xml", old, replacement);
        assertThat(desk.findings()).contains("frozen-context", "settings-changed");
    }

    @Test
    void noEditReachesAPinnedContextButMovingItsPinDoes() {
        Desk desk = Desk.example(folder);
        String release = desk.git().commit();
        desk.edit("inlay.xml", "frozen=\"true\"", "frozen=\"true\" rev=\"" + release + "\"")
                .edit(STEPS, "the superuser", "root")
                .accept();
        assertThat(desk.check().changes().get(0).contexts()).doesNotContain("jdk-8");
        assertThat(desk.findings()).containsExactly("settings-changed");
        String later = desk.git().commit();
        assertThat(desk.edit("inlay.xml", release, later).findings()).contains("frozen-context");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shared/notes.dita | id="keep-old" | id="keep" | shared/notes.dita#notes/keep-old
            maps/keys.ditamap | keys="home" | keys="folder" | key:home
            topics/files.dita | | | topics/files.dita#files
            maps/plugin.ditamap | | | maps/plugin.ditamap
            images/layers.svg | | | images/layers.svg
            samples/Hello.java | | | samples/Hello.java
            """)
    void aUnitInUseCannotBeDeletedOrRenamed(String file, String old, String replacement, String unit) {
        Desk desk = Desk.example(folder);
        if (old == null) {
            desk.git().delete(file);
        } else {
            desk.edit(file, old, replacement);
        }
        assertThat(desk.check().findings())
                .filteredOn(finding -> finding.brief().severity() == Severity.ERROR)
                .map(finding -> finding.brief().rule().id() + " " + finding.unit())
                .contains("broken-use " + unit)
                .doesNotContain("undecided-change " + unit);
    }

    @Test
    void onlyErrorsThatTheBaseLacksFail() {
        Desk desk = Desk.twins(folder, "t.dita", "<p conref='gone.dita#x/y'/><p><keyword keyref='none'/></p>");
        assertThat(desk.edit("t.dita", "<body>", "<body>\n\n").findings()).isEmpty();
        assertThat(desk.edit("t.dita", "</body>", "<p><keyword keyref='none'/></p></body>")
                        .findings())
                .containsOnlyOnce("undefined-key");
        assertThat(desk.edit("t.dita", "</body>", "</bod>").findings()).containsExactly("malformed-xml");
    }

    @Test
    void anOldRepoAdoptsTheGateWithNoCleanUp() {
        Desk desk = Desk.of(
                folder,
                "m.ditamap",
                "<map><topicref href='t.dita'/><topicref href='gone.dita'/></map>",
                "t.dita",
                "<p>Text</p>");
        desk.write(
                "inlay.xml",
                "<inlay><context name='a' map='m.ditamap' owner='a'/><context name='b' map='m.ditamap' owner='b'/></inlay>");
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.edit("t.dita", "Text", "Other").findings()).containsExactly("undecided-change");
    }

    @Test
    void docsThatAreNewAsAWholeNeedNoDecision(@TempDir Path other) {
        Desk desk = Desk.of(folder, "README.md", "Code");
        for (Path top : List.of(desk.git().top(), Clone.init(other).top())) {
            Sources example = new FolderSources(Path.of("../example-docs"));
            assertThat(Check.run(DocRepo.open(top, example), desk.call()).findings())
                    .isEmpty();
        }
    }

    @Test
    void aGapNeedsADecisionWhereItsErrorIsLowered() {
        Desk desk = Desk.twins(folder, "t.dita", "<p conref='s.dita#s/p'/>", "s.dita", "<p id='p'>Text</p>")
                .edit("inlay.xml", "</inlay>", "<rule id='broken-use' severity='warning'/></inlay>")
                .commit();
        assertThat(desk.edit("s.dita", "<p id='p'>Text</p>", "").findings())
                .containsExactly("undecided-change", "broken-use");
    }

    @Test
    void brokenSettingsAtTheBaseDoNotBlockTheirMending() {
        Desk desk = Desk.twins(folder, "t.dita", "<p>Text</p>")
                .edit("inlay.xml", "</inlay>", "</inla>")
                .commit();
        assertThat(desk.edit("inlay.xml", "</inla>", "</inlay>").findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Open teh door. | Open the door. |
            It is is not open | It is not open. |
            Wait 5 minutes ro more. | Wait 5 minutes or more. |
            Use <codeph>ls</codeph> ofen. | Use <codeph>ls</codeph> <b>often</b>. |
            It is open. | It is not open. | a negation
            It isn't open. | It is open. | a negation
            It is supported. | It is unsupported. | a negation
            Enable it. | Disable it. | a negation
            You may wait. | You must wait. | a modal verb
            Use 1.5 GB. | Use 1,5 GB. | a number
            Use 5 MB. | Use 5 GB. | a number
            Use two. | Use three. | a number
            Run <codeph>ls</codeph>. | Run <codeph>sl</codeph>. | code
            <xref href='https://a.example' scope='external'/> | <xref href='https://b.example' scope='external'/> | a link
            <ph>Open</ph> teh door | <ph audience='x'>Open</ph> the door | a condition
            Open it. | Open it if asked. | a condition
            """)
    void trivialIsRefusedWhereTheMeaningMayChange(String old, String replacement, String objection) {
        Desk desk = Desk.twins(folder, "t.dita", "<p>" + old + "</p>").edit("t.dita", old, replacement);
        if (objection == null) {
            desk.acceptTrivial("t.dita");
            assertThat(desk.findings()).isEmpty();
        } else {
            assertThatThrownBy(() -> desk.acceptTrivial("t.dita")).hasMessageContaining("it touches " + objection);
            assertThat(desk.git().changed()).containsExactly("t.dita");
        }
    }

    @Test
    void aTrivialDecisionDoesNotCoverAnEarlierEditThatHasNone() {
        Desk desk = Desk.twins(folder, "t.dita", "<p>It is teh door.</p>");
        String base = desk.git().commit();
        desk.edit("t.dita", "is", "is not")
                .commit()
                .edit("t.dita", "teh", "the")
                .acceptTrivial("t.dita");
        assertThat(Check.run(desk.repo(), new Call(base, null, Map.of(), false)).text())
                .contains("accepted as trivial, but the whole edit is not", "--base " + base);
    }

    @Test
    void acceptNamesWhatItCannotFind() {
        Desk desk = sharedEdit();
        assertThatThrownBy(() -> desk.accept(STEPS + "#steps/check-spac"))
                .hasMessageContaining("Did you mean '" + STEP + "'?");
        assertThatThrownBy(() -> desk.accept("topics/about.dita"))
                .hasMessageContaining("The edited units are:\n    " + STEP);
        assertThat(desk.accept("./" + STEPS)).contains("Accepted " + STEP);
    }
}
