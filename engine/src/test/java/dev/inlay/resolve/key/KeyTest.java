package dev.inlay.resolve.key;

import static dev.inlay.resolve.Resolved.one;
import static dev.inlay.resolve.Resolved.outline;
import static dev.inlay.resolve.Resolved.pages;
import static dev.inlay.resolve.Resolved.said;
import static dev.inlay.resolve.Resolved.written;
import static dev.inlay.testing.Docs.key;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Element;
import dev.inlay.testing.Docs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<keytext>1</keytext><keywords><keyword>2</keyword></keywords>|1",
                "<linktext>3</linktext><keywords><keyword>2</keyword><keyword>9</keyword></keywords>|2",
                "<navtitle>4</navtitle><linktext>3</linktext>|3",
                "<navtitle>4</navtitle>|4"
            })
    void textComesFromTheFirstSourceThatTheDefinitionHas(String metadata, String text) {
        assertThat(outline(one(
                        "<keydef keys='k'><topicmeta>" + metadata + "</topicmeta></keydef>",
                        "<p><ph keyref='k'/></p>")))
                .containsExactly("A :: " + text);
    }

    @Test
    void aTermWhoseKeyHasOnlyATopicBecomesALinkWithItsTitle() {
        Docs docs = one("<topicref keys='k' href='b.dita'/>", "<p><term keyref='k'/></p>")
                .with("b.dita", topic("b", "Heap", ""));

        assertThat(written(docs, "a.dita"))
                .contains("<term href='b.dita'><text outputclass='inlay-link-text'>Heap</text></term>");
    }

    @Test
    void linksImagesAndAuthorsTakeWhatFitsThem() {
        Docs docs = one(
                        "<keydef keys='k' href='https://example.org' scope='external' format='html'><topicmeta><linktext>Site</linktext><shortdesc>Ours</shortdesc><author>Team</author></topicmeta></keydef>"
                                + "<keydef keys='i' href='i.png'><topicmeta><linktext>Logo</linktext></topicmeta></keydef>",
                        "")
                .with(
                        "i.png",
                        "",
                        "a.dita",
                        "<topic id='a'><title/><prolog><author keyref='k'/></prolog><body><xref keyref='k'/><image keyref='i'/></body></topic>");

        assertThat(written(docs, "a.dita"))
                .contains(
                        ">Team</author>",
                        "href='https://example.org'>Site<desc>Ours</desc></xref>",
                        "href='i.png'><alt>Logo</alt></image>");
    }

    @Test
    void anAbbreviationIsSpeltOutWhereAPageFirstUsesIt() {
        Docs docs = one(
                        "<glossref keys='k' href='g.dita'/>",
                        "<p><abbreviated-form keyref='k'/>, <abbreviated-form keyref='k'/></p>")
                .with(
                        "g.dita",
                        "<glossentry id='g'><glossterm>Virtual machine</glossterm><glossBody><glossSurfaceForm>virtual machine (VM)</glossSurfaceForm>"
                                + "<glossAlt><glossAcronym>VM</glossAcronym></glossAlt></glossBody></glossentry>");

        assertThat(written(docs, "a.dita"))
                .contains("<term href='g.dita'>virtual machine (VM)</term>, <term href='g.dita'>VM</term>");
    }

    @Test
    void aKeyWithNothingSwitchesALinkOff() {
        assertThat(outline(one("<keydef keys='k'/>", "<p>See <xref keyref='k' href='gone.dita'/>.</p>")))
                .containsExactly("A :: See .");
    }

    @Test
    void linkingNoneLeavesOnlyTheText() {
        Docs docs = one("<topicref keys='k' href='b.dita' linking='none'/>", "<p><keyword keyref='k'/></p>")
                .with("b.dita", topic("b", "B", ""));

        assertThat(outline(docs)).contains("A :: B");
    }

    @Test
    void aScopeMayHaveSeveralNamesAndThoseOfItsMap() {
        Docs docs = one(
                        "<mapref keyscope='x y' href='s.ditamap'/>",
                        "<p><ph keyref='x.k'/><ph keyref='y.k'/><ph keyref='z.k'/></p>")
                .with("s.ditamap", "<map keyscope='z'>" + key("k", "K") + "</map>");

        assertThat(outline(docs)).containsExactly("A :: KKK");
    }

    @Test
    void aQualifiedNameDefinedEarlierOverridesAScopesOwnKeyOnlyFromOutside() {
        Docs docs = one(
                        key("x.k", "outer") + "<topicref keyscope='x' href='b.dita'>" + key("k", "inner")
                                + "</topicref>",
                        "<p><ph keyref='x.k'/></p>")
                .with("b.dita", topic("b", "B", "<p><ph keyref='k'/></p>"));

        assertThat(outline(docs)).containsExactly("B :: inner", "A :: outer");
    }

    @Test
    void keysInAKeysTextAreThoseOfItsOwnScope() {
        Docs docs = one(
                "<topicgroup keyscope='x'>" + key("os", "Linux")
                        + "<keydef keys='full'><topicmeta><linktext><ph keyref='os'/> 9</linktext></topicmeta></keydef>"
                        + "</topicgroup>",
                "<p><ph keyref='x.full'/></p>");

        assertThat(outline(docs)).containsExactly("A :: Linux 9");
    }

    @Test
    void eachScopesPageHasAStableNameAndLinksStayInTheirScope() {
        String linux = "<topicgroup keyscope='linux'>" + key("os", "Linux")
                + "<topicref href='a.dita'/><topicref href='b.dita'/></topicgroup>";
        String solaris = linux.replace("linux", "solaris").replace("Linux", "Solaris");
        Docs docs = Docs.of(
                "root.ditamap",
                map("<keydef keys='b' href='b.dita'/>" + linux + solaris),
                "a.dita",
                topic("a", "A", "<p><xref href='b.dita'/><xref keyref='b'/></p>"),
                "b.dita",
                topic("b", "<ph keyref='os'/>", ""));

        assertThat(outline(docs))
                .containsExactly("A :: {>Linux}{>Linux}", "Linux ::", "A :: {>Solaris}{>Solaris}", "Solaris ::");
        assertThat(pages(docs)).containsExactly("a-linux.dita", "b-linux.dita", "a-solaris.dita", "b-solaris.dita");
        assertThat(pages(docs.with("root.ditamap", map("<keydef keys='b' href='b.dita'/>" + solaris + linux))))
                .hasSameElementsAs(pages(docs));
    }

    @Test
    void aMapAndAMapsConrefCanBeChosenByKey() {
        Docs docs = Docs.of(
                "root.ditamap",
                map("<mapref keyref='sub'/><topicref conkeyref='parts/b'/><mapref href='keys.ditamap'/>"),
                "keys.ditamap",
                map(
                        "<keydef keys='sub' href='sub.ditamap' format='ditamap'/><keydef keys='parts' href='parts.ditamap' format='ditamap'/>"),
                "sub.ditamap",
                map("<topicref href='a.dita'/>"),
                "parts.ditamap",
                map("<topicref id='b' href='b.dita'/>"),
                "a.dita",
                topic("a", "A", ""),
                "b.dita",
                topic("b", "B", ""));

        assertThat(outline(docs)).containsExactly("A ::", "B ::");
    }

    @Test
    void aPeerMapsKeyLinksIntoTheOtherContextUnlessThatIsPrivate() {
        Docs docs = one(
                        "<mapref href='api/api.ditamap' scope='peer' keyscope='api'/>",
                        "<p><xref keyref='api.start'/></p>")
                .with(
                        "api/api.ditamap",
                        map("<topicref keys='start' href='t/s.dita'/>"),
                        "api/t/s.dita",
                        topic("s", "Start", ""));
        Context api = Context.of("api", "api/api.ditamap", List.of());
        Context secret = new Context("api", api.map(), List.of(), null, false, null, true, api.location());

        Element link = Resolver.resolve(docs.documents(), docs.context(), List.of(api))
                .pages()
                .get(0)
                .root()
                .find(found -> found.is("topic/xref"))
                .get(0);
        Publication withSecret = Resolver.resolve(docs.documents(), docs.context(), List.of(secret));

        assertThat(link.attribute("href")).isEqualTo("../api/t/s.dita#s");
        assertThat(link.text()).isEqualTo("Start");
        assertThat(withSecret.pages().get(0).root().text()).doesNotContain("Start");
        assertThat(withSecret.messages())
                .singleElement()
                .extracting(Message::rule)
                .isEqualTo(ResolveRule.DEAD_LINK);
    }

    @Test
    void anUndefinedKeyGetsANearMiss() {
        assertThat(said(one(key("product", "P"), "<p><ph keyref='prodcut'/></p>")))
                .singleElement()
                .asString()
                .contains("error: the key 'prodcut' is not defined", "Did you mean 'product'?");
        assertThat(said(one(
                        "<topicgroup keyscope='x'>" + key("os", "L") + "</topicgroup>", "<p><ph keyref='os'/></p>")))
                .singleElement()
                .asString()
                .contains("Did you mean 'x.os'?");
    }

    @Test
    void cyclesOfKeysAreNamedWithTheirChain() {
        assertThat(said(one("<keydef keys='x' keyref='y'/><keydef keys='y' keyref='x'/>", "<p><xref keyref='x'/></p>")))
                .singleElement()
                .asString()
                .containsPattern("keys form a cycle: x .* -> y .* -> x ");
        String key = "<keydef keys='%s'><topicmeta><linktext><ph keyref='%s'/></linktext></topicmeta></keydef>";
        String circle = key.formatted("x", "y") + key.formatted("y", "x");
        assertThat(said(one(circle, "<p><ph keyref='x'/></p>")))
                .singleElement()
                .asString()
                .containsPattern("cycle: key:x -> key:y .* -> key:x ");
    }
}
