package dev.inlay.rules.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.edit.Proof;
import dev.inlay.testing.Docs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the proof of an operation takes for the same to a reader. */
class PageProofTest {
    private static final String BOTH = "<topicref href='t.dita'/><topicref href='u.dita'/>";

    private static final Docs DOCS = Docs.of(
            "inlay.xml", "<inlay><context name='a' map='m.ditamap' filter='a.ditaval'/></inlay>",
            "a.ditaval", """
                    <val>
                      <revprop val='2' action='flag' color='red'/>
                      <revprop val='3' action='flag'><startflag imageref='one.svg'/></revprop>
                      <revprop val='4' action='flag'><startflag imageref='other.svg'/></revprop>
                      <prop att='platform' val='kept' action='passthrough'/>
                      <prop att='level' val='9' action='exclude'/>
                    </val>""",
            "u.dita", Docs.topic("u", "u", "<p id='x'/><p id='y'/>"),
            "one.svg", "<svg/>",
            "copy.svg", "<svg/>",
            "other.svg", "<svg><g/></svg>");

    private static Snapshot state(String map, String body) {
        String text = body.replace("\\n", "\n").replace("\\r", "\r");
        return Snapshot.of(
                DOCS.with("m.ditamap", Docs.map(map), "t.dita", Docs.topic("t", "t", text))
                        .repo(),
                List.of());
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
    true  | <pre>a\\nb</pre> | <pre>a\\r\\nb</pre>
    true  | <p outputclass=' a  b'>a</p> | <p outputclass='a b' xmlns:x='y' deliveryTarget='z' level='1'>a</p>
    true  | <p>a <ph/> b</p> | <p>a <text>b</text></p>
    false | <p>a <b/> b</p> | <p>a <b/>b</p>
    false | <p>a</p> | <p platform='kept'>a</p>
    false | <p rev='2'>a</p> | <p rev='3'>a</p>
    false | <p rev='3'>a</p> | <p rev='4'>a</p>
    false | <p outputclass='a'>a</p> | <p outputclass='b'>a</p>
    false | <pre><b>a b</b></pre> | <pre><b>a  b</b></pre>
    false | <image href='one.svg#a'/> | <image href='one.svg#b'/>
    false | <svg-container><svg xmlns='http://www.w3.org/2000/svg' id='a'/></svg-container> | <svg-container><svg xmlns='http://www.w3.org/2000/svg' id='b'/></svg-container>
    """)
    void xmlUnitJudgesWhatAReaderGets(boolean alike, String before, String after) {
        assertThat(Proof.readsAlike(
                        state(BOTH, before).publications().get(0),
                        state(BOTH, after).publications().get(0)))
                .isEqualTo(alike);
    }

    @Test
    void aPageThatComesOrGoesOrMovesInTheMapIsADifference() {
        Snapshot one = state("<topicref href='t.dita'/>", "");
        Snapshot two = state(BOTH, "");
        Snapshot swapped = state("<topicref href='u.dita'/><topicref href='t.dita'/>", "");

        assertThatThrownBy(() -> Proof.same(one, two, "a"::equals))
                .hasMessageContaining("the page u.dita would be new");
        assertThatThrownBy(() -> Proof.same(two, one, "a"::equals))
                .hasMessageContaining("the page u.dita would be gone");
        assertThatThrownBy(() -> Proof.same(two, swapped, "a"::equals)).hasMessageContaining("reads in m.ditamap");
        assertThatThrownBy(() -> Proof.sameButForNames(two, swapped)).hasMessageContaining("[-t-]{+u");
    }

    @Test
    void whereNamesMayDifferALinkIsKnownByThePlaceThatItLeadsTo() {
        Snapshot first = state(BOTH, "<p><xref href='u.dita#u/x'>See</xref></p>");
        Snapshot second = state(BOTH, "<p><xref href='u.dita#u/y'>See</xref></p>");

        assertThatThrownBy(() -> Proof.sameButForNames(first, second)).hasMessageContaining("reads in t.dita");
    }

    @Test
    void aNewWarningIsAFaultAndSoIsAContextThatIsGone() {
        Snapshot sound = state(BOTH, "<p><xref href='u.dita#u/x'>See</xref></p>");
        Snapshot dead = state(BOTH, "<p><xref href='u.dita#u/z'>See</xref></p>");
        Snapshot gone = Snapshot.of(
                DOCS.with("inlay.xml", "<inlay><context name='b' map='m.ditamap'/></inlay>", "m.ditamap", "<map/>")
                        .repo(),
                List.of());

        assertThatThrownBy(() -> Proof.same(sound, dead, "a"::equals)).hasMessageContaining("would bring a fault");
        assertThatThrownBy(() -> Proof.same(sound, gone, "a"::equals)).hasMessageContaining("a would be gone");
    }
}
