package dev.inlay.editor.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlRepairTest {
    private static final String BEFORE = """
            <?xml version="1.0"?>
            <!DOCTYPE topic [<!-- it's > --><!ENTITY name "<ph>Tern</ph>">]>
            <topic id="t"><title>&name; &#x41;</title>
            <body><p id="a">One\s""";
    private static final String AFTER = """
             two.</p>
            <p id="b" rev='a>b'><![CDATA[<b & ]]><!-- <i> --><?pi <u ?></p>
            </body></topic>
            """;

    private static Document repaired(String text) {
        return new Documents(Sources.NONE, List.of()).parse("t.dita", XmlRepair.of(new TypedText("t.dita", text)));
    }

    @Test
    void wellFormedXmlIsLeftAlone() {
        assertThat(XmlRepair.of(new TypedText("t.dita", BEFORE + AFTER))).isEqualTo(BEFORE + AFTER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xref href=\"a.dita#t/b\" scope='local'>text &amp; more</xref>",
                "<image href = \"a b.png\"/><b><i>x</i></b>",
                "</p><p outputclass=\"x\" outputclass=\"y\">"
            })
    void afterEachKeystrokeTheFileKeepsItsUnitsOnTheirLines(String typed) {
        for (int length = 0; length <= typed.length(); length++) {
            Document document = repaired(BEFORE + typed.substring(0, length) + AFTER);

            assertThat(document.find(new Unit("t.dita", "t/b"))
                            .map(unit -> unit.origin().line()))
                    .as("after '%s': %s", typed.substring(0, length), document.messages())
                    .contains(5);
        }
    }

    @Test
    void soItDoesWhileAnAttributeIsTypedIntoATag() {
        String typed = " platform=\"linux x\"";
        for (int length = 0; length <= typed.length(); length++) {
            String text = (BEFORE + AFTER).replace("<p id=\"b\"", "<p" + typed.substring(0, length) + " id=\"b\"");

            assertThat(repaired(text).fragments())
                    .as("after '%s'", typed.substring(0, length))
                    .contains("t/a", "t/b");
        }
    }

    @Test
    void aFileThatIsCutOffAnywhereInItsBodyIsRead() {
        for (int length = 0; length <= AFTER.length(); length++) {
            assertThat(repaired(BEFORE + AFTER.substring(0, length)).fragments())
                    .as("after '%s'", AFTER.substring(0, length))
                    .contains("t/a");
        }
    }
}
