package dev.inlay.source;

import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.source.xml.XmlWriter;
import dev.inlay.testing.Docs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    private static final String DECLARATION = "<?xml version='1.0' encoding='%s'?>\r\n";

    private static Document read(byte[] bytes) {
        return new Docs(Map.of("a.dita", bytes)).documents().get("a.dita");
    }

    private static Document read(String... files) {
        return Docs.of(files).documents().get(files[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,'',Größe",
        "UTF-8,\uFEFF,設定",
        "UTF-16LE,\uFEFF,設定",
        "UTF-16BE,\uFEFF,設定",
        "UTF-16LE,'',設定",
        "windows-1252,'',“Größe”",
        "Shift_JIS,'',設定",
        "windows-1252,'\n\n',é"
    })
    void anyEncodingIsReadAndWrittenBackAsItWas(String charset, String start, String title) {
        byte[] bytes =
                (start + DECLARATION.formatted(charset) + topic("a", title, "")).getBytes(Charset.forName(charset));

        assertThat(read(bytes).root().orElseThrow().text()).isEqualTo(title);
        assertThat(SourceText.decode(bytes).encode(SourceText.decode(bytes).text()))
                .isEqualTo(bytes);
    }

    @Test
    void anUndeclaredCodePageIsNotGuessed() {
        assertThat(read(("\n" + topic("a", "é", "")).getBytes(StandardCharsets.ISO_8859_1))
                        .messages())
                .singleElement()
                .extracting(Message::format)
                .asString()
                .startsWith("a.dita:2:1: error: the byte 0xE9")
                .contains("windows-1252");
    }

    @Test
    void originsPointIntoTheText() {
        String text = "\r\n" + DECLARATION.formatted("UTF-8") + "<?oxy_comment x?><topic id='a'>\r\n"
                + "<!-- é -->".repeat(900) + "\r\n  <p id='p'>a&amp;\r\nb<i/></p></topic>";

        Element paragraph = read("a.dita", text).all("a/p").get(0);

        Origin origin = paragraph.origin();
        assertThat(List.of(origin.line(), origin.column(), origin.endLine())).containsExactly(5, 3, 6);
        assertThat(text.substring(origin.start(), origin.end())).isEqualTo("<p id='p'>a&amp;\r\nb<i/></p>");
        assertThat(text.substring(
                        paragraph.elements().get(0).origin().start(),
                        paragraph.elements().get(0).origin().end()))
                .isEqualTo("<i/>");
    }

    @Test
    void theStandardPrefixesNeedNoDeclaration() {
        Element root = read(
                        "a.dita",
                        topic(
                                "a",
                                "",
                                "<svg-container><svg:svg><svg:a xlink:href='x'/></svg:svg></svg-container><mathml><m:math/></mathml>"))
                .root()
                .orElseThrow();

        assertThat(XmlWriter.fragment(root))
                .contains("<svg:svg xmlns:svg=\"http://www.w3.org/2000/svg\">", "xmlns:xlink=", "<m:math xmlns:m=");
    }

    @Test
    void aSpecialisationIsKnownByItsClassAttribute() {
        assertThat(read(
                                "a.dita",
                                "<faq id='f' class='- topic/topic faq/faq '><q id='q' class='- topic/p faq/q '/></faq>")
                        .all("f/q")
                        .get(0)
                        .is("topic/p"))
                .isTrue();
    }

    @Test
    void aSpecialisationIsKnownByItsDtdThroughTheCatalogWithoutTheStandardModules() {
        Document document = read(
                "a.dita",
                "<!DOCTYPE faq PUBLIC '-//ACME//DTD FAQ//EN' 'https://example.org/faq.dtd'><faq id='f'><ask id='q'>&brand;</ask></faq>",
                "catalog.xml",
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><nextCatalog catalog='dtd/more.xml'/></catalog>",
                "dtd/more.xml",
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><public publicId='-//ACME//DTD FAQ//EN' uri='faq.dtd'/></catalog>",
                "dtd/faq.dtd",
                "<!ENTITY % base PUBLIC '-//OASIS//ELEMENTS DITA Topic//EN' 'topic.mod'> %base; <!ENTITY brand 'Acme'> <!ENTITY % own SYSTEM 'faq.mod'> %own;",
                "dtd/faq.mod",
                """
                        <!ENTITY % ask.attributes "kind (a | b) 'a' %univ-atts; note CDATA #IMPLIED">
                        <!ELEMENT faq (%title;, ask*)> <!-- <!ATTLIST ask class CDATA "- topic/li "> -->
                        <!ATTLIST ask %ask.attributes;>
                        <!ATTLIST faq %global-atts; class CDATA "- topic/topic faq/faq ">
                        <!ATTLIST ask %global-atts; class CDATA "- topic/p faq/ask ">""");

        Element ask = document.all("f/q").get(0);
        assertThat(document.messages()).isEmpty();
        assertThat(List.of(ask.type().base(), ask.attribute("kind"), ask.text()))
                .containsExactly("topic/p", "a", "Acme");
    }

    @Test
    void anUnknownEntityIsNamedAndItsTextKept() {
        Document document = read("a.dita", topic("a", "", "\n<codebock>x&mdash;</codebock>"));

        assertThat(document.root().orElseThrow().text()).isEqualTo("\nx&mdash;");
        assertThat(document.messages())
                .extracting(Message::format)
                .singleElement()
                .asString()
                .contains("a.dita:2:", "[undefined-entity]");
    }

    @Test
    void aFolderGivesNothingFromOutsideItNorFromGit(@TempDir Path temp) throws IOException {
        Path root = Docs.of("repo/a.dita", "", "repo/.git/config", "token", "secret.txt", "")
                .writeTo(temp)
                .resolve("repo");
        try {
            Files.createSymbolicLink(root.resolve("out.txt"), temp.resolve("secret.txt"));
            Files.createSymbolicLink(root.resolve("up"), temp);
            Files.createSymbolicLink(root.resolve("git.txt"), root.resolve(".git/config"));
            Files.createSymbolicLink(root.resolve("in.dita"), root.resolve("a.dita"));
        } catch (FileSystemException e) {
            Assumptions.abort("no symbolic links here");
        }
        Sources sources = new FolderSources(root);

        assertThat(sources.files()).containsExactly("a.dita", "in.dita");
        assertThat(List.of("out.txt", "up/secret.txt", "git.txt", ".git/config", "../secret.txt", "A.dita"))
                .noneMatch(sources::exists);
    }

    @Test
    void noDamageToAnyParsedFileEscapesAsAnException() {
        Random random = new Random(1);
        Docs clean = Docs.of(
                "a.dita",
                "<?xml version='1.0'?><!DOCTYPE t SYSTEM 't.dtd' [<!ENTITY % e SYSTEM 'e.ent'>%e;]><t id='a'><svg:g xlink:href='&x;'/>&y;<![CDATA[z]]></t>",
                "t.dtd",
                "<!ENTITY % a \"k CDATA 'v'\"><![INCLUDE[<!ATTLIST t %a; class CDATA #FIXED '- topic/topic t/t '>]]><!ENTITY y '&x;'>",
                "e.ent",
                "<!ENTITY x 'x'>",
                "catalog.xml",
                "<catalog><group xml:base='d/'><rewriteSystem systemIdStartString='x' rewritePrefix='y'/></group></catalog>",
                "a.md",
                "---\nid: a\n---\n# T {#t .section}\n\n[k] ![i][k] <b>x</b>\n\n|a|\n|-|\n|b|\n\n## U\n```java\nx\n```\n");
        for (int i = 0; i < 4_000; i++) {
            String file =
                    List.copyOf(clean.files()).get(random.nextInt(clean.files().size()));
            StringBuilder text = new StringBuilder(clean.text(file));
            for (int n = 1 + random.nextInt(3); n > 0; n--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(4)),
                        String.valueOf("<>&;%'\"[]#:{}|\n\0 ".charAt(random.nextInt(17))));
            }

            Document document =
                    clean.with(file, text.toString()).documents().get(file.endsWith(".md") ? file : "a.dita");

            assertThat(document.root().isPresent() || !document.messages().isEmpty())
                    .as(text.toString())
                    .isTrue();
        }
    }
}
