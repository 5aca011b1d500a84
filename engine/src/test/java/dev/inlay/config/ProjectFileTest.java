package dev.inlay.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTest {
    private static final Map<String, String> PROJECTS = Map.of(
            "xml", """
                    <project xmlns="https://www.dita-ot.org/project">
                      <include href="common.xml"/>
                      <deliverable id="web"><context idref="guide"/><output href="site"/>
                        <publication idref="html"><param name="nav-toc" value="full"/></publication></deliverable>
                      <deliverable id="print"><context idref="guide"/><output href="."/>
                        <publication transtype="pdf"><profile><ditaval href="../print.ditaval"/></profile></publication></deliverable>
                    </project>""",
            "json", """
                    {"includes": ["common.xml"], "deliverables": [
                      {"id": "web", "context": {"idref": "guide"}, "output": "site",
                       "publication": {"idref": "html", "params": [{"name": "nav-toc", "value": "full"}]}},
                      {"id": "print", "context": {"idref": "guide"}, "output": ".",
                       "publication": {"transtype": "pdf", "profiles": {"ditavals": ["../print.ditaval"]}}}]}""",
            "yaml", """
                    includes: [common.xml]
                    deliverables:
                      - id: web
                        context: {idref: guide}
                        output: site
                        publication: {idref: html, params: [{name: nav-toc, value: full}]}
                      - id: print
                        context: {idref: guide}
                        output: .
                        publication: {transtype: pdf, profiles: {ditavals: [../print.ditaval]}}
                    """);

    @TempDir
    Path root;

    private Folder folder() {
        return new Folder(root)
                .map("guide.ditamap", "<topicref href='a.dita'/>")
                .with("p/common.xml", """
                <project xmlns="https://www.dita-ot.org/project">
                  <context id="guide"><input href="../guide.ditamap"/><profile><ditaval href="../all.ditaval"/></profile></context>
                  <publication id="html" transtype="html5"><param name="args.css" path="my.css"/><param name="nav-toc" value="none"/></publication>
                </project>""");
    }

    private ProjectFile read(String file, String text) {
        return ProjectFile.read(folder().with(file, text).open().documents(), file, Location.of(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "json", "yaml"})
    void eachSyntaxGivesTheSameDeliverables(String syntax) {
        List<ProjectFile.Deliverable> all =
                read("p/project." + syntax, PROJECTS.get(syntax)).deliverables();

        assertThat(all)
                .extracting(each -> each.context().name() + " " + each.context().map() + " "
                        + each.context().filters() + " " + each.format() + " " + each.output())
                .containsExactly(
                        "guide guide.ditamap [all.ditaval] html5 site",
                        "print guide.ditamap [print.ditaval, all.ditaval] pdf ");
        assertThat(all.get(0).parameters()).isEqualTo(Map.of("args.css", "p/my.css", "nav-toc", "full"));
    }

    @Test
    void itsContextsAreFoundOrNamedInTheSettings() {
        Folder folder = folder().with("p/project.yaml", PROJECTS.get("yaml"));
        assertThat(folder.open().settings().contexts())
                .extracting(Context::name)
                .containsExactly("guide", "print");

        folder.with(
                "inlay.xml",
                "<inlay><context name='plain' map='guide.ditamap'/><project file='p/project.yaml'/></inlay>");
        assertThat(folder.open().settings().contexts())
                .extracting(Context::name)
                .containsExactly("plain", "guide", "print");
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> read("p/a.json", PROJECTS.get("json").replace("\"guide\"", "\"giude\"")))
                .hasMessageContaining("Did you mean 'guide'?");
        assertThatThrownBy(() -> read("p/a.json", "{\n\"deliverables\": ["))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("p/a.json:2:");
        assertThatThrownBy(() -> read("p/a.yaml", "a:\n - b\n c: d"))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("p/a.yaml:3:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "json", "yaml"})
    void aMisspeltFilterIsNotPassedOver(String syntax) {
        for (Map.Entry<String, String> slip :
                Map.of("profile", "profiel", "ditaval", "ditval").entrySet()) {
            String text = PROJECTS.get(syntax).replaceAll("(?<!\\.)" + slip.getKey(), slip.getValue());

            assertThatThrownBy(() -> read("p/project." + syntax, text))
                    .hasMessageContaining("cannot hold '" + slip.getValue());
        }
    }

    @Test
    void aFoundProjectFileThatCannotBeReadIsNamedUnlessItIsPartOfAnother() {
        Settings settings = folder().with("p/broken.yaml", "deliverables: [")
                .with("p/part.yaml", "deliverables: [{context: {idref: guide}, output: .}]")
                .with("p/whole.yaml", "includes: [common.xml, part.yaml]\ndeliverables: []")
                .open()
                .settings();

        assertThat(settings.contexts()).extracting(Context::name).containsExactly("guide");
        assertThat(settings.warnings())
                .map(warning -> warning.location().file())
                .containsExactly("p/broken.yaml");
    }

    @Test
    void damagedKnownErrorsAreReadOrRefused() {
        Random random = new Random(2);
        Message error = Message.of(ConfigRule.INVALID_SETTING, Location.of("a&b.dita"), "the <key> \"x\" is gone");
        Sources base = folder().open().documents().sources();
        Set<String> outcomes = new TreeSet<>();
        for (int run = 0; run < 1000; run++) {
            byte[] bytes = KnownErrors.record(List.of(error)).getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                Settings settings = DocRepo.open(
                                root, new OverlaySources(base, Map.of(KnownErrors.FILE, bytes), Set.of()))
                        .settings();
                outcomes.add(settings.apply(List.of(error)).isEmpty() ? "known" : "new");
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageStartingWith(KnownErrors.FILE);
                outcomes.add("refused");
            }
        }
        assertThat(outcomes).containsExactly("known", "new", "refused");
    }

    @Test
    void damagedFilesAreReadOrRefused() {
        Random random = new Random(1);
        Map<String, String> files = new TreeMap<>(
                Map.of(
                        "inlay.xml",
                        "<inlay version='1'><context name='a' map='guide.ditamap' filter='a.ditaval'/><rule id='a' severity='off'/><owner name='o' authors='*'/></inlay>"));
        PROJECTS.forEach((syntax, text) -> files.put("p/project." + syntax, text));
        Sources base = folder().open().documents().sources();
        int refused = 0;
        for (int run = 0; run < 2000; run++) {
            String file = List.copyOf(files.keySet()).get(run % files.size());
            StringBuilder text = new StringBuilder(files.get(file));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(4),
                        List.of("", "%", "../", "[", "}", "\"", "*", "&", ":", "\0", "null", "\n", "1")
                                .get(random.nextInt(13)));
            }
            try {
                DocRepo repo = DocRepo.open(
                        root,
                        new OverlaySources(base, Map.of(file, text.toString().getBytes(UTF_8)), Set.of()));
                assertThat(
                                file.equals("inlay.xml")
                                        ? repo.settings().contexts()
                                        : ProjectFile.read(repo.documents(), file, Location.of(file))
                                                .contexts())
                        .allMatch(context -> ContextNames.isSafe(context.name()));
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(200, 1900);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        xml  | <ditaval href=   | <ditaval herf=             | Did you mean 'href'?
        xml  | <ditaval href="../print.ditaval"/> | <ditaval>../print.ditaval</ditaval> | a ditaval names no file
        xml  | transtype="pdf"  | profile="../x.ditaval"     | has no attribute 'profile'
        xml  | idref="html"     | idfer="html"               | has no attribute 'idfer'
        xml  | <include         | <inclde                    | Did you mean 'include'?
        xml  | name="nav-toc"   | name="args.fliter"         | Did you mean 'args.filter'?
        xml  | <ditaval href="../print.ditaval"/> | ../print.ditaval | a profile cannot hold text
        json | "value"          | "vaule"                    | Did you mean 'value'?
        json | "name"           | "names"                    | cannot hold 'names'
        json | "deliverables"   | "deliverabels"             | cannot hold 'deliverabels'
        yaml | [../print.ditaval] | [{path: ../print.ditaval}] | cannot hold 'path'
        yaml | value: full      | value: [a, b]              | 'value' takes one value
        """)
    void aMisspeltKeyStopsTheRun(String syntax, String right, String wrong, String message) {
        assertThatThrownBy(
                        () -> read("p/project." + syntax, PROJECTS.get(syntax).replace(right, wrong)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFilterIsLostNeitherToARepeatedKeyNorToAWrongIndent() {
        String twice = """
            {"deliverables": [{"context": {"input": "../guide.ditamap",
              "profiles": {"ditavals": ["a.ditaval"]}, "profiles": {"ditavals": ["b.ditaval"]}}}]}""";
        String atTop = "profiles: &p {ditavals: [a.ditaval]}\ndeliverables: [{context: {input: ../guide.ditamap%s}}]";

        assertThatThrownBy(() -> read("p/a.json", twice))
                .hasMessageContainingAll("p/a.json:2:", "'profiles' stands twice");
        assertThatThrownBy(() -> read("p/a.yaml", atTop.formatted(""))).hasMessageContaining("cannot hold 'profiles'");
        assertThat(read("p/a.yaml", atTop.formatted(", profiles: *p")).contexts())
                .flatExtracting(Context::filters)
                .containsExactly("p/a.ditaval");
    }

    @ParameterizedTest
    @ValueSource(strings = {"file: x.ditaval", "path: x.ditaval", "href: 'file:x.ditaval'"})
    void aFilterMayBeAParameterOfAPublicationThatIsReferredToTwice(String value) {
        String project = """
        publications: [{id: a, params: [{name: args.filter, %s}]}, {id: b, idref: a}]
        deliverables: [{context: {input: ../guide.ditamap}, publication: {idref: b}}]
        """;

        assertThat(read("p/a.yaml", project.formatted(value)).contexts())
                .singleElement()
                .extracting(Context::filters)
                .isEqualTo(List.of("p/x.ditaval"));
        assertThatThrownBy(() -> read("p/a.yaml", project.formatted(value).replace("idref: a", "idref: b")))
                .hasMessageContaining("refers to itself");
    }

    @Test
    void aFoundProjectFileWhoseFiltersAreLostIsAnError() {
        Settings settings = folder().with("p/project.yaml", PROJECTS.get("yaml").replace("profiles", "profils"))
                .open()
                .settings();

        assertThat(settings.contexts()).isNotEmpty();
        assertThat(settings.warnings()).extracting(Message::severity).containsExactly(Severity.ERROR);
    }

    @Test
    void aSlipInDitaotrcStopsTheRun() {
        for (String name : List.of("args.fliter", "filter")) {
            Folder folder = new Folder(root).map("guide.ditamap", "").with(".ditaotrc", name + "=x.ditaval");

            assertThatThrownBy(() -> folder.open().settings().contexts())
                    .hasMessageContaining("Did you mean 'args.filter'?");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "args.filter = C:\\work\\f\\public.ditaval",
                "filter=public.ditaval\nargs.filter=f/${filter}",
                "dita.input.valfile=f/public.ditaval"
            })
    void discoveredContextsTakeTheFilterOfDitaotrc(String defaults) {
        Folder folder = new Folder(root)
                .map("guide.ditamap", "<topicref href='a.dita'/>")
                .with("f/public.ditaval", "<val/>")
                .with(".ditaotrc", defaults);

        assertThat(folder.open().settings().contexts())
                .singleElement()
                .extracting(Context::filters)
                .isEqualTo(List.of("f/public.ditaval"));
    }
}
