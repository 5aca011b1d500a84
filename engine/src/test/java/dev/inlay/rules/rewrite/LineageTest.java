package dev.inlay.rules.rewrite;

import static dev.inlay.rules.Desk.STEP;
import static dev.inlay.rules.Desk.STEPS;
import static dev.inlay.rules.Desk.ZONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.git.Base;
import dev.inlay.rules.Desk;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.judge.ForkDrift;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.Lineage;
import dev.inlay.source.FolderSources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens to a fork later: it falls behind, is synced, gets its removed text back, or converges. */
class LineageTest {
    private static final String FORK = "shared/check-space-linux.dita";

    @TempDir
    Path folder;

    private Desk forked() {
        return Desk.example(folder)
                .as("linux-team")
                .edit(STEPS, ZONE, "Mind SELinux.")
                .fork(STEP, "linux,linux-32", "version");
    }

    @Test
    void syncCarriesAFixButNotTheRemovedSentenceHoweverReworded() {
        Desk desk = forked().commit()
                .edit(STEPS, "500 MB", "650 MB")
                .edit(STEPS, "global administrator", "host's administrator")
                .commit();
        assertThat(desk.findings()).containsExactly("fork-behind");
        desk.sync(STEP);
        assertThat(desk.read(FORK)).contains("650 MB", "Mind SELinux.").doesNotContain("zone");
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.edit(FORK, "SELinux.", "SELinux. " + ZONE.replace("global", "host's"))
                        .findings())
                .containsExactly("removed-text-returned");
    }

    @Test
    void syncLeavesOutARemovedSentenceThatTheOriginMoved() {
        Desk desk = forked().commit()
                .edit(STEPS, "<p>" + ZONE + "</p>", "")
                .edit(STEPS, "MB free.", "MB free. " + ZONE)
                .commit();
        Sync.plan(desk.repo(), List.of(), true).finish(false);
        assertThat(desk.read(FORK)).doesNotContain("zone");
    }

    @Test
    void aConflictIsShownAndNothingIsWritten() {
        Desk desk = forked().edit(FORK, "500 MB", "600 MB")
                .edit(STEPS, "500 MB", "700 MB")
                .edit(STEPS, "only while", "just while")
                .commit();
        assertThatThrownBy(desk::sync).hasMessageContaining("[-500-]{+600+}").hasMessageContaining("[-500-]{+700+}");
        assertThat(desk.git().changed()).isEmpty();
        Sync.plan(desk.repo(), List.of(), true).finish(false);
        assertThat(desk.read(FORK)).contains("600 MB", "just while");
        assertThat(desk.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true | shared/check-space-linux.dita | Mind SELinux. | Mind SELinux. In a <b>sparse zone</b> ask the global administrator for a writable folder!
            true | topics/install-rpm.dita | The kit is in | In a sparse zone, ask the global administrator for a writable folder. The kit is in
            true | topics/install-rpm.dita | check-space-linux.dita | steps.dita
            false | topics/install-rpm.dita | check-space-linux.dita | steps.dita
            """)
    void removedTextThatComesBackFailsUntilItIsAccepted(
            boolean committed, String file, String old, String replacement) {
        Desk desk = committed ? forked().commit() : forked();
        assertThat(desk.edit(file, old, replacement).findings()).containsOnlyOnce("removed-text-returned");
        String unit = desk.check().findings().stream()
                .filter(finding -> finding.brief().rule() == ForkRule.REMOVED_TEXT_RETURNED)
                .findFirst()
                .orElseThrow()
                .unit()
                .toString();
        desk.accept(unit);
        assertThat(desk.check().fails()).isFalse();
        assertThat(desk.commit()
                        .edit("topics/install-rpm.dita", "Install the", "Add the")
                        .check()
                        .fails())
                .isFalse();
    }

    @Test
    void theSentenceMayStandInOtherTopicsAndDeletingTheLineageHidesNothing() {
        Desk desk = forked().commit();
        assertThat(desk.edit("topics/install-deb.dita", "Keep the", ZONE + " Keep the")
                        .findings())
                .doesNotContain("removed-text-returned");
        Lineage.read(
                        desk.repo().documents().sources(),
                        desk.repo().documents().sources().files(),
                        new ArrayList<>())
                .keySet()
                .forEach(desk.git()::delete);
        assertThat(desk.edit(FORK, "Mind SELinux.", ZONE).findings()).contains("removed-text-returned");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shared/steps.dita | 500 MB | 600 MB | shared/steps.dita#steps/check-space | linux
            topics/set-path.dita | Log out | Log off | topics/set-path.dita | solaris
            topics/maintaining.dita | Plan to | Try to | topics/maintaining.dita | linux-32
            samples/Hello.java | Running | Runs | samples/Hello.java | solaris
            shared/steps.dita | the superuser | the administrator | shared/steps.dita#steps/become-root | linux,solaris
            """)
    void mergeUndoesAForkThatHasConvergedToTheByte(
            String file, String old, String replacement, String unit, String contexts) {
        Desk desk = Desk.example(folder);
        String start = desk.git().commit();
        desk.edit(file, old, replacement).fork(unit, contexts, "version").commit();
        assertThatThrownBy(() -> desk.merge(unit)).hasMessageContaining("has not converged");
        desk.edit(ForkDrift.of(desk.repo()).get(0).fork().file(), replacement, old);
        assertThat(desk.findings()).contains("fork-converged").doesNotContain("removed-text-returned");
        desk.merge(unit);
        Base base = Base.find(folder, new FolderSources(folder), start, Map.of());
        assertThat(base.before()).isEmpty();
        assertThat(base.added()).allMatch(added -> added.startsWith(Decision.FOLDER));
    }

    @Test
    void aKeyIsSyncedAndMergedToo() {
        Desk desk = Desk.example(folder)
                .edit("maps/keys.ditamap", "download site", "Solaris download site")
                .fork("key:downloads", "solaris", "version")
                .commit();
        String map = desk.read("maps/keys.ditamap");
        int last = map.lastIndexOf("org/downloads");
        desk.write(
                        "maps/keys.ditamap",
                        map.substring(0, last) + map.substring(last).replace("org/downloads", "org/get"))
                .commit();
        desk.sync("key:downloads");
        assertThat(desk.reads().get("solaris").get("topics/download.dita"))
                .contains("org/get", "Solaris download site");
        desk.edit("maps/keys.ditamap", "Solaris download", "download").merge();
        desk.assertXml("maps/keys.ditamap")
                .nodesByXPath("//*[@keys='downloads']")
                .hasSize(1);
    }

    @Test
    void twoBranchesThatForkWriteDifferentRecords() {
        Desk desk = forked().commit()
                .edit(STEPS, "Close every", "Shut every")
                .fork(STEPS + "#steps/restart-browser", "solaris", "version");
        assertThat(desk.git().changed())
                .filteredOn(file -> file.startsWith(Lineage.FOLDER))
                .hasSize(1);
        assertThat(ForkDrift.of(desk.repo())).hasSize(2).allMatch(fork -> fork.drift() > 0 && fork.drift() < 0.5);
    }
}
