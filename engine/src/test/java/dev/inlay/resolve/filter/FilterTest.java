package dev.inlay.resolve.filter;

import static dev.inlay.resolve.Resolved.one;
import static dev.inlay.resolve.Resolved.outline;
import static dev.inlay.resolve.Resolved.said;
import static dev.inlay.testing.Docs.excluding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Context;
import dev.inlay.resolve.Outline;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import dev.inlay.source.Element;
import dev.inlay.testing.Docs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FilterTest {
    @Test
    void ofSeveralFilesTheFirstRuleHolds() {
        Docs docs = one("", "<p platform='mac'>Mac</p><p audience='staff'>Staff</p>")
                .with(
                        "1.ditaval",
                        "<val><prop att='platform' val='mac' action='include'/></val>",
                        "2.ditaval",
                        "<val><prop att='platform' val='mac' action='exclude'/><prop att='audience' action='exclude'/></val>");

        assertThat(Outline.of(Resolver.resolve(
                        docs.documents(),
                        Context.of("c", "root.ditamap", List.of("1.ditaval", "2.ditaval")),
                        List.of())))
                .containsExactly("A :: Mac");
    }

    @Test
    void aRuleForAllAttributesCoversDeclaredSpecialisationsOfProps() {
        Docs docs = one("", "")
                .with(
                        "filter.ditaval",
                        "<val><prop action='exclude'/></val>",
                        "a.dita",
                        "<topic id='a' specializations='@props/role @base/other'><title>A</title><body><p role='x'>No</p><p other='x' rev='1'>Yes</p></body></topic>");

        assertThat(outline(docs)).containsExactly("A :: Yes");
    }

    @Test
    void aNamedAttributeFiltersButRevNever() {
        assertThat(outline(one("", "<p role='x'>No</p><p>Yes</p>").with("filter.ditaval", excluding("role", "x"))))
                .containsExactly("A :: Yes");
        assertThat(outline(one("", "<p rev='x'>Yes</p>").with("filter.ditaval", excluding("rev", "x"))))
                .containsExactly("A :: Yes");
    }

    @Test
    void flagsRevisionsAndPassthroughReachThePage() {
        Publication publication = one("", "<p platform='mac linux' rev='2' audience='staff'/>")
                .with("f/i.png", "", "filter.ditaval", """
                <val><style-conflict foreground-conflict-color='black'/>
                  <prop att='platform' val='mac' action='flag' color='red'><startflag imageref='f/i.png'><alt-text>Mac</alt-text></startflag></prop>
                  <prop att='platform' val='linux' action='flag' color='blue' style='bold'/>
                  <revprop val='2' action='flag' changebar='solid'/>
                  <prop att='audience' action='passthrough'/></val>""")
                .resolve();
        Page page = publication.pages().get(0);
        Element paragraph = page.root().find(element -> element.is("topic/p")).get(0);

        assertThat(page.flags(paragraph)).extracting(Flag::color).containsExactly("black", "black", "black");
        assertThat(page.flags(paragraph).get(0).start()).isEqualTo(new Flag.Mark("f/i.png", "Mac"));
        assertThat(page.flags(paragraph).get(2).changebar()).isEqualTo("solid");
        assertThat(page.passthrough(paragraph)).isEqualTo(Map.of("audience", "staff"));
        assertThat(publication.assets()).containsKey("f/i.png");
    }

    @Test
    void aMisspeltActionIsAnErrorNotAnInclude() {
        assertThat(said(one("", "").with("filter.ditaval", "<val>\n<prop att='a' val='b' action='exlude'/></val>")))
                .singleElement()
                .asString()
                .contains("filter.ditaval:2:1: error", "Did you mean 'exclude'?");
    }

    @Test
    void aValueOutsideTheSubjectSchemeIsReported() {
        Docs docs = one("<mapref href='s.ditamap'/>", "<p platform='linus'/><p platform='linux'/>")
                .with(
                        "s.ditamap",
                        "<subjectScheme><enumerationdef><attributedef name='platform'/><subjectdef keys='os'><subjectdef keys='linux'/></subjectdef></enumerationdef></subjectScheme>");

        assertThat(said(docs)).singleElement().asString().contains("no platform 'linus'", "Did you mean 'linux'?");
    }
}
