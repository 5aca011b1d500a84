package dev.inlay.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Context;
import dev.inlay.testing.Docs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After an edit within a topic only the pages that read it are made anew, unless the edit can show anywhere else. */
class LayoutPatchTest {
    private static final Docs DOCS = Docs.of(
            "inlay.xml",
            "<inlay><context name='guide' map='root.ditamap' filter='filter.ditaval'/></inlay>",
            "filter.ditaval",
            Docs.excluding("platform", "x"),
            "root.ditamap",
            Docs.map(
                    "<topicref href='a.dita'><topicmeta><author conref='meta.dita#meta/who'/></topicmeta></topicref>"
                            + "<topicref href='head.dita' chunk='to-content'><topicref href='part.dita'/></topicref>"
                            + "<topicref href='split.dita' chunk='by-topic'/><topicref href='linker.dita'/>"
                            + "<topicref href='borrower.dita'/><topicref href='pusher.dita'/><topicref href='far.dita'/>"
                            + "<topicref href='nested.dita'/><topicref href='late.dita#late'/><keydef keys='k' href='hidden.dita'/>"),
            "a.dita",
            Docs.topic(
                    "a",
                    "A",
                    "<p>Words <xref href='far.dita'/><image href='x.png'/></p><p><xref href='unlisted.dita'/></p>"
                            + "<p><xref href='y.png' format='png' platform='x'/></p><p conref='lib.dita#lib/p'/>"),
            "meta.dita",
            "<topic id='meta'><title>M</title><prolog><author id='who'>Docs</author></prolog></topic>",
            "head.dita",
            Docs.topic("head", "Head", "<p>Head</p>"),
            "part.dita",
            Docs.topic("part", "Part", "<p>Merged</p>"),
            "split.dita",
            "<topic id='s'><title>Split</title><topic id='in'><title>Inner</title></topic></topic>",
            "nested.dita",
            "<topic id='n'><title>Nest</title><topic id='in'><title>Inner</title></topic></topic>",
            "linker.dita",
            Docs.topic("linker", "L", "<p><xref href='borrower.dita#borrower/inner'/><xref href='hidden.dita'/></p>"),
            "borrower.dita",
            Docs.topic("borrower", "B", "<div conref='lent.dita#lent/d'/>"),
            "lent.dita",
            Docs.topic("lent", "Lent", "<div id='d'><p id='inner'>Lent</p></div>"),
            "hidden.dita",
            Docs.topic("hidden", "<ph conref='name.dita#name/ph'/>", ""),
            "name.dita",
            Docs.topic("name", "N", "<p><ph id='ph'>Secret</ph></p>"),
            "lib.dita",
            Docs.topic("lib", "Lib", "<p id='p'>Shared</p>"),
            "pusher.dita",
            Docs.topic("pusher", "P", "<p conaction='pushreplace' conref='far.dita#far/p'>Pushed</p>"),
            "far.dita",
            Docs.topic("far", "Far", "<p id='p'>Far</p><p id='q'>Away</p>"),
            "late.dita",
            Docs.topic("early", "Late", ""),
            "unlisted.dita",
            Docs.topic("unlisted", "U", ""),
            "x.png",
            "",
            "y.png",
            "");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a.dita | Words | Other | true",
                "lib.dita | Shared | Common | true",
                "part.dita | Merged | Joined | true",
                "lent.dita | >Lent</p> | >Given</p> | true",
                "lent.dita | id='inner' | id='gone' | false",
                "name.dita | Secret | Covert | false",
                "meta.dita | Docs | Writers | false",
                "split.dita | Inner | Deeper | false",
                "pusher.dita | Pushed | Shoved | false",
                "part.dita | <p> | <p conaction='pushreplace' conref='far.dita#far/q'> | false",
                "part.dita | id='part' | id='piece' | false",
                "part.dita | id='part' | id='part' platform='x' | false",
                "nested.dita | id='in' | id='in' platform='x' | false",
                "a.dita | <image href='x.png'/> | <image href='y.png'/> | false",
                "far.dita | Away | Gone | false",
                "late.dita | id='early' | id='late' | false",
                "part.dita | Merged | <xref href='far.dita'/> | false",
                "a.dita | <p conref | <image href='lib.dita'/><p conref | false",
                "a.dita | <p><xref href='unlisted.dita'/> | <p>Moved <xref href='unlisted.dita'/> | false"
            })
    void itEqualsAFreshResolution(String file, String old, String typed, boolean isPatched) {
        Resolutions first = Resolutions.of(DOCS.repo());
        Context context = first.repo().settings().contexts().get(0);
        Publication before = first.publication(context);
        Docs edited = DOCS.with(file, DOCS.text(file).replace(old, typed));

        Publication after = first.next(edited, path -> !path.equals(file)).publication(context);

        assertThat(ResolverPropertiesTest.everything(after))
                .isEqualTo(ResolverPropertiesTest.everything(edited.resolve()));
        assertThat(after.read()).isEqualTo(edited.resolve().read());
        assertThat(after.page("pusher.dita").equals(before.page("pusher.dita"))).isEqualTo(isPatched);
    }
}
