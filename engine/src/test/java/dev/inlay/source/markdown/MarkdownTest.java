package dev.inlay.source.markdown;

import static dev.inlay.resolve.Resolved.outline;
import static dev.inlay.resolve.Resolved.written;
import static dev.inlay.testing.Docs.key;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.inlay.resolve.Publication;
import dev.inlay.testing.Docs;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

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
                .isEqualTo("a.md:9:5");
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

    private static String body(String text) {
        String dita =
                written(markdown("markdown", "# A\n\n" + text + "\n"), "a.dita").replace("\n", "");
        return dita.substring(dita.indexOf("<body>") + "<body>".length(), dita.lastIndexOf("</body>"));
    }

    static Stream<Arguments> constructs() {
        return Stream.of(
                arguments("5. a\n6. b", "<ol outputclass='start-5'><li><p>a</p></li><li><p>b</p></li></ol>"),
                arguments("- [x] a\n- [ ] b", "<ul><li><p>☑ a</p></li><li><p>☐ b</p></li></ul>"),
                arguments("> [!WARNING]\n> Hot.", "<note type='warning'><p>Hot.</p></note>"),
                arguments("> [link] quoted", "<lq><p><ph>[link]</ph> quoted</p></lq>"),
                arguments(
                        "!!! tip \"Quick\"\n\n    One.\n\n    Two.\n\nOut.",
                        "<note type='tip' spectitle='Quick'><p>One.</p><p>Two.</p></note><p>Out.</p>"),
                arguments("??? example\n    One.", "<note type='other' othertype='Example'><p>One.</p></note>"),
                arguments(":::danger\nLive.\n:::\nOut.", "<note type='danger'><p>Live.</p></note><p>Out.</p>"),
                arguments(
                        "A\nB\n: one\n: two\n\nC\n\n:   three\n\n    four",
                        "<dl><dlentry><dt>A</dt><dt>B</dt><dd><p>one</p></dd><dd><p>two</p></dd></dlentry><dlentry><dt>C</dt><dd><p>three</p><p>four</p></dd></dlentry></dl>"),
                arguments(": no term", "<p>: no term</p>"),
                arguments("a[^n]\n\n[^n]: Note.", "<p>a<fn><p>Note.</p></fn></p>"),
                arguments("a\n\n[^n]: Never called.", "<p>a</p><div><p>Never called.</p></div>"),
                arguments(
                        "<details>\n<summary>More</summary>\n\n*Inside*\n\n</details>",
                        "<div><p><b>More</b></p><p><i>Inside</i></p></div>"),
                arguments("<UL><li>a &copy; b & c<li>d</UL>", "<ul><li>a © b &amp; c</li><li>d</li></ul>"),
                arguments(
                        "<dl><dt>a<dd>b<dt>c<dd>d</dl>",
                        "<dl><dlentry><dt>a</dt><dd>b</dd></dlentry><dlentry><dt>c</dt><dd>d</dd></dlentry></dl>"),
                arguments(
                        "<kbd>Esc</kbd>, <option> and </b>",
                        "<p><userinput>Esc</userinput>, &lt;option&gt; and &lt;/b&gt;</p>"),
                arguments(
                        "<pre><code class=language-c>a &lt; b</code></pre>",
                        "<codeblock outputclass='language-c'>a &lt; b</codeblock>"));
    }

    @ParameterizedTest
    @MethodSource("constructs")
    void becomesDita(String markdown, String dita) {
        assertThat(body(markdown).replace(" xml:space='preserve'", "")).isEqualTo(dita);
    }

    @Test
    void anHtmlTableKeepsItsHeadAndSpans() {
        assertThat(body("<table><caption>T</caption><tr><th colspan=2>H<tr><td rowspan=\"2\">a<td>b<tr><td>c</table>"))
                .contains(
                        "<title>T</title><tgroup cols='2'>",
                        "<thead><row><entry namest='col1' nameend='col2'>H</entry>",
                        "<entry morerows='1'>a</entry>");
    }

    @Test
    void aFootnoteThatIsCalledTwiceOrCallsItselfIsWrittenOnce() {
        assertThat(body("a[^n] b[^n]\n\n[^n]: Note[^n]."))
                .containsOnlyOnce("Note")
                .contains("<fn id='fn-n'>");
    }

    @Test
    void aConditionHoldsForTheMarkdownAndTheHeadingsInsideItsElement() {
        Docs docs = markdown(
                        "markdown",
                        "# A\n\nOpen.\n\n<div data-audience=\"staff\">\n\n## Secret\n\nSecret.\n\n</div>\n\n## Hidden {audience=staff}\n\nSecret.\n")
                .with("filter.ditaval", "<val><prop att='audience' val='staff' action='exclude'/></val>");
        assertThat(outline(docs)).containsExactly("A :: Open.", "B :: Shared.");
    }

    @Test
    void aTaskHasContextStepsAndResult() {
        assertThat(written(
                                markdown(
                                        "markdown",
                                        "# A {.task}\n\nWhy.\n\n1. Do.\n\n   How.\n\n   1. Part.\n\nDone.\n"),
                                "a.dita")
                        .replace("\n", ""))
                .contains(
                        "<taskbody><context><p>Why.</p></context><steps><step><cmd>Do.</cmd><info><p>How.</p></info><substeps><substep><cmd>Part.</cmd></substep></substeps></step></steps><result><p>Done.</p></result></taskbody>");
    }

    @Test
    void frontMatterNamesTheTypeAndFillsTheProlog() {
        assertThat(written(
                                markdown(
                                        "markdown",
                                        "---\n$schema: urn:oasis:names:tc:dita:xsd:concept.xsd\nauthor: Ann\nkeywords: [oil, seal]\nteam: pumps\n---\n<!-- Licence -->\n# A\n\nText.\n"),
                                "a.dita")
                        .replace("\n", ""))
                .contains(
                        "<title>A</title><prolog><author>Ann</author><metadata><keywords><keyword>oil</keyword><keyword>seal</keyword>",
                        "<data name='team' value='pumps'/></prolog><conbody>");
    }

    @Test
    void aMapHasReferencesHeadingsKeysAndTables() {
        Docs docs = Docs.of(
                "root.ditamap",
                map("<topicref href='m.mditamap'/>"),
                "m.mditamap",
                "# M\n\n- [A](a.md)\n- Heading\n  - [B][b]\n\n[b]: b.dita\n\n| From | To |\n|-|-|\n| [A](a.md) | [B](b.dita) |\n",
                "a.md",
                "# A\n\nSee [b].\n",
                "b.dita",
                topic("b", "B", "<p>Text.</p>"));
        Publication publication = docs.resolve();

        assertThat(publication.messages()).isEmpty();
        assertThat(publication.navigation())
                .map(entry -> entry.title().text() + entry.children().size())
                .containsExactly("A0", "Heading1");
        assertThat(publication.related(publication.pages().get(0).root()))
                .map(link -> link.label().text() + " " + link.target().page())
                .containsExactly("To b.dita");
        assertThat(outline(docs)).contains("A :: See {>B}.");
    }

    @Test
    void messagesPointAtTheirLinesInFootnotesHtmlAndMaps() {
        Docs docs = Docs.of(
                "root.ditamap",
                map("<mapref href='m.mditamap'/>"),
                "m.mditamap",
                "# M\n\n- [A](a.md)\n- [Gone](gone.md)\n",
                "a.md",
                "# A\n\na[^n]\n\n<div>\n  <img src='no.png'>\n</div>\n\n[^n]: See [this](none.md).\n");

        assertThat(docs.resolve().messages())
                .map(message -> message.location().toString())
                .containsExactlyInAnyOrder("m.mditamap:4:3", "a.md:6:3", "a.md:9:11");
    }
}
