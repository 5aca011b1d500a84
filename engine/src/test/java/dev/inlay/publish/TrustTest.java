package dev.inlay.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.publish.pdf.Printed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a stranger's pull request must not be able to do. */
class TrustTest {
    private static final String SVG =
            "xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='50' height='50'";
    private static final String XSL =
            "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:fo='http://www.w3.org/1999/XSL/Format'>";
    private static final String ACTIVE =
            "<script>attack()</script><rect width='9' height='9' onclick='attack()'/><a xlink:href='java&#9;script:attack()'><text>Label</text></a><set attributeName='href' to='javascript:attack()'/>"
                    + "<foreignObject><p xmlns='http://www.w3.org/1999/xhtml' onclick='attack()'/></foreignObject><title><style>&lt;/style>&lt;script>attack()</style></title><style>@import 'attack.css';</style><circle r='1' fill='url(attack.svg#a)'/>";

    @TempDir
    Path repo;

    @TempDir
    Path site;

    @TempDir
    Path outside;

    private Path scripted(String settings) {
        return Built.write(
                Built.topic(
                        repo,
                        settings,
                        "<p><xref href=' JavaScript:attack()' scope='external' format='html'>Click</xref><svg-container><svg "
                                + SVG + " onload='attack()'>" + ACTIVE + "</svg></svg-container><image href='a.svg'/>"
                                + "<mathml><math xmlns='http://www.w3.org/1998/Math/MathML' href='javascript:attack()'><annotation-xml encoding='text/html'><script>attack()</script></annotation-xml><mi onclick='attack()'>x</mi></math></mathml>"
                                + "<foreign outputclass='html-embed'>&lt;script>attack()&lt;/script></foreign></p>"),
                "a.svg",
                "<svg " + SVG + ">" + ACTIVE + "</svg>");
    }

    @Test
    void scriptsDoNotReachAPage() {
        Built built = Built.of(scripted(""), site, Format.HTML, Format.PDF);
        assertThat(built.text("c/t.html")).contains("Click", "Label", "<rect").doesNotContain("attack");
        assertThat(built.text("c/a.svg")).contains("<rect").doesNotContain("attack");
        assertThat(built.rules()).containsExactly("script-removed");
    }

    @Test
    void scriptsCanBeSwitchedOn() {
        Built built = Built.of(scripted("scripts='true'"), site, Format.HTML);
        assertThat(built.text("c/t.html"))
                .contains("JavaScript:attack()", "onload=\"attack()\"", "<script>attack()</script>");
        assertThat(built.messages()).isEmpty();
    }

    @Test
    void textStaysText() {
        Built.write(
                Built.topic(repo, "footer='&lt;i>foot' site-url='https://example.org'", ""),
                "t.dita",
                "<topic id='t'><title>&lt;/script>&lt;i>[x](y)\"</title></topic>");
        Built built = Built.of(repo, site, Format.HTML);
        assertThat(built.text("c/t.html") + built.text("c/index.html")).doesNotContain("<i>");
        assertThat(built.text("c/llms.txt")).contains("[\\</script\\>\\<i\\>\\[x\\](y)\"]");
    }

    @Test
    void aPictureOnAnotherSiteBecomesALink() {
        Built built = Built.of(
                Built.topic(
                        repo,
                        "",
                        "<image href='https://example.org/a.png' scope='external'/><object data='https://example.org/film'/>"),
                site,
                Format.HTML);
        assertThat(built.text("c/t.html"))
                .contains("href=\"https://example.org/a.png\"", "href=\"https://example.org/film\"")
                .doesNotContain("<img", "<iframe", "<object");
        assertThat(built.rules()).containsExactly("remote-picture");
    }

    @Test
    void picturesAndCssReadNothingFromOutside() throws IOException {
        Path secret = Built.write(outside, "secret.svg", "<svg " + SVG + "><text id='a' y='20'>SECRET</text></svg>")
                .resolve("secret.svg");
        String drawing = "<svg " + SVG + "><image width='50' height='50' xlink:href='" + secret.toUri()
                + "'/><use xlink:href='" + repo.relativize(secret) + "#a'/></svg>";
        Built.write(
                Built.topic(
                        repo,
                        "css='s.css'",
                        "<p><image href='a.svg'/><image href='posing.png'/><svg-container>" + drawing
                                + "</svg-container></p>"),
                "a.svg",
                drawing,
                "posing.png",
                drawing,
                "s.css",
                "a{background:url(" + repo.relativize(secret) + ")}b{background:url('own.svg')}",
                "own.svg",
                "<svg " + SVG + "/>");
        Built built = Built.of(repo, site, Format.HTML, Format.PDF);
        assertThat(built.contents().values()).noneMatch(text -> text.contains("SECRET"));
        assertThat(Printed.of(site.resolve("c/m.pdf")).text()).doesNotContain("SECRET");
        assertThat(built.files("own.svg")).contains("c/_inlay/custom/own.svg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xsl:value-of select=\"unparsed-text('FILE')\"/>",
                "<xsl:value-of select=\"doc('FILE')\"/>",
                "<xsl:value-of select=\"json-doc('FOLDERsecret.json')\"/>",
                "<xsl:value-of select=\"collection('FOLDER')\"/>",
                "<xsl:source-document href='FILE'><xsl:value-of select='.'/></xsl:source-document>",
                "<xsl:value-of select=\"parse-xml('&lt;!DOCTYPE a [&lt;!ENTITY e SYSTEM &quot;FILE&quot;>]>&lt;a>&amp;e;&lt;/a>')\"/>",
                "<xsl:result-document href='FOLDERwritten'>x</xsl:result-document>",
                "<xsl:value-of select=\"transform(map{'stylesheet-location': 'FOLDERsecret.xsl', 'source-node': /})?output\"/>",
                "<xsl:variable name='c'><configuration xmlns='http://saxon.sf.net/ns/configuration' edition='HE'/></xsl:variable><xsl:value-of select=\"transform(map{'stylesheet-location': 'FOLDERsecret.xsl', 'initial-template': QName('', 'go'), 'vendor-options': map{QName('http://saxon.sf.net/', 'configuration'): $c}})?output\"/>",
                "<xsl:variable name='c'><configuration xmlns='http://saxon.sf.net/ns/configuration' edition='HE'/></xsl:variable><xsl:value-of select=\"function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'transform'), 1)(map{'stylesheet-location': 'FOLDERsecret.xsl', 'initial-template': QName('', 'go'), 'vendor-options': map{QName('http://saxon.sf.net/', 'configuration'): $c}})?output\"/>",
                "<xsl:variable name='c'><configuration xmlns='http://saxon.sf.net/ns/configuration' edition='HE'/></xsl:variable><xsl:value-of select=\"transform#1(map{'stylesheet-location': 'FOLDERsecret.xsl', 'initial-template': QName('', 'go'), 'vendor-options': map{QName('http://saxon.sf.net/', 'configuration'): $c}})?output\"/>",
                "<xsl:value-of _select=\"'{transform(map{'stylesheet-location': 'FOLDERsecret.xsl', 'initial-template': QName('', 'go'), 'vendor-options': map{QName('http://saxon.sf.net/', 'configuration'): parse-xml('&lt;configuration xmlns=&quot;http://saxon.sf.net/ns/configuration&quot; edition=&quot;HE&quot;/>')}})?output}'\"/>",
                "<xsl:value-of select=\"if (environment-variable('PATH') or system-property('user.home')) then 'SECRET' else error()\"/>"
            })
    void aStylesheetReadsAndWritesNothingElse(String instruction) throws IOException {
        Built.write(
                outside,
                "secret.xml",
                "<a>SECRET</a>",
                "secret.json",
                "\"SECRET\"",
                "secret.xsl",
                XSL + "<xsl:template match='/' name='go'>SECRET</xsl:template></xsl:stylesheet>");
        String placed = instruction
                .replace("FILE", "FOLDERsecret.xml")
                .replace("FOLDER", outside.toUri().toString());
        Built.write(
                Built.topic(repo, "html-stylesheet='s.xsl'", "<p/>"),
                "s.xsl",
                XSL + "<xsl:template match='content'>" + placed + "</xsl:template></xsl:stylesheet>");
        String said;
        try {
            said = Built.of(repo, site, Format.HTML).messages().stream()
                    .map(Message::format)
                    .collect(Collectors.joining());
        } catch (Refusal refusal) {
            said = refusal.getMessage();
        }
        assertThat(said).contains("[stylesheet-error]").doesNotContain("SECRET");
        assertThat(site.resolve("c/t.html")).doesNotExist();
        assertThat(outside.resolve("written")).doesNotExist();
    }

    @Test
    void aStylesheetImportsNothingFromOutside() {
        Built.write(outside, "secret.xsl", XSL + "</xsl:stylesheet>");
        Built.write(
                Built.topic(repo, "html-stylesheet='s.xsl'", ""),
                "s.xsl",
                XSL + "\n<xsl:import href='" + outside.resolve("secret.xsl").toUri() + "'/></xsl:stylesheet>");
        assertThatThrownBy(() -> Built.of(repo, site, Format.HTML))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("neither a file of the doc repo");
    }

    @Test
    void aStylesheetCannotHaveTheFormatterReadFromOutside() throws IOException {
        Path secret = Built.write(outside, "secret.svg", "<svg " + SVG + "><text y='20'>SECRET</text></svg>")
                .resolve("secret.svg");
        Built.write(
                Built.topic(repo, "pdf-stylesheet='s.xsl'", "<p/>"),
                "s.xsl",
                XSL
                        + "<xsl:import href='inlay:/pdf/pdf.xsl'/><xsl:template match='p'><fo:block>Mine<fo:external-graphic src='"
                        + secret.toUri() + "'/>" + "<fo:instream-foreign-object><svg " + SVG
                        + "><image width='50' height='50' xlink:href='" + secret.toUri()
                        + "'/></svg></fo:instream-foreign-object></fo:block></xsl:template></xsl:stylesheet>");
        assertThat(Built.of(repo, site, Format.PDF).rules()).containsExactly("unreadable-picture");
        assertThat(Printed.of(site.resolve("c/m.pdf")).text()).contains("Mine").doesNotContain("SECRET");
    }

    @Test
    void publicOutputRevealsNothingOfAPrivateContext() throws IOException {
        Built.write(
                repo,
                "inlay.xml",
                "<inlay><context name='open' map='open.ditamap'/><context name='other' map='open.ditamap'/><context name='zebra' map='zebra.ditamap' private='true'/><publish review='true' site-url='https://example.org'/></inlay>",
                "open.ditamap",
                "<map><title>Open</title><mapref href='zebra.ditamap' scope='peer' keyscope='z'/><topicref href='a.dita'/></map>",
                "zebra.ditamap",
                "<map><title>Zebra plans</title><topicref href='a.dita'/><topicref keys='plan' href='zebra.dita'/></map>",
                "a.dita",
                "<topic id='a'><title>Shared</title><body><p><xref keyref='z.plan'>More</xref></p></body></topic>",
                "zebra.dita",
                "<topic id='zebra'><title>Zebra launch</title></topic>");
        Built built = Built.of(repo, site, Format.HTML, Format.CHUNKS);
        built.contents()
                .forEach((path, text) -> assertThat(path.startsWith("zebra/")
                                || !text.toLowerCase(Locale.ROOT).contains("zebra"))
                        .as(path)
                        .isTrue());
        assertThat(built.text("open/a.html")).contains("class=\"backpointers\" hidden", "3×", "../other/a.html", "+1");
        assertThat(built.text("zebra/zebra.html")).contains("noindex");
        assertThat(Built.of(repo, site, Map.of("review", "false"), Format.HTML).text("open/a.html"))
                .doesNotContain("backpointers");
    }

    @ParameterizedTest
    @CsvSource({
        "color='red;}', #rrggbb",
        "page-size='A9', letter",
        "logo='../x.png', no file",
        "site-url='javascript:x', https://",
        "timestamp='soon', 1970",
        "font='a;b', font family"
    })
    void aBadSettingIsRefusedWithItsPlace(String setting, String remedy) {
        assertThatThrownBy(() -> Built.of(Built.topic(repo, setting, ""), site, Format.HTML))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("inlay.xml:1:", remedy);
    }

    @Test
    void noKindOfLinkDrawsWordsFromAPrivateContext() throws IOException {
        Built.write(
                repo,
                "inlay.xml",
                "<inlay><context name='open' map='open.ditamap'/><context name='zebra' map='in/zebra.ditamap' private='true'/><publish site-url='https://example.org'/></inlay>",
                "open.ditamap",
                "<map><title>Open</title><mapref href='in/zebra.ditamap' scope='peer' keyscope='z'/><topicref href='deep/a.dita' keys='a'><topicref keyref='z.plan'/><topicref keyref='z.named'/></topicref>"
                        + "<reltable><relrow><relcell><topicref keyref='a'/></relcell><relcell><topicref keyref='z.named'/></relcell></relrow></reltable></map>",
                "in/zebra.ditamap",
                "<map><title>Zebra plans</title><topicref keys='plan' href='zebra.dita'/><keydef keys='named' href='zebra.dita'><topicmeta><navtitle>Zebra nav</navtitle><linktext>Zebra text</linktext><shortdesc>Zebra about</shortdesc><keywords><keyword>Zebra word</keyword></keywords></topicmeta></keydef></map>",
                "deep/a.dita",
                "<topic id='a'><title>Shared</title><body><p><xref keyref='z.plan'/><xref keyref='z.named'/><xref keyref='z.plan/p'/><keyword keyref='z.named'/><term keyref='z.plan'/><ph conkeyref='z.plan/p'/></p></body>"
                        + "<related-links><link keyref='z.plan'/><link keyref='z.named'/></related-links></topic>",
                "in/zebra.dita",
                "<topic id='zebra'><title>Zebra launch</title><shortdesc>Zebra soon</shortdesc><body><p><ph id='p'>Zebra price</ph></p></body></topic>");
        Built built = Built.of(repo, site, Format.HTML, Format.CHUNKS, Format.PDF);
        assertThat(built.text("zebra/chunks.jsonl")).contains("Zebra price");
        built.contents()
                .forEach((path, text) -> assertThat(path.startsWith("zebra/") ? "" : text)
                        .as(path)
                        .doesNotContainIgnoringCase("zebra"));
        assertThat(Printed.of(site.resolve("open/open.pdf")).text())
                .contains("Shared")
                .doesNotContainIgnoringCase("zebra");
    }
}
