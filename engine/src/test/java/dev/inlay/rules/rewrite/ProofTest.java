package dev.inlay.rules.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.resolve.Publication;
import dev.inlay.rules.Desk;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.edit.Proof;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    true  | <p>a b</p> | <p> a   b </p>
    true  | <p>a b</p> | <p id='x' product='y' rev='1'>a <ph id='z'>b</ph></p>
    true  | <p>a <b>b</b></p> | <p>a<b> b</b></p>
    true  | <p>a <indexterm>i</indexterm>b</p> | <p>a<indexterm> i</indexterm> b</p>
    true  | <p><menucascade><uicontrol>a</uicontrol> <uicontrol>b</uicontrol></menucascade></p> | <p><menucascade><uicontrol>a</uicontrol><uicontrol>b</uicontrol></menucascade></p>
    true  | <div>a <p>b</p> c</div> | <div>a<p>b</p>c</div>
    true  | <image href='one.svg'/> | <image href='copy.svg'/>
    false | <image href='one.svg'/> | <image href='other.svg'/>
    false | <p>a b</p> | <p>ab</p>
    false | <p>a <b>b</b></p> | <p>a<b>b</b></p>
    false | <p><image href='one.svg'/> b</p> | <p><image href='one.svg'/>b</p>
    false | <p>a<fn>n</fn> b</p> | <p>a<fn>n </fn>b</p>
    false | <p><b>a</b></p> | <p><i>a</i></p>
    false | <p><ph>a</ph></p> | <p><ph outputclass='x'>a</ph></p>
    false | <p>a</p><p>b</p> | <p>b</p><p>a</p>
    false | <pre>a b</pre> | <pre>a  b</pre>
    false | <p>a</p> | <p rev='2'>a</p>
    false | <p><xref href='u.dita'>a</xref></p> | <p><xref href='t.dita'>a</xref></p>
    false | <p><xref href='x' scope='external'>a</xref></p> | <p><xref href='y' scope='external'>a</xref></p>
    """)
    void xmlUnitJudgesWhatAReaderGets(boolean alike, String before, String after) {
        Desk desk = desk(
                "m.ditamap",
                "<map><topicref href='t.dita'/><topicref href='u.dita'/></map>",
                "t.dita",
                before,
                "u.dita",
                "<p/>",
                "one.svg",
                "<svg/>",
                "copy.svg",
                "<svg/>",
                "other.svg",
                "<svg><g/></svg>");
        Publication old = Snapshot.of(desk.repo(), List.of()).publications().get(0);
        assertThat(Proof.readsAlike(
                        old,
                        Snapshot.of(desk.write("t.dita", after).repo(), List.of())
                                .publications()
                                .get(0)))
                .isEqualTo(alike);
    }

    @Test
    void aPageThatComesOrGoesOrMovesInTheMapIsADifference() {
        Desk desk = desk("t.dita", "<p/>", "u.dita", "<p/>");
        Snapshot one = Snapshot.of(desk.repo(), List.of());
        one.publications();
        Snapshot two = one.over(
                Map.of("m.ditamap", "<map><topicref href='t.dita'/><topicref href='u.dita'/></map>".getBytes(UTF_8)),
                Set.of());
        Snapshot swapped = one.over(
                Map.of("m.ditamap", "<map><topicref href='u.dita'/><topicref href='t.dita'/></map>".getBytes(UTF_8)),
                Set.of());
        assertThatThrownBy(() -> Proof.same(one, two, "a"::equals))
                .hasMessageContaining("the page u.dita would be new");
        assertThatThrownBy(() -> Proof.same(two, one, "a"::equals))
                .hasMessageContaining("the page u.dita would be gone");
        assertThatThrownBy(() -> Proof.same(two, swapped, "a"::equals)).hasMessageContaining("reads in m.ditamap");
        assertThatThrownBy(() -> Proof.sameButForNames(two, swapped)).hasMessageContaining("[-t-]{+u+}");
    }
}
