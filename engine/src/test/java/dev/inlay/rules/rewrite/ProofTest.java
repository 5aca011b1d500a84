package dev.inlay.rules.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Desk;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In each case only the proof stands between the operation and a wrong result. */
class ProofTest {
    private static final String FLAG =
            "<val><revprop val='2' action='flag' color='red'/><prop att='audience' val='x' action='exclude'/></val>";

    @TempDir
    Path folder;

    private Desk desk(String... files) {
        return Desk.twins(folder, files)
                .write("a.ditaval", FLAG)
                .edit("inlay.xml", "owner='a'", "owner='a' filter='a.ditaval'")
                .commit();
    }

    private Desk forked() {
        return desk(
                        "t.dita",
                        "<p conref='s.dita#s/p'/>",
                        "s.dita",
                        "<p id='p'>Unplug it. Ask the zone administrator first. Wait.</p>")
                .edit("s.dita", " Ask the zone administrator first.", "")
                .fork("s.dita#s/p", "a", "version")
                .commit();
    }

    private static void refuses(Desk desk, Runnable operation, String why) {
        Set<String> before = desk.git().changed();
        assertThatThrownBy(operation::run).hasMessageContaining(why);
        assertThat(desk.git().changed()).isEqualTo(before);
    }

    @Test
    void moveRefusesAKeyNameThatWouldCaptureAnotherReference() {
        Desk desk = desk(
                "m.ditamap",
                "<map><keydef keys='old'><topicmeta><keywords><keyword>Pump</keyword></keywords></topicmeta></keydef><topicref href='t.dita'/></map>",
                "t.dita",
                "<p><ph keyref='old'/>, <ph keyref='new'/></p>");
        refuses(desk, () -> desk.move("key:old", "new"), "it would change what a reads in t.dita");
    }

    @Test
    void mergeRefusesAnOriginThatTheContextFiltersOut() {
        Desk desk = forked().edit("s.dita", " Ask the zone administrator first.", "")
                .edit("s.dita", "id='p'", "id='p' audience='x'");
        refuses(desk, desk::merge, "it would");
    }

    @Test
    void syncRefusesToChangeAFrozenContext() {
        Desk desk = forked().edit("inlay.xml", "owner='a'", "owner='a' frozen='true'")
                .edit("s.dita", "Wait.", "Wait a minute.");
        refuses(desk, desk::sync, "the frozen context a uses p-a.dita#s/p");
    }

    @Test
    void syncRefusesToBringAFault() {
        Desk desk = forked().edit("s.dita", "Wait.", "Wait. <ph conref='gone.dita#g/h'/>");
        refuses(desk, desk::sync, "it would bring a fault into a");
    }

    @Test
    void syncRefusesToBringRemovedTextBackByAReference() {
        Desk desk = forked().write("z.dita", "<p><ph id='z'>Ask the zone administrator first.</ph></p>")
                .edit("s.dita", "Wait.", "Wait. <ph conref='z.dita#z/z'/>");
        refuses(desk, desk::sync, "it would bring back what the fork took out of t.dita");
    }

    @Test
    void extractRefusesToSpreadAFlag() {
        Desk desk = desk("t.dita", "<p id='x' rev='2'>Same</p>\n<p>Same</p>");
        refuses(desk, () -> desk.extract("t.dita#t/x"), "it would change what a reads in t.dita");
    }

    @Test
    void forkPassesOverAWayThatWouldLeaveTheOldTextInAChosenContext() {
        // Pointing the topicref at a copy would leave the conref on the original.
        Desk desk = desk(
                "m.ditamap",
                "<map><topicref href='t.dita'/><topicref href='u.dita'/></map>",
                "t.dita",
                "<p id='p'>Old</p>",
                "u.dita",
                "<p conref='t.dita#t/p'/>");
        desk.edit("t.dita", "Old", "New").fork("t.dita", "a", "version");
        assertThat(desk.reads().get("a").get("u.dita")).contains("New");
    }
}
