package dev.inlay.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.publish.pdf.Printed;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A team's stylesheet can print metadata, and one that was written without it prints none. */
class StylesheetMetadataTest {
    private static final String PRINTED = "Bo Writer|easy|B-7|new|Ada Owner";

    @TempDir
    Path repo;

    @TempDir
    Path site;

    private Built publish(String templates) {
        String stylesheet =
                "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' expand-text='yes'>"
                        + "<xsl:import href='inlay:/%1$s/%1$s.xsl'/>" + templates + "</xsl:stylesheet>";
        Built.write(
                Built.topic(repo, "html-stylesheet='h.xsl' pdf-stylesheet='p.xsl'", ""),
                "h.xsl",
                stylesheet.formatted("html"),
                "p.xsl",
                stylesheet.formatted("pdf"),
                "m.ditamap",
                "<map><title>Guide</title><topicmeta><othermeta name='owner' content='Ada Owner'/></topicmeta><topicref href='t.dita'/></map>",
                "t.dita",
                """
                <topic id='t' status='new'><title>Topic</title>
                <prolog><author>Bo <ph>Writer</ph></author><metadata><othermeta name='level' content='easy'/></metadata></prolog>
                <body><p importance='high'>Words<data name='part'>B-7</data></p>
                <ul><data name='list'>B-8</data><li>Item</li></ul>
                <simpletable><strow><stentry>Cell<data name='cell'>B-9</data></stentry></strow></simpletable></body></topic>""");
        Built built = Built.of(repo, site, Format.HTML, Format.PDF);
        assertThat(built.messages()).isEmpty();
        return built;
    }

    @Test
    void aTemplateReadsAuthorsDataAndStates() throws IOException {
        Built built =
                publish("<xsl:template match=\"p[@importance = 'high']/text()\">{let $topic := ancestor::topic return "
                        + "string-join(($topic/prolog/author/@value, $topic/prolog//othermeta/@content, ../data/@value, "
                        + "$topic/@status, /*/topicmeta/othermeta/@content), '|')}</xsl:template>");
        assertThat(built.text("c/t.html")).contains(PRINTED);
        assertThat(Printed.of(site.resolve("c/m.pdf")).text()).contains(PRINTED);
    }

    @Test
    void aTemplateThatTakesAllOfAnElementGetsNoMetadata() throws IOException {
        Built built = publish("<xsl:template match='p/text()'>[{..}]</xsl:template>");
        assertThat(built.text("c/t.html").replaceAll("(?s).*<body", ""))
                .contains("[Words]")
                .doesNotContain("Writer", "B-", "Owner", "<data", "<prolog");
        assertThat(Printed.of(site.resolve("c/m.pdf")).text())
                .contains("[Words]")
                .doesNotContain("Writer", "B-", "Owner");
    }
}
