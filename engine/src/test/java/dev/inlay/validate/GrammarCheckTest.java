package dev.inlay.validate;

import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Vocabulary;
import dev.inlay.testing.Docs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One document at a time, against the standard grammar. Each slip gets one message. */
class GrammarCheckTest {
    static List<Slip> slips(Docs docs, String file) {
        Documents documents = docs.documents();
        assertThat(documents.get(file).messages()).isEmpty();
        return new Validator(documents).check(documents.get(file));
    }

    static List<String> said(Docs docs, String file) {
        return slips(docs, file).stream()
                .map(slip -> slip.message().format().replace("\n ", ""))
                .toList();
    }

    private static List<String> said(String xml) {
        return said(Docs.of("a.dita", xml), "a.dita");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p audince='x'>A</p>                       | error: <p> has no attribute 'audince' [misspelt-attribute] Did you mean 'audience'?
            <p Platform='x'>A</p>                      | [misspelt-attribute] Did you mean 'platform'?
            <p conkeyrf='k/p'/>                        | [misspelt-attribute] Did you mean 'conkeyref'?
            <ul conrf='b.dita#b/u'/>                   | [misspelt-attribute] Did you mean 'conref'?
            <image src='a.png'/>                       | [misspelt-attribute] Did you mean 'href'?
            <note typ='danger'>A</note>                | [misspelt-attribute] Did you mean 'type'?
            <p outputclas='x'>A</p>                    | warning: <p> has no attribute 'outputclas' [unknown-attribute] Did you mean 'outputclass'?
            <p project='x'>A</p>                       | warning: <p> has no attribute 'project'
            <p href='x'>A</p>                          | [unknown-attribute] Remove it, or use an element that has it.
            <note type='Warning'>A</note>              | error: the type of <note> cannot be 'Warning' [misspelt-value] Did you mean 'warning'?
            <note type='info'>A</note>                 | warning: the type of <note> cannot be 'info' [invalid-value] Use one of: attention,
            <image href='a.png' placement='braek'/>    | [invalid-value] Did you mean 'break'?
            <p conaction='replace' conref='#a/b'/>     | error: the conaction of <p> cannot be 'replace'
            <p id='two words'>A</p>                    | 'two words' is no valid id for <p>
            <p><tm>A</tm></p>                          | <tm> lacks the attribute 'tmtype' [missing-attribute] Add it, with one of: reg, service, tm.
            <p><tm tmtyp='reg'>A</tm></p>              | Did you mean 'tmtype'?
            <li>A</li><li>B</li>                       | <li> cannot stand in <body> [misplaced-content] It belongs in <ol> or <ul>.
            <ul><p>A</p></ul>                          | <p> cannot stand in <ul> [misplaced-content] Put it in <li>, or move it out.
            <ul>Loose<li>A</li></ul>                   | the text 'Loose' cannot stand directly in <ul> [misplaced-content] Put it in <li>.
            <ol><step><cmd>A</cmd></step></ol>         | Write <li> in its place.
            <ol><cmd>A</cmd></ol>                      | It belongs in <step> or <substep>.
            <simpletable><strow><entry/></strow></simpletable> | Write <stentry> in its place.
            <p><P>A</P></p>                            | Did you mean 'p'?
            <p>A<br/>B</p>                             | <br> is no element that Inlay knows [unknown-element] Mend its name
            <p><a href='b.html'>A</a></p>              | Did you mean 'xref'?
            <p><img src='b.png'/></p>                  | [ignored-element] Did you mean 'image'? As it is, what it refers to is left out.
            <p><p>A</p></p>                            | <p> cannot stand in <p>
            <ul/>                                      | <ul> lacks <li> [missing-content]
            <dl><dlentry><dd>A</dd></dlentry></dl>     | <dlentry> lacks <dt> before <dd>
            <dl><dlentry><dd>A</dd><dt>B</dt></dlentry></dl> | <dd> cannot come before <dt> in <dlentry>
            <fig><title>A</title><title>B</title></fig> | <fig> can hold only one <title>
            <fig><p>A</p><title>B</title></fig>        | <title> cannot come after <p> in <fig>
            <ul><lii>A</lii></ul>                      | warning: <lii> is no element that Inlay knows [unknown-element] Did you mean 'li'?
            <ul><bullet>A</bullet><bullet>B</bullet></ul> | <bullet> is no element that Inlay knows
            <p><cm value='yes'/><cm value='no'/></p>   | <cm> is no element that Inlay knows [unknown-element] Mend its name
            <draft-coment>Secret</draft-coment>        | [ignored-element] Did you mean 'draft-comment'? As it is, its text is published.
            <nte type='danger'>Hot</nte>               | [ignored-element] Did you mean 'note'? As it is, readers are not told its type.
            <p><keywrd keyref='k'/></p>                | [ignored-element] Did you mean 'keyword'? As it is, what it refers to is left out.
            <xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='b.dita'/> | error: <xi:include> is not followed
            <p><my class='+ topic/ph my-d/my '><ul><li/></ul></my></p> | <ul> cannot stand in <my>
            <table><tgroup cols='two'><tbody><row><entry/></row></tbody></tgroup></table> | cols cannot be 'two'
            <table><tgroup cols='1'><tbody><row><entry/><entry/></row><row><entry/><entry/></row></tbody></tgroup></table> | this row fills 2 columns, but its table has cols="1"
            <table><tgroup cols='2'><tbody><row><entry morerows='1'/><entry/></row><row><entry/><entry/></row></tbody></tgroup></table> | this row fills 3 columns
            <table><tgroup cols='2'><colspec colname='a'/><colspec colname='b'/><tbody><row><entry namest='a' nameend='b'/><entry/></row></tbody></tgroup></table> | this row fills 3 columns
            <table><tgroup cols='2'><colspec colname='left'/><colspec colname='right'/><tbody><row><entry namest='left' nameend='rihgt'/></row></tbody></tgroup></table> | the table has no column 'rihgt' [table-columns] Did you mean 'right'? Its columns are: left, right.
            """)
    void inATopic(String body, String message) {
        assertThat(said(topic("a", "A", body))).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <topicref href='a.dita' procesing-role='resource-only'/> | [misspelt-attribute] Did you mean 'processing-role'?
            <topicref href='a.dita' processing-role='resource_only'/> | [misspelt-value] Did you mean 'resource-only'?
            <topicref href='b.ditamap' format='ditmap'/>   | [misspelt-value] Did you mean 'ditamap'?
            <topicref href='a.dita' chunk='to-contnet'/>   | [invalid-value] Did you mean 'to-content'?
            <keydef key='k' href='a.dita'/>                | [misspelt-attribute] Did you mean 'keys'?
            <group><topicref href='a.dita'/></group>       | error: <group> is no element that Inlay knows
            <topicref><ditavalrf href='f.ditaval'/></topicref> | [ignored-element] Did you mean 'ditavalref'?
            <topicref><topicmeta><topicref href='a.dita'/></topicmeta></topicref> | error: <topicref> cannot stand in <topicmeta>
            <keydef keys='k'><topicmeta><keywrds><keyword>A</keyword></keywrds></topicmeta></keydef> | [ignored-element] Did you mean 'keywords'?
            <topicmeta><autor>A</autor></topicmeta>        | warning: <autor> is no element
            <chapter href='a.dita'/>                       | warning: <chapter> cannot stand in <map> [misplaced-content] It belongs in <bookmap> or <part>.
            """)
    void inAMap(String content, String message) {
        assertThat(said(Docs.map(content))).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <prop att='platform' value='x' action='include'/> | [misspelt-attribute] Did you mean 'val'?
            <prop att='platform' is='x' action='include'/>    | Without val="...", the rule holds for every value.
            <prop att='platform' val='x' actoin='exclude'/>   | [misspelt-attribute] Did you mean 'action'?
            <prop att='platform' val='x' action='flag' colr='red'/> | [unknown-attribute] Did you mean 'color'?
            <prop action='include'><prop att='platform' val='x' action='exclude'/></prop> | error: <prop> cannot stand in <prop>
            <porp att='platform' val='x' action='exclude'/>   | [ignored-element] Did you mean 'prop'?
            """)
    void inADitaval(String rule, String message) {
        assertThat(said("<val>" + rule + "</val>")).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p id='1st' xml:lang='de' xmlns:x='urn:x' x:note='y'><b>A</b><uicontrol>B</uicontrol></p><codeblock>C</codeblock>",
                "<note type=' tip '>A</note><note type='-dita-use-conref-target' conref='#a/n'/>",
                "<table conref='#a/t'><tgroup cols=''><tbody><row/></tbody></tgroup></table><ul conkeyref='k/u'/>",
                "<svg-container><svg:svg><svg:g colour='x'/></svg:svg></svg-container><foreign><any thing='x'/></foreign>",
                "<list class='- topic/ol my/list '><step><cmd>A</cmd></step><item class='- topic/li my/item '/></list>",
                "<ol class='- topic/ol task/steps '><li class='- topic/li task/step '><ph class='- topic/ph task/cmd '/></li></ol>",
                "<table><tgroup cols='1'><tbody><row><entry morerows='1'/></row><row platform='a'><entry/></row></tbody></tgroup></table>",
                "<p><strong>A</strong></p><simpletable><title>B</title><strow><stentry colspan='2'/></strow></simpletable>",
                "<video href='a.mp4' controls='true'><fallback>A</fallback><media-track kind='captions' href='a.vtt'/></video>"
            })
    void validContentRaisesNoAlarm(String body) {
        assertThat(said(topic("a", "A", body))).isEmpty();
    }

    @Test
    void aTopicIdCannotStartWithADigit() {
        assertThat(said(topic("64-bit", "A", "")))
                .singleElement()
                .asString()
                .contains("'64-bit' is no valid id for <topic>");
    }

    @Test
    void dita2HasItsOwnModelsButTheSameSlips() {
        String task =
                "<task id='a'><title>A</title><taskbody><steps><step><cmd>B</cmd><steps><step><cmd>C</cmd></step></steps></step></steps>%s</taskbody></task>";
        String doctype = "<!DOCTYPE task PUBLIC '-//OASIS//DTD DITA %s Task//EN' 'task.dtd'>";

        assertThat(said(doctype.formatted("2.0") + task.formatted(""))).isEmpty();
        assertThat(said(doctype.formatted("1.3") + task.formatted("")))
                .singleElement()
                .asString()
                .contains("<steps> cannot stand in <step>");
        assertThat(said(doctype.formatted("2.0") + task.formatted("<result platfrom='x'><li>D</li></result>")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("'platfrom'"),
                        second -> assertThat(second).contains("<li> cannot stand"));
    }

    @Test
    void markdownHasNoGrammarButItsTagsCanBeMisspelt() {
        Docs docs = Docs.of("a.md", "# 1 A\n\n> > deep\n\n## B {.section}\n\ntext\n\n<p platfrom=\"x\">C</p>\n");

        assertThat(said(docs, "a.md"))
                .singleElement()
                .asString()
                .startsWith("a.md:9:1: error: <p> has no attribute 'platfrom'");
    }

    @Test
    void looseTextIsToldAtItsOwnLine() {
        assertThat(said(topic("a", "A", "<ul>\n<li>A</li>\n\n  Loose\n</ul>")))
                .singleElement()
                .asString()
                .startsWith("a.dita:4:3:");
    }

    @Test
    void aSlipCarriesItsFix() {
        Docs docs =
                Docs.of("a.dita", topic("a", "A", "<note type='warnig' platfrom='x'><uicontol>OK</uicontol></note>"));

        assertThat(slips(docs, "a.dita"))
                .extracting(Slip::fix)
                .containsExactlyInAnyOrder(
                        new Slip.Fix(Slip.Part.ATTRIBUTE_VALUE, "type", "warnig", "warning"),
                        new Slip.Fix(Slip.Part.ATTRIBUTE_NAME, "platfrom", "platfrom", "platform"),
                        new Slip.Fix(Slip.Part.ELEMENT_NAME, "", "uicontol", "uicontrol"));
    }

    @Test
    void theGrammarTellsWhatMayStandInAnElement() {
        Document document = Docs.of(
                        "a.dita",
                        "<task id='a' domains='a(props os)'><title/><taskbody><steps><step><cmd/></step></steps></taskbody></task>")
                .documents()
                .get("a.dita");
        Element step = document.root()
                .orElseThrow()
                .find(element -> element.is("task/step"))
                .get(0);
        Grammar grammar = Grammar.of(document);

        assertThat(grammar.childrenAfter(step, 0))
                .contains("cmd", "hazardstatement", "note")
                .doesNotContain("info");
        assertThat(grammar.childrenAfter(step, 1)).contains("info").doesNotContain("cmd");
        assertThat(grammar.children(step.elements().get(0)))
                .contains("uicontrol", "ph")
                .doesNotContain("p", "cmd");
        assertThat(grammar.attributes(step)).contains("conref", "os").doesNotContain("href");
        assertThat(grammar.values(step, "importance")).containsExactly("optional", "required");
    }

    @Test
    void everyModelOfTheTableCanBeCompleted() {
        assertThat(Vocabulary.names(false).stream().filter(StandardGrammar::has))
                .hasSizeGreaterThan(400)
                .allSatisfy(name -> {
                    ContentAutomaton model = StandardGrammar.find(name).models().get(0);
                    assertThat(model.accepts(model.start())
                                    || !model.missing(model.start(), model::accepts)
                                            .isEmpty())
                            .as(name)
                            .isTrue();
                });
    }
}
