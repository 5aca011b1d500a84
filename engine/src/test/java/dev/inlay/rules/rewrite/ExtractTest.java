package dev.inlay.rules.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Desk;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractTest {
    private static final String TEXT =
            "Back up the trust store before you upgrade, since the installer replaces it without asking you first.";

    @TempDir
    Path folder;

    private Desk desk(String first, String second) {
        return Desk.twins(
                folder,
                "m.ditamap",
                "<map><topicref href='t.dita'/><topicref href='d/u.dita'/></map>",
                "t.dita",
                first,
                "d/u.dita",
                second);
    }

    @Test
    void everyEqualCopyBecomesAReference() {
        Desk desk = desk(
                "<p>" + TEXT + " <xref href='d/u.dita'/></p>",
                "<p id='mine' audience='x'>" + TEXT.replace(", ", ",\n ") + " <xref href='u.dita'/></p>");
        Map<String, Map<String, String>> before = desk.reads();
        assertThat(desk.extract("t.dita:4")).contains("Made 1 reference to t.dita#t/back-up-the-trust");
        desk.assertXml("d/u.dita")
                .and(
                        "<topic id='u'><title>u</title><body><p id='mine' audience='x' conref='../t.dita#t/back-up-the-trust'/></body></topic>")
                .ignoreElementContentWhitespace()
                .areIdentical();
        assertThat(desk.reads()).isEqualTo(before);
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void anOriginalThatAContextFiltersOutMovesToAFileOfItsOwn() {
        Desk desk = desk("<section audience='x'>\n<p>" + TEXT + "</p></section>", "<p>" + TEXT + "</p>");
        desk.write("a.ditaval", "<val><prop att='audience' val='x' action='exclude'/></val>")
                .edit("inlay.xml", "owner='a'", "owner='a' filter='a.ditaval'")
                .commit();
        Map<String, Map<String, String>> before = desk.reads();
        assertThat(desk.extract("t.dita:5", "d/u.dita:4")).contains("added   back-up-the-trust.dita");
        assertThat(desk.reads()).isEqualTo(before);
    }

    @Test
    void aNearCopyIsRefusedWithItsDifference() {
        Desk desk = desk("<p>" + TEXT + "</p>", "<p>" + TEXT.replace("first", "again") + "</p>");
        assertThatThrownBy(() -> desk.extract("t.dita:4", "d/u.dita:4")).hasMessageContaining("[-first-]{+again+}");
    }

    @Test
    void checkWarnsOfPastedTextButNotOfTextThatMovedOrWasAlreadyThereTwice() {
        Desk desk = desk("<p id='p'>" + TEXT + "</p>", "<p>Other</p>").as("a");
        assertThat(desk.edit("d/u.dita", "</body>", "<p>" + TEXT.replace("first", "again") + "</p></body>")
                        .check()
                        .text())
                .contains("[pasted-copy]", "inlay extract 't.dita#t/p' d/u.dita:5:1");
        assertThat(desk.edit("t.dita", TEXT, "Gone").findings()).doesNotContain("pasted-copy");
        assertThat(desk.edit("t.dita", "Gone", TEXT)
                        .commit()
                        .edit("d/u.dita", "again", "once")
                        .findings())
                .doesNotContain("pasted-copy");
    }

    @Test
    void aRevisionMarkThatNoFilterFlagsIsNoDifference() {
        Desk desk = Desk.twins(folder, "t.dita", "<p id='x' rev='1'>Same</p>\n<p rev='2'>Same</p>\n<p>Same</p>");
        desk.extract("t.dita#t/x");
        desk.assertXml("t.dita")
                .and(
                        "<topic id='t'><title>t</title><body><p id='x' rev='1'>Same</p><p conref='#t/x' rev='2'/><p conref='#t/x'/></body></topic>")
                .ignoreElementContentWhitespace()
                .areIdentical();
    }
}
