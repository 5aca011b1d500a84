package dev.inlay.resolve;

import static dev.inlay.testing.Docs.excluding;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.source.Documents;
import dev.inlay.testing.Docs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slips that depend on a context's filters, and how they stand beside the resolver's messages. */
class SlipsInContextTest {
    private static Docs docs(String body, String ditaval) {
        return Docs.of(
                "root.ditamap",
                map("<topicref href='a.dita'/>"),
                "a.dita",
                topic("a", "A", body),
                "filter.ditaval",
                ditaval);
    }

    private static List<String> said(Docs docs) {
        return docs.resolve().messages().stream().map(Message::format).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solars           | solaris     | a.dita | Did you mean 'solaris'?
            aix SOLARIS      | solaris     | a.dita | Did you mean 'aix solaris'?
            solaris, aix     | solaris     | a.dita | Did you mean 'solaris aix'?
            aix;solaris      | solaris     | a.dita | Did you mean 'aix solaris'?
            aix、solaris     | solaris     | a.dita | Did you mean 'aix solaris'?
            aix&#160;solaris | solaris     | a.dita | It has a no-break space
            cafe&#769;       | café        | a.dita | Its accents are encoded another way
            unix(Solaris)    | solaris     | a.dita | Did you mean 'unix(solaris)'?
            solaris          | solaris aix | filter | Write a <prop> for each value.
            """)
    void aConditionThatNearlyMeetsARuleIsTold(String written, String rule, String file, String remedy) {
        assertThat(said(docs("<p platform='" + written + "'/>", excluding("platform", rule))))
                .singleElement()
                .asString()
                .startsWith(file)
                .contains("warning", "[near-condition]", remedy);
    }

    @ParameterizedTest
    @CsvSource({"jdk11,jdk17", "modelA,modelB", "model-a,model-b", "ios,zos", "linux,solaris", "win32,win3"})
    void membersOfASeriesAreNoSlips(String written, String rule) {
        assertThat(said(docs("<p platform='" + written + "'/>", excluding("platform", rule))))
                .isEmpty();
    }

    @Test
    void aValueThatAnotherFilterNamesIsMeant() {
        Docs docs = docs("<p audience='author'/><p audience='authors'/>", excluding("audience", "author"));

        assertThat(said(docs)).hasSize(1);
        assertThat(said(docs.with("other.ditaval", excluding("audience", "authors"))))
                .isEmpty();
    }

    @Test
    void aMisspeltRuleIsToldOnceAtTheRule() {
        assertThat(said(docs("<p platform='solaris'/>".repeat(3), excluding("platform", "solars"))))
                .singleElement()
                .asString()
                .startsWith("filter.ditaval")
                .contains("Did you mean 'solaris'?");
    }

    @Test
    void anAttributeThatAnyDitavalNamesIsACondition() {
        Docs docs = docs("<p produce='plum'/>", "<val/>");

        assertThat(said(docs)).singleElement().asString().contains("[misspelt-attribute]");
        assertThat(said(docs.with("other.ditaval", excluding("produce", "plum"))))
                .isEmpty();
    }

    @Test
    void aRuleForAnAttributeOfAnotherContextIsNoSlip() {
        Docs docs = docs("<p/>", excluding("produce", "plum"));

        assertThat(said(docs)).singleElement().asString().contains("[misspelt-filter]");
        assertThat(said(docs.with("b.dita", topic("b", "B", "<p produce='plum'/>"))))
                .isEmpty();
    }

    @Test
    void aMisspeltActionGetsOneMessage() {
        assertThat(said(docs("", "<val><prop att='platform' actoin='exclude'/></val>")))
                .singleElement()
                .asString()
                .contains("'actoin'");
        assertThat(said(docs("", "<val><prop att='platform' action='exclud'/></val>")))
                .singleElement()
                .asString()
                .contains("[bad-filter]");
    }

    @Test
    void variantsMayShareAnIdWhileTheFilterKeepsOne() {
        String variants = "<p id='p' platform='a'/>\n<div platform='b'><p id='p'/></div>";

        assertThat(said(docs(variants, excluding("platform", "b")))).isEmpty();
        assertThat(said(docs(variants, "<val/>")))
                .singleElement()
                .asString()
                .startsWith("a.dita:2:")
                .contains("[duplicate-id]");
    }

    @Test
    void branchFiltersCountToo() {
        Docs docs = docs("<p id='p' platform='unix'/><p id='p' platform='dos'/><p audience='Staff'/>", "<val/>")
                .with(
                        "root.ditamap",
                        map(
                                "<keydef keys='a' href='a.dita'/><topicref keyref='a'><ditavalref href='b.ditaval'/></topicref>"),
                        "b.ditaval",
                        "<val><prop att='platform' val='dos' action='exclude'/><prop att='audience' val='staff' action='exclude'/></val>");

        assertThat(said(docs)).singleElement().asString().contains("'Staff' is not the filter's 'staff'");
    }

    @Test
    void aDitaFileThatIsOnlyQuotedIsNotValidated() {
        Docs docs = docs("<codeblock><coderef href='bad.dita'/></codeblock>", "<val/>")
                .with("bad.dita", topic("b", "B", "<p conrf='x'/>"));
        Documents documents = docs.documents();
        documents.get("bad.dita");

        assertThat(Resolver.resolve(documents, docs.context(), List.of()).messages())
                .isEmpty();
    }
}
