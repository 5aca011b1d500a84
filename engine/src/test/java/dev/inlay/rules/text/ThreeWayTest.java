package dev.inlay.rules.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeWayTest {
    private final ThreeWay merge = new ThreeWay(Set.of("codeblock"), piece -> false);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>Use 500 MB on Solaris.</p> | <p>Use 500 MB on Linux.</p> | <p>Use 650 MB on Solaris.</p> | <p>Use 650 MB on Linux.</p>
            <p>Log in. Ask teh zone admin. Go.</p> | <p>Log in. Go.</p> | <p>Sign in. Ask the zone admin. Go.</p> | <p>Sign in. Go.</p>
            <p>Ask teh zone admin. Go on.</p> | <p>Turn SELinux off for now. Go on.</p> | <p>Ask the zone admin. Go on.</p> | <p>Turn SELinux off for now. Go on.</p>
            <ul><li>a</li><li>b</li><li>c</li></ul> | <ul><li>a</li><li>c</li></ul> | <ul><li>a</li><li>b b</li><li>c</li><li>d</li></ul> | <ul><li>a</li><li>c</li><li>d</li></ul>
            <ul><li>a</li></ul> | <ul><li>a</li><li>ours</li></ul> | <ul><li>a</li><li>theirs</li></ul> | <ul><li>a</li><li>ours</li><li>theirs</li></ul>
            <ul><li>a</li><li>b</li></ul> | <ul><li>a x</li><li>b</li></ul> | <ul> <li>a</li> </ul> | <ul> <li>a x</li></ul>
            <p id='a'>x</p> | <p id='b'>x</p> | <p id='a' rev='2'>x</p> | <p id='b' rev='2'>x</p>
            <codeblock>a b; c d</codeblock> | <codeblock>A b; c d</codeblock> | <codeblock>a b; c   d</codeblock> | <codeblock>A b; c   d</codeblock>
            <p>A <!-- <b> --> &x; one</p> | <p>B <!-- <b> --> &x; one</p> | <p>A <!-- <b> --> &x; two</p> | <p>B <!-- <b> --> &x; two</p>
            """)
    void carriesTheOriginsEditsButNotWhatTheForkRemoved(String base, String fork, String origin, String merged) {
        assertThat(merge.element(base, fork, origin)).isEqualTo(merged);
        assertThat(merge.conflicts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>It needs 500 MB of disk.</p> | <p>It needs 600 MB of disk.</p> | <p>It needs 700 MB of disk.</p>
            <ul><li>a b</li><li>c</li></ul> | <ul><li>a b x</li><li>c</li></ul> | <ul><li>c</li></ul>
            <note type='tip'>a</note> | <note type='danger'>a</note> | <note type='caution'>a</note>
            """)
    void twoDifferentEditsOfOnePlaceConflict(String base, String fork, String origin) {
        merge.element(base, fork, origin);
        assertThat(merge.conflicts()).hasSize(1);
    }
}
