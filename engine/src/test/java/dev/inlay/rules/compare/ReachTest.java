package dev.inlay.rules.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.rules.Desk;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Ownership;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cause of a change is traced to the smallest reused unit, once. */
class ReachTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shared/steps.dita | 500 MB | 600 MB | shared/steps.dita#steps/check-space [linux, linux-32, solaris] [topics/install-archive.dita, topics/install-ips.dita, topics/install-rpm.dita]
            topics/download.dita | sha256sum tern | sha512sum tern | topics/download.dita#download [linux, linux-32, jre-linux] [topics/download.dita]
            maps/keys.ditamap | /usr/jdk/tern-21 | /opt/tern | key:home [solaris, jre-solaris] [plugin/enable.dita, topics/files.dita, topics/set-path.dita]
            maps/keys.ditamap | org/downloads | org/get | key:downloads [linux, linux-32, solaris, jre-linux, jre-solaris] [topics/download.dita]
            images/layers.svg | Debugger | Tracer | images/layers.svg [linux, linux-32, solaris, jre-linux, jre-solaris] [topics/about.dita]
            samples/Hello.java | Running | Runs | samples/Hello.java [linux, linux-32, solaris] [topics/first-program.dita]
            topics/about.dita | <p product="jre"> | <p product="jre jdk"> | topics/about.dita#about [linux, linux-32, solaris] [topics/about.dita]
            filters/solaris.ditaval | val="jre" | val="none" | filters/solaris.ditaval [solaris] [topics/about.dita]
            filters/jre-linux.ditaval | </val> | <prop att="platform" val="linux" action="flag" color="red"/></val> | filters/jre-linux.ditaval [jre-linux] [topics/choose-default.dita, topics/download.dita, topics/install-jre.dita, topics/requirements.dita, topics/uninstall.dita, topics/add-certificate.dita]
            maps/plugin.ditamap | <topicref href="../plugin/disable.dita"/> | <!-- gone --> | maps/plugin.ditamap [linux, linux-32, solaris, jre-linux, jre-solaris] [plugin/disable.dita]
            jdk.ditamap | <reltable> | <topicref href="topics/install-cd.dita" platform="solaris"/><reltable> | jdk.ditamap [solaris] [topics/install-cd.dita]
            topics/install-ips.dita | steps/check-space | steps/stop-programs | topics/install-ips.dita#install-ips [solaris] [topics/install-ips.dita]
            topics/set-path.dita | Setting JAVA_HOME and | Setting | topics/set-path.dita#set-path [linux, linux-32, solaris, jre-linux, jre-solaris] [topics/set-path.dita]
            """)
    void anEditOfTheExampleIsOneChange(String file, String old, String replacement, String change) {
        assertThat(Desk.example(folder).edit(file, old, replacement).changes())
                .map(ReachTest::words)
                .containsExactly(words(change));
    }

    private static Set<String> words(String change) {
        return new TreeSet<>(List.of(change.split("[\\s,\\[\\]]+")));
    }

    @Test
    void theInnermostReusedUnitIsNamedAndItsUseInPlaceCounts() {
        Desk desk = Desk.twins(
                        folder,
                        "m.ditamap",
                        "<map><topicref href='t.dita'/><topicref href='u.dita'/></map>",
                        "t.dita",
                        "<section id='outer'><p id='plain'>One <ph id='inner'>two</ph></p></section>",
                        "u.dita",
                        "<section conref='t.dita#t/outer'/><p><ph conref='t.dita#t/inner'/></p>")
                .edit("t.dita", "two", "three");
        assertThat(desk.changes()).containsExactly("t.dita#t/inner [a, b] [t.dita, u.dita]");
        Backpointers backpointers = Backpointers.of(
                DocSet.resolve(desk.repo(), desk.repo().settings().contexts()), Ownership.of(desk.repo()));
        assertThat(desk.check().changes().get(0).uses())
                .isEqualTo(6)
                .isEqualTo(backpointers.count(Unit.parse("t.dita#t/inner")));
        assertThat(desk.edit("t.dita", "One", "1").changes())
                .containsExactly("t.dita#t/inner [a, b] [t.dita, u.dita]", "t.dita#t/outer [a, b] [t.dita, u.dita]");
    }

    @Test
    void aFilterAndAParagraphEditedTogetherAreTwoChanges() {
        Desk desk = Desk.example(folder)
                .edit("filters/solaris.ditaval", "val=\"jre\"", "val=\"none\"")
                .edit("topics/about.dita", "finding faults", "debugging");
        assertThat(desk.check().changes())
                .map(change -> change.unit() + " " + change.uses())
                .containsExactly("filters/solaris.ditaval 1", "topics/about.dita#about 5");
    }

    @Test
    void aKeyThatIsPointedElsewhereAndAGlossaryTermAreTracedToo() {
        Desk desk = Desk.twins(
                folder,
                "m.ditamap",
                "<map><keydef keys='lib' href='one.dita'/><keydef keys='g' href='g.dita'/><topicref href='t.dita'/></map>",
                "t.dita",
                "<p conkeyref='lib/p'/><p><abbreviated-form keyref='g'/></p>",
                "g.dita",
                "<glossentry id='g'><glossterm>Virtual machine</glossterm></glossentry>",
                "one.dita",
                "<p id='p'>One</p>",
                "two.dita",
                "<p id='p'>Two</p>");
        assertThat(desk.edit("m.ditamap", "one.dita", "two.dita").changes()).containsExactly("key:lib [a, b] [t.dita]");
        assertThat(desk.commit().edit("g.dita", "Virtual", "Real").changes())
                .containsExactly("g.dita#g [a, b] [t.dita]");
    }

    @Test
    void anAbbreviationIsAUseOfItsGlossaryEntry() {
        Desk desk = Desk.twins(
                        folder,
                        "m.ditamap",
                        "<map><topicref keys='g' href='g.dita'/><topicref href='t.dita'/></map>",
                        "t.dita",
                        "<p><abbreviated-form keyref='g'/></p>\n<p><abbreviated-form keyref='g'/></p>",
                        "g.dita",
                        "<glossentry id='g'><glossterm>Virtual machine</glossterm><glossdef>Runs code.</glossdef></glossentry>")
                .edit("g.dita", "Virtual", "Real");
        Backpointers backpointers = Backpointers.of(
                DocSet.resolve(desk.repo(), desk.repo().settings().contexts()), Ownership.of(desk.repo()));
        assertThat(backpointers.count(Unit.parse("g.dita#g"))).isEqualTo(6);
        assertThat(desk.check().changes())
                .map(change -> change.unit() + " " + change.uses())
                .containsExactly("g.dita#g 6");
        assertThat(desk.commit().edit("g.dita", "Runs", "Hosts").changes()).containsExactly("g.dita#g [a, b] [g.dita]");
        desk.commit().edit("g.dita", "Real", "Bare").edit("t.dita", "</p>\n", " one</p>\n");
        assertThat(desk.check().changes())
                .map(change -> change.unit() + " " + change.uses())
                .containsExactly("g.dita#g 6", "t.dita#t 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </b></ph> | </b> now</ph>
            <b> open  | then<b> open
            it </b>   | that</b>
            """)
    void aSpaceAtTheEdgeOfAnEditedPhraseIsPartOfThatEdit(String old, String replacement) {
        Desk desk = Desk.twins(
                folder,
                "m.ditamap",
                "<map><topicref href='t.dita'/></map>",
                "t.dita",
                "<p>First (<ph conref='lib.dita#lib/x'/>), go on.</p>",
                "lib.dita",
                "<p><ph id='x'><b> open it </b></ph></p>");
        assertThat(desk.edit("lib.dita", old, replacement).changes()).containsExactly("lib.dita#lib/x [a, b] [t.dita]");
    }

    @Test
    void anEntityFileReachesWhatUsesIt() {
        Desk desk = Desk.twins(
                folder,
                "names.ent",
                "<!ENTITY name 'Tern'>",
                "t.dita",
                "<!DOCTYPE topic [<!ENTITY % names SYSTEM 'names.ent'>%names;]><topic id='t'><title>&name;</title></topic>");
        assertThat(desk.edit("names.ent", "Tern", "Gull").changes()).containsExactly("t.dita#t [a, b] [t.dita]");
    }

    @Test
    void layoutCommentsIdsAndAttributeOrderAreNoChange() {
        Desk desk = Desk.example(folder);
        for (String file : desk.repo().documents().sources().files()) {
            if (file.matches(".*\\.(dita|ditamap|ditaval|svg)")) {
                String text = desk.read(file)
                        .replaceAll("\n +<", "\n\t\t<!-- note --><")
                        .replace("<p>", "<p>\n   ")
                        .replace(". The", ".\n  The")
                        .replaceFirst("<step>", "<step id='s'>");
                desk.write(
                        file,
                        text.replaceAll("(att=\"\\w+\") (val=\"[\\w-]+\")", "$2 $1")
                                .replace("\n", "\r\n"));
            }
        }
        assertThat(desk.touched()).hasSizeGreaterThan(40);
        assertThat(desk.check().changes()).isEmpty();
        assertThat(desk.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<b>a</b> <i>b</i>|<b>a</b><i>b</i>",
                "<codeblock>a  b</codeblock>|<codeblock>a b</codeblock>",
                "a&#160;b|a b",
                "<ph>a </ph>b|<ph>a</ph>b"
            })
    void spaceThatAReaderSeesIsAChange(String old, String replacement) {
        assertThat(Desk.twins(folder, "t.dita", "<p>" + old + "</p>")
                        .edit("t.dita", old, replacement)
                        .findings())
                .containsExactly("undecided-change");
    }

    @Test
    void aPhraseThatLandsInCodeMayBeIndentedButNotBrokenElsewhere() {
        Desk desk = Desk.twins(
                folder,
                "t.dita",
                "<codeblock><ph conref='s.dita#s/p'/><ph conref='s.dita#s/c'/></codeblock>",
                "s.dita",
                "<p><ph id='p'>one two\n  three</ph></p><codeblock><ph id='c'>if\n then</ph></codeblock>");
        assertThat(desk.edit("s.dita", "  three", "\t\tthree").changes()).isEmpty();
        assertThat(desk.edit("s.dita", "one two", "one\ntwo")
                        .edit("s.dita", " then", "  then")
                        .changes())
                .containsExactly("s.dita#s/c [a, b] [t.dita]", "s.dita#s/p [a, b] [t.dita]");
    }

    @Test
    void aFileRenamedByHandIsFollowed() {
        Desk desk = Desk.twins(
                folder,
                "m.ditamap",
                "<map><topicref href='t.dita'/><topicref href='u.dita'/></map>",
                "t.dita",
                "<p><xref href='u.dita'/></p>",
                "u.dita",
                "<p>One two three four five</p>");
        desk.write("new/v.dita", desk.read("u.dita")).git().delete("u.dita");
        desk.edit("m.ditamap", "u.dita", "new/v.dita").edit("t.dita", "u.dita", "new/v.dita");
        assertThat(desk.changes()).isEmpty();
        assertThat(desk.edit("new/v.dita", "five", "six").changes())
                .containsExactly("new/v.dita#u [a, b] [new/v.dita]");
    }

    @ParameterizedTest
    @CsvSource({"a", "b"})
    void aRevisionMarkIsAChangeOnlyWhereAFilterFlagsIt(String flagging) {
        Desk desk = Desk.twins(
                        folder, "t.dita", "<p>Text</p>", "f.ditaval", "<val><revprop action='flag' color='red'/></val>")
                .edit("inlay.xml", "owner='" + flagging + "'", "owner='" + flagging + "' filter='f.ditaval'")
                .commit();

        assertThat(desk.edit("t.dita", "<p>", "<p rev='2'>").changes())
                .containsExactly("t.dita#t [" + flagging + "] [t.dita]");
    }
}
