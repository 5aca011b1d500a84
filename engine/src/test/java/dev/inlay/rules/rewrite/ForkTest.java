package dev.inlay.rules.rewrite;

import static dev.inlay.rules.Desk.STEP;
import static dev.inlay.rules.Desk.STEPS;
import static dev.inlay.rules.Desk.ZONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Desk;
import dev.inlay.rules.judge.ForkDrift;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link Desk#fork} asserts the outcome of each fork; the tests here add how it was reached. */
class ForkTest {
    private static final List<String> MODES = List.of("version", "wrap", "local", "shared");

    @TempDir
    Path folder;

    @Test
    void anElementUsesAConditionThatTheFiltersHave() {
        Desk desk = Desk.example(folder).edit(STEPS, ZONE, "Mind SELinux.").fork(STEP, "linux,linux-32", "version");
        assertThat(desk.touched())
                .containsExactly(
                        "shared/check-space-linux.dita", "topics/install-archive.dita", "topics/install-rpm.dita");
        assertThat(desk.read("topics/install-archive.dita")).contains("""
                      <step conref="../shared/steps.dita#steps/check-space" platform="solaris"><cmd/></step>
                      <step conref="../shared/check-space-linux.dita#steps/check-space" platform="linux"><cmd/></step>
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            topics/set-path.dita | Log out | Log off | topics/set-path.dita | linux
            topics/maintaining.dita | Plan to | Try to | topics/maintaining.dita | solaris,jre-solaris
            plugin/enable.dita | Do not copy | Never copy | plugin/enable.dita | jre-linux
            maps/keys.ditamap | <keyword>21 | <keyword>22 | key:version | linux-32
            maps/keys.ditamap | /usr/jdk/tern-21 | /opt/tern | key:home | jre-solaris
            maps/plugin.ditamap | <topicref href="../plugin/disable.dita"/> | <!-- none --> | maps/plugin.ditamap | solaris
            images/layers.svg | Debugger | Tracer | images/layers.svg | linux,jre-linux
            samples/Hello.java | Running | Runs | samples/Hello.java | solaris
            topics/about.dita | finding faults | debugging | topics/about.dita:12 | solaris
            shared/steps.dita | id="check-space" | id="check-space" platform="solaris" | shared/steps.dita#steps/check-space | linux
            shared/notes.dita | type="tip" | type="caution" | shared/notes.dita#notes/keep-old | jre-linux
            """)
    void everyKindOfUnitCanBeForked(String file, String old, String replacement, String unit, String contexts) {
        Desk desk = Desk.example(folder).edit(file, old, replacement).fork(unit, contexts, "version");
        assertThat(ForkDrift.of(desk.repo())).singleElement().matches(fork -> !fork.behind());
    }

    static Stream<String[]> additions() {
        return MODES.stream()
                .flatMap(mode -> Stream.of(
                        new String[] {
                            mode, "s.dita", "Second sentence.", "Second sentence. A <b>new</b> one.", "s.dita#s/p"
                        },
                        new String[] {mode, "s.dita", "First <i>", "First little <i>", "s.dita#s/p"},
                        new String[] {mode, "s.dita", "<li>b</li>", "<li>new</li>\n<li>b</li>", "s.dita#s/list"},
                        new String[] {mode, "s.dita", "Heading", "Heading and more", "s.dita#s/heading"},
                        new String[] {mode, "t.dita", "</body>", "<p>New</p></body>", "t.dita"},
                        new String[] {mode, "m.ditamap", ">Tern<", ">Tern Pro<", "key:name"}));
    }

    @ParameterizedTest
    @MethodSource("additions")
    void everyModeWorksWhereContextsShareOneMapOneHostAndHaveNoFilters(
            String mode, String file, String old, String replacement, String unit) {
        Desk desk = Desk.twins(
                folder,
                "m.ditamap",
                "<map>\n<keydef keys='name'><topicmeta><keywords><keyword>Tern</keyword></keywords></topicmeta></keydef>\n<topicref href='t.dita'/>\n</map>",
                "t.dita",
                "<p conref='s.dita#s/p'/>\n<ul conref='s.dita#s/list'><li/></ul>\n<p><keyword keyref='name'/></p><section><title conref='s.dita#s/heading'/></section>",
                "s.dita",
                "<p id='p'>First <i>sentence</i>. Second sentence.</p>\n<ul id='list'>\n<li>a</li>\n<li>b</li>\n</ul><section><title id='heading'>Heading</title></section>");
        desk.edit(file, old, replacement).fork(unit, "a", mode);
        desk.assertXml("inlay.xml").valueByXPath("//context[@name='b']/@filter").isEqualTo("b.ditaval");
        if (!mode.equals("version")) {
            String word = Map.of("key:name", "Tern", "s.dita#s/list", "<li", "s.dita#s/heading", "Heading")
                    .getOrDefault(unit, "Second");
            assertThat(desk.commit()
                            .edit(
                                    unit.equals("key:name") ? file : "s.dita",
                                    word,
                                    word.equals("<li") ? "<li outputclass='x'" : "Changed")
                            .check()
                            .changes())
                    .as("the original is still shared")
                    .anyMatch(change -> change.contexts().containsAll(List.of("a", "b")));
        }
    }

    @Test
    void aLocalAdditionMovesIntoTheContextsOwnTopicAndASharedOneIsReusedFromThere() {
        Desk desk = Desk.of(
                folder,
                "inlay.xml",
                "<inlay><context name='a' map='a.ditamap'/><context name='b' map='b.ditamap'/><context name='c' map='c.ditamap'/></inlay>",
                "a.ditamap",
                "<map><topicref href='a/a.dita'/></map>",
                "a/a.dita",
                "<p conref='../s.dita#s/p'/>",
                "b.ditamap",
                "<map><topicref href='b.dita'/></map>",
                "b.dita",
                "<p conref='s.dita#s/p'/>",
                "c.ditamap",
                "<map><topicref href='c.dita'/></map>",
                "c.dita",
                "<p conref='s.dita#s/p'/>",
                "s.dita",
                "<p id='p'>Shared.</p>");
        desk.edit("s.dita", "Shared.", "Shared. Added.").fork("s.dita#s/p", "a,b", "shared");
        desk.assertXml("a/a.dita")
                .and(
                        "<topic id='a'><title>a</title><body><p id='p'><ph conref='../s.dita#s/shared'/> Added.</p></body></topic>")
                .ignoreElementContentWhitespace()
                .areIdentical();
        desk.assertXml("b.dita").valueByXPath("//p/@conref").isEqualTo("a/a.dita#a/p");
        assertThat(desk.touched()).containsExactly("a/a.dita", "b.dita", "s.dita");
    }

    @Test
    void anEditThatIsMoreThanAnAdditionIsRefusedWithTheReason() {
        Desk desk = Desk.example(folder).edit(STEPS, "500 MB", "600 MB");
        assertThatThrownBy(() -> desk.plan(STEP, "solaris", "wrap"))
                .hasMessageContaining("changes or removes \"500\"")
                .hasMessageContaining("version");
        assertThatThrownBy(() -> desk.plan(STEP, "jre-linux", "version"))
                .hasMessageContaining("It reaches linux, linux-32, solaris");
        assertThatThrownBy(() -> desk.plan(STEP, "linx", "version")).hasMessageContaining("Did you mean 'linux'?");
        assertThatThrownBy(() -> desk.plan(STEPS + "#steps/become-root", "linux", "version"))
                .hasMessageContaining("the same as at the base");
    }

    @Test
    void aDryRunShowsTheDiffAndWritesNothing() {
        Desk desk = Desk.example(folder).edit(STEPS, "500 MB", "600 MB");
        assertThat(desk.plan(STEP, "solaris", "version").finish(true))
                .contains(
                        "--- /dev/null\n+++ b/shared/check-space-solaris.dita",
                        "-        <cmd>Check that the target file system has 600 MB");
        assertThat(desk.git().changed()).containsExactly(STEPS);
    }

    @Test
    void otherPendingEditsStayAsTheyAre() {
        Desk desk = Desk.example(folder).edit(STEPS, "500 MB", "600 MB").edit(STEPS, "Close every", "Shut every");
        desk.plan(STEP, "solaris", "version").finish(false);
        assertThat(desk.read(STEPS)).contains("500 MB", "Shut every");
        assertThat(desk.check().findings())
                .map(finding -> finding.unit().fragment())
                .containsExactly("steps/restart-browser");
    }

    @Test
    void aUnitCanBeForkedTwiceInOneChange() {
        Desk desk = Desk.twins(
                folder,
                "inlay.xml",
                "<inlay><context name='a' map='m.ditamap'/><context name='b' map='m.ditamap'/><context name='c' map='m.ditamap'/></inlay>",
                "t.dita",
                "<p id='p'>Plain</p>");
        desk.edit("t.dita", "Plain", "First")
                .fork("t.dita#t/p", "a", "version")
                .edit("t.dita", "Plain", "Second")
                .plan("t.dita#t/p", "b", "version")
                .finish(false);
        assertThat(desk.reads().values())
                .map(pages -> pages.get("t.dita").replaceAll("\\{.*?}", ""))
                .containsExactly("tFirst", "tSecond", "tPlain");
    }

    @Test
    void anEditThatAnotherRestsOnIsNotTakenBack() {
        Desk desk = Desk.twins(folder, "t.dita", "<p conref='s.dita#s/p'/>", "s.dita", "<p id='p'>Text</p>");
        desk.edit("s.dita", "Text", "<ph id='new'>More</ph>")
                .edit("t.dita", "</body>", "<p><ph conref='s.dita#s/new'/></p></body>");
        assertThatThrownBy(() -> desk.plan("s.dita#s/p", "a", "version")).hasMessageContaining("b would have a fault");
    }

    @Test
    void aDeletedUnitStaysForTheOthers() {
        Desk desk = Desk.twins(
                folder,
                "t.dita",
                "<p>Own</p>\n<p conref='s.dita#s/p'/>",
                "s.dita",
                "<p>First</p>\n<p id='p'>Only on the old system.</p>");
        desk.edit("s.dita", "\n<p id='p'>Only on the old system.</p>", "")
                .plan("s.dita#s/p", "a", "version")
                .finish(false);
        assertThat(desk.reads().get("a").get("t.dita")).doesNotContain("old system", "required-cleanup");
        assertThat(desk.reads().get("b").get("t.dita")).contains("old system");
        assertThat(desk.touched()).doesNotContain("s.dita");
        assertThat(desk.check().fails()).isFalse();
    }

    @Test
    void rangesChainsAndLinksAreServedByAPushAndAForkCanBeForkedAgain() {
        Desk desk = Desk.twins(
                folder,
                "inlay.xml",
                "<inlay><context name='a' map='m.ditamap' owner='a'/><context name='b' map='m.ditamap' owner='b'/><context name='c' map='m.ditamap' owner='c'/></inlay>",
                "t.dita",
                "<p conref='s.dita#s/one' conrefend='s.dita#s/three'/>",
                "s.dita",
                "<p id='one'>1</p><p id='two'>Two, see <xref href='t.dita'/></p><p id='three'>3</p>");
        desk.edit("s.dita", "Two", "Deux").fork("s.dita#s/two", "a,b", "version");
        assertThat(desk.touched()).doesNotContain("s.dita", "t.dita");
        desk.commit().edit("two-a.dita", "Deux", "Zwei").fork("two-a.dita#s/two", "b", "version");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false", "Shift_JIS,false"})
    void filesAreWrittenBackAsTheyWereFound(String encoding, boolean marked) throws IOException {
        String head = (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + encoding.replaceAll("[LB]E$", "")
                + "'?>\r\n<!DOCTYPE topic [<!ENTITY n 'Tern'>]>\r\n";
        String host = head
                + "<topic id='t'><title>§ &n;&#160;</title><!-- kept --><?editor x?><body>\r\n\t<p  conref = 's.dita#s/p' />\r\n</body></topic>";
        String shared =
                head + "<topic id='s'><title>§</title><body>\r\n\t<p id='p'>§ &n;\r\n\told</p>\r\n</body></topic>";
        Desk desk = Desk.twins(folder);
        desk.git()
                .write("t.dita", host.getBytes(encoding))
                .write("s.dita", shared.getBytes(encoding))
                .commit();
        desk.git().write("s.dita", shared.replace("old", "new").getBytes(encoding));
        desk.fork("s.dita#s/p", "a", "version");
        assertThat(folder.resolve("s.dita")).hasBinaryContent(shared.getBytes(encoding));
        assertThat(folder.resolve("t.dita"))
                .hasBinaryContent(host.replace(
                                "'s.dita#s/p' />",
                                "'s.dita#s/p' otherprops='not-a' />\r\n\t<p  conref = 'p-a.dita#s/p' otherprops='only-a' />")
                        .getBytes(encoding));
        assertThat(new String(Files.readAllBytes(folder.resolve("p-a.dita")), encoding))
                .startsWith(head)
                .contains("§ &n;\r\n\tnew")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void aCheckoutWithConvertedLineEndsGetsItsBaseTextBackConverted() {
        Desk desk = Desk.example(folder);
        desk.write(STEPS, desk.read(STEPS).replace("\n", "\r\n"));
        String checkedOut = desk.read(STEPS);
        assertThat(desk.edit(STEPS, "500 MB", "600 MB")
                        .fork(STEP, "solaris", "version")
                        .read(STEPS))
                .isEqualTo(checkedOut);
    }
}
