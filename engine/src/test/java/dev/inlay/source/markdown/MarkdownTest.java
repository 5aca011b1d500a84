package dev.inlay.source.markdown;

import static dev.inlay.resolve.Resolved.outline;
import static dev.inlay.resolve.Resolved.written;
import static dev.inlay.testing.Docs.key;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.testing.Docs;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    private static Docs markdown(String format, String text) {
        return Docs.of(
                "root.ditamap",
                map(key("os", "Linux") + "<topicref href='a.md' format='" + format
                        + "'/><topicref href='b.dita' keys='b'/>"),
                "a.md",
                text,
                "b.dita",
                topic("b", "B", "<p id='p'>Shared.</p>"));
    }

    @Test
    void headingsNestTopicsAndKeysGiveTextAndLinks() {
        Docs docs = markdown(
                "markdown",
                "# On [os]\n\nSee [b], [that](b.dita) and a[0].\n\n## Later {#more}\n\n- *one*\n- `two`\n\n[Back](#more)\n");

        assertThat(outline(docs))
                .containsExactly("On Linux :: See {>B}, {>B} and a[0].", "Later :: one two {>Later}", "B :: Shared.");
    }

    @Test
    void mditaHasAShortDescriptionSectionsAndConrefs() {
        Docs docs =
                markdown("mdita", "---\nid: a\n---\n# A\n\nShort.\n\n## Part\n\n<p data-conref=\"b.dita#b/p\"></p>\n");

        assertThat(written(docs, "a.dita").replace("\n", ""))
                .contains(
                        "<shortdesc>Short.</shortdesc><body><section id='part'><title>Part</title><p>Shared.</p></section>");
    }

    @Test
    void usesPointAtMarkdownLines() {
        assertThat(markdown("markdown", "# A\n\n```\nx\n\n```\n\nOne\ntwo [os].\n")
                        .resolve()
                        .uses())
                .filteredOn(use -> use.unit().isKey())
                .singleElement()
                .extracting(use -> use.location().toString())
                .isEqualTo("a.md:9:1");
    }

    @Test
    void tablesAndCodeBecomeDitaAndStrayHtmlStaysText() {
        String dita = written(
                markdown("markdown", "# A\n\n|x|y|\n|-|-:|\n|1|2|\n\n```java\nList<T>\n```\n\nA <name> here.\n"),
                "a.dita");

        assertThat(dita)
                .contains(
                        "<tgroup cols='2'>",
                        "<entry align='right'>2</entry>",
                        "outputclass='language-java'",
                        "List&lt;T&gt;",
                        "A &lt;name&gt; here.");
    }
}
