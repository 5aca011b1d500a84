package dev.inlay.validate;

import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.KnownErrors;
import dev.inlay.init.Init;
import dev.inlay.message.Message;
import dev.inlay.resolve.Resolutions;
import dev.inlay.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HouseRulesTest {
    private static final String NO_BOLD =
            "<pattern><rule context=\"*[contains(@class, ' hi-d/b ')]\"><report test='true()'>No bold: <value-of select='.'/></report></rule></pattern>";

    @TempDir
    Path folder;

    private static String schema(String content) {
        return "<schema xmlns='http://purl.oclc.org/dsdl/schematron' xmlns:sqf='http://www.schematron-quickfix.com/validator/process'>\n"
                + content + "</schema>";
    }

    private static Docs docs(String rules) {
        return Docs.of(
                "inlay.xml",
                "<inlay><context name='guide' map='root.ditamap'/><schematron file='rules/house.sch'/></inlay>",
                "root.ditamap",
                Docs.map("<topicref href='a.dita'/><topicref href='b.dita'/>"),
                "a.dita",
                topic("a", "A", "<p>One</p>\n<p outputclass='x'>Two\n  <b>loud</b></p>"),
                "b.dita",
                topic("b", "B", "<p/>"),
                "rules/house.sch",
                schema(rules));
    }

    private static List<String> said(Docs docs) {
        return said(Resolutions.of(docs.repo()));
    }

    private static List<String> said(Resolutions state) {
        return Message.merged(state.messages(
                        state.publication(state.repo().settings().contexts().get(0))))
                .stream()
                .map(Message::format)
                .toList();
    }

    @Test
    void aRuleSeesClassesAndPointsAtTheSourceLine() {
        assertThat(said(docs(NO_BOLD)))
                .containsExactly(
                        "a.dita:3:3: error: No bold: loud [schematron]\n  A rule of rules/house.sch.\n  In: guide");
    }

    @Test
    void rolesIncludesDiagnosticsAndQuickFixes() {
        Docs docs = docs("""
        <include href='parts/more.sch#shared'/>
        <pattern is-a='banned'><param name='what' value='@outputclass'/></pattern>
        <pattern><rule context='map' role='warn'>
          <assert id='owner' test='topicmeta' diagnostics='why' sqf:fix='add'>No metadata</assert>
          <sqf:fix id='add'><let name='x' value='oxy:unknown()'/><sqf:description><sqf:title>Add</sqf:title></sqf:description></sqf:fix>
        </rule></pattern>
        <diagnostics><diagnostic id='why'>Search needs it.</diagnostic></diagnostics>
        <sqf:fixes><sqf:fix id='other'/></sqf:fixes>
        """)
                .with(
                        "rules/parts/more.sch",
                        schema(
                                        "<pattern id='shared' abstract='true'><rule context='$what'><report test='true()' role='info'>In <value-of select='base-uri(..)'/></report></rule></pattern>")
                                .replace("id='shared'", "id='banned'"));

        assertThat(said(docs.with(
                        "rules/house.sch", docs.text("rules/house.sch").replace("#shared", "#banned"))))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("a.dita:2:1: info: In repo:/a.dita"),
                        second -> assertThat(second)
                                .startsWith("root.ditamap:1:1: warning: No metadata")
                                .contains("Search needs it. The rule 'owner' of rules/house.sch."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <pattern><rule context='p'>~<assert test='count(('>A</assert></rule></pattern> | rules/house.sch:3:1: error:
        <pattern><rule context='p'>~<assert test='1 idiv count(x)'>A</assert></rule></pattern> | rules/house.sch:3:1: error:
        <pattern>~<rule context='p[1 idiv count(x) = 1]'><assert test='b'>A</assert></rule></pattern> | rules/house.sch:3:1: error:
        <include href='gone.sch'/> | cannot read rules/gone.sch
        <pattern>                  | malformed XML
        <title>Empty</title>       | [bad-schematron]
        """)
    void aSchemaThatCannotRunIsOneError(String rules, String message) {
        assertThat(said(docs(rules.replace('~', '\n'))))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aRuleSeesCommentsAndProcessingInstructions() {
        Docs docs = docs("""
        <pattern>
          <rule context="comment()[contains(., 'TODO')]"><report test='true()'><value-of select='concat(name(..), .)'/></report></rule>
          <rule context="processing-instruction('oxy_delete')"><report test='true()'>Tracked</report></rule>
        </pattern>
        """)
                .with(
                        "b.dita",
                        "<!--TODO $1-->\n"
                                + topic(
                                        "b",
                                        "B",
                                        "<p><!--fine--><![CDATA[<!--TODO-->]]><i><!--TODO 2--></i>\n <!--TODO 3-->\n<?oxy_delete a='b'?></p>"));

        assertThat(said(docs))
                .map(message -> message.replaceAll("(?s):\\d+: error:| \\[.*", ""))
                .containsExactly("b.dita:1 TODO $1", "b.dita:2 iTODO 2", "b.dita:3 pTODO 3", "b.dita:4 Tracked");
    }

    @Test
    void theBlankBetweenTwoPartsOfAMessageIsKept() {
        Docs docs = docs("""
        <pattern><rule context="i">
          <report test='true()'><name/> <value-of select='.'/><emph>!</emph> <emph>Mend it.</emph></report>
        </rule></pattern>
        """).with("b.dita", topic("b", "B", "<p><i>here</i></p>"));

        assertThat(said(docs)).singleElement().asString().contains("error: i here! Mend it.");
    }

    @Test
    void aMissingSchemaIsToldAtItsSetting() {
        Docs docs = docs(NO_BOLD);

        assertThat(said(docs.with("inlay.xml", docs.text("inlay.xml").replace("house", "huose"))))
                .singleElement()
                .asString()
                .startsWith("inlay.xml:1:")
                .contains("Did you mean 'rules/house.sch'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<pattern><rule context='p'><report test='true()'><value-of select=\"doc('%s')\"/></report></rule></pattern>",
                "<pattern><rule context='p'><report test='true()'><value-of select=\"unparsed-text('%s')\"/></report></rule></pattern>",
                "<include href='%s'/>"
            })
    void aSchemaReadsNothingOutsideTheDocRepo(String rules) throws IOException {
        Path outside = Files.writeString(
                folder.resolve("outside.sch"),
                "<pattern xmlns='http://purl.oclc.org/dsdl/schematron'><rule context='p'><report test='true()'>Xenon</report></rule></pattern>");

        assertThat(said(docs(rules.formatted(outside.toUri()))))
                .singleElement()
                .asString()
                .contains("[bad-schematron]")
                .doesNotContain("Xenon");
    }

    @Test
    void aLaterStateKeepsTheCompiledRulesUntilOneOfTheirFilesChanges() {
        Docs docs = docs("<include href='more.sch#p'/>")
                .with("rules/more.sch", schema(NO_BOLD.replace("<pattern>", "<pattern id='p'>")));
        Resolutions first = Resolutions.of(docs.repo());
        assertThat(said(first)).hasSize(1);

        Resolutions edited =
                first.next(docs.with("b.dita", topic("b", "B", "<p><b/></p>")), file -> !file.equals("b.dita"));
        Resolutions reworded = first.next(
                docs.with("rules/more.sch", docs.text("rules/more.sch").replace("No bold", "Too loud")),
                file -> !file.equals("rules/more.sch"));

        assertThat(edited.houseRules()).isSameAs(first.houseRules());
        assertThat(said(edited)).hasSize(2);
        assertThat(said(reworded)).singleElement().asString().contains("Too loud");
    }

    @Test
    void initOffersASchemaAndRecordsEveryKindOfError() throws IOException {
        Docs docs = docs(NO_BOLD)
                .with(
                        "other.sch",
                        schema(NO_BOLD),
                        "b.html",
                        "",
                        "b.dita",
                        topic("b", "B", "<p platfrom='x' colour='y'><xref href='b.html' format='html'/></p>"));
        docs.with(
                        "inlay.xml",
                        docs.text("inlay.xml").replace("</inlay>", "<query name='q' select='1' fail='true'/></inlay>"))
                .writeTo(folder);

        List<String> lines = Init.run(folder, new Init.Options(true, false, null));

        assertThat(lines)
                .filteredOn(line -> line.contains("<schematron"))
                .singleElement()
                .asString()
                .contains("other.sch");
        assertThat(folder.resolve(KnownErrors.FILE))
                .content()
                .contains("\"schematron", "misspelt-attribute", "unknown-attribute", "address-clash", "query-matched");
    }
}
