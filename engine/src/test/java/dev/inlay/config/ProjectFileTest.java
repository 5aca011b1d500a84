package dev.inlay.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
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
                        "print guide.ditamap [all.ditaval, print.ditaval] pdf ");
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
}
