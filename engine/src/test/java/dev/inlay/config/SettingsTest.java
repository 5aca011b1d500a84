package dev.inlay.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Rule;
import dev.inlay.message.Severity;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final String FULL = """
            <inlay version="1">
              <context name="linux" map=".\\maps\\my%20guide.ditamap" filter="a b.ditaval c.ditaval" owner="linux-team" private="true"/>
              <context name="jdk-7" map="old.ditamap" frozen="true" rev="v7.0"/>
              <owner name="linux-team" authors="*@linux.example.org, docs@example.org"/>
              <rule id="context-file-missing" severity="warning"/>
            </inlay>""";

    @TempDir
    Path root;

    private Settings read(String xml) {
        return new Folder(root).with("inlay.xml", xml).open().settings();
    }

    @Test
    void readsContextsWithPathsAsPeopleWriteThem() {
        new Folder(root).map("maps/my guide.ditamap", "");
        List<Context> contexts = read(FULL).contexts();

        assertThat(contexts.get(0))
                .extracting(Context::map, Context::filters, Context::owner, Context::isPrivate, Context::frozen)
                .containsExactly(
                        "maps/my guide.ditamap", List.of("a b.ditaval", "c.ditaval"), "linux-team", true, false);
        assertThat(contexts.get(1))
                .extracting(
                        Context::rev,
                        Context::frozen,
                        context -> context.location().line())
                .containsExactly("v7.0", true, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "Ann@Linux.Example.org,true",
        "docs@example.org,true",
        "docs@example.org.example,false",
        "x@linuxxexample.org,false"
    })
    void matchesAuthorsByPattern(String author, boolean included) {
        assertThat(read(FULL).owners().get(0).includes(author)).isEqualTo(included);
    }

    @Test
    void theSchemaWorksInAValidator() throws Exception {
        Validator validator = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(new StreamSource(new ByteArrayInputStream(Schema.bytes())))
                .newValidator();

        validator.validate(new StreamSource(new StringReader(FULL)));
        assertThatThrownBy(
                        () -> validator.validate(new StreamSource(new StringReader(FULL.replace("frozen", "frozn")))))
                .hasMessageContaining("frozn");
    }

    @Test
    void reportsEveryFaultAtOnceWithTheNearestName() {
        assertThatThrownBy(() -> read("""
                        <inlay>
                          <contxt name="a" map="a.ditamap"/>
                          <context name="b" map="a.ditamap" frozn="true"/>
                          <context name="c" map="a.ditamap" frozen="yes"/>
                          <context name="d"/>
                          <context name="D" map="../a.ditamap"/>
                          <rule id="x" severity="warnign"/>
                        </inlay>"""))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "inlay.xml:2:",
                        "Did you mean 'context'?",
                        "Did you mean 'frozen'?",
                        "frozen cannot be 'yes'",
                        "needs a value for 'map'",
                        "two contexts are named 'D'",
                        "outside the doc repo",
                        "Did you mean 'warning'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../up",
                "/top",
                "a/b",
                "a\\b",
                ".",
                "..",
                ".git",
                "reuse",
                "Reuse",
                "index.html",
                "NUL",
                "a,b",
                "a b",
                "-x",
                "end."
            })
    void refusesANameThatIsNoSafeFolder(String name) {
        assertThatThrownBy(() -> read("<inlay><context name='" + name + "' map='a.ditamap'/></inlay>"))
                .hasMessageContaining("cannot be a context's name");
        assertThat(ContextNames.isSafe(ContextNames.safe(name))).isTrue();
    }

    @Test
    void refusesANewerFormatBeforeItJudgesTheNames() {
        assertThatThrownBy(() -> read("<inlay version='2'><future/></inlay>"))
                .hasMessageContaining("[newer-format]")
                .hasMessageNotContaining("future");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16,''", "UTF-8,\uFEFF", "windows-1252,<?xml version='1.0' encoding='windows-1252'?>"})
    void readsOtherEncodings(String charset, String start) {
        byte[] bytes = (start + "<inlay>\r\n<context name='café' map='a.ditamap'/></inlay>")
                .getBytes(Charset.forName(charset));

        assertThat(new Folder(root).with("inlay.xml", bytes).open().settings().contexts())
                .extracting(Context::name)
                .containsExactly("café");
    }

    @Test
    void setsSeveritiesAndDropsWhatIsOff() {
        Settings settings = read(
                "<inlay><rule id='invalid-setting' severity='info'/><rule id='newer-format' severity='off'/></inlay>");

        assertThat(settings.apply(List.of(message(ConfigRule.INVALID_SETTING, 1), message(ConfigRule.NEWER_FORMAT, 2))))
                .extracting(Message::severity)
                .containsExactly(Severity.INFO);
    }

    @Test
    void aKnownErrorMayMoveButNotMultiply() {
        new Folder(root).with(KnownErrors.FILE, KnownErrors.record(List.of(message(ConfigRule.INVALID_SETTING, 1))));
        Settings settings = read("<inlay/>");

        assertThat(settings.apply(List.of(message(ConfigRule.INVALID_SETTING, 9))))
                .isEmpty();
        assertThat(settings.apply(
                        List.of(message(ConfigRule.INVALID_SETTING, 9), message(ConfigRule.INVALID_SETTING, 12))))
                .hasSize(1);
    }

    @Test
    void offersTheNearestContextAndFile() {
        DocRepo repo = new Folder(root)
                .map("guide.ditamap", "")
                .with("inlay.xml", "<inlay><context name='linux' map='giude.ditamap'/></inlay>")
                .open();

        assertThatThrownBy(() -> repo.settings().contexts(List.of("linx")))
                .hasMessageContaining("Did you mean 'linux'?");
        assertThat(repo.missingFiles(repo.settings().contexts().get(0)))
                .singleElement()
                .extracting(Message::remedy)
                .asString()
                .contains("'guide.ditamap'");
    }

    private static Message message(Rule rule, int line) {
        return Message.of(rule, new Location("a & \"b\".dita", line, 1), "<p> is\nwrong");
    }
}
