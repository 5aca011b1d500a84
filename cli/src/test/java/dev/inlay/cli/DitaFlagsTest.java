package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DitaFlagsTest {
    @TempDir
    Path scratch;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void write() throws IOException {
        write("docs/root.ditamap", "<map><title>Guide</title><topicref href='a.dita'/></map>");
        write(
                "docs/a.dita",
                "<topic id='a'><title>A</title><body><p platform='x'>Xenon</p><p audience='y'>Yttrium</p><draft-comment>Zinc</draft-comment></body></topic>");
        write("elsewhere/x.ditaval", "<val><prop att='platform' val='x' action='exclude'/></val>");
        write("docs/y.ditaval", "<val><prop att='audience' val='y' action='exclude'/></val>");
        write("elsewhere/my.css", "p { color: teal }");
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(scratch.resolve(path).getParent());
        Files.writeString(scratch.resolve(path), text);
    }

    /** Runs a line in which {@code ~} stands for the scratch folder. */
    private int inlay(String line) {
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Map.of("HOME", scratch.resolve("home").toString(), "INLAY_PROGRESS", "off"),
                Stream.of(line.split(" ", -1))
                        .map(word -> word.replace("~", scratch.toString()))
                        .toArray(String[]::new));
    }

    @Test
    void filtersMayLieAnywhereAndAllApply() {
        assertThat(
                        inlay(
                                "--input=~/docs/root.ditamap --format=dita --output=~/out --filter=~/elsewhere/x.ditaval --args.filter=~/docs/y.ditaval"))
                .isZero();

        assertThat(scratch.resolve("out/a.dita")).content().contains("<title").doesNotContain("Xenon", "Yttrium");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-i ~/docs/root.ditamap -f dita -o ~/out --args.filter=~/elsewhere/x.ditaval --args.filter ~/docs/y.ditaval",
                "-i ~/docs/root.ditamap -f dita -o ~/out -Dargs.filter=~/elsewhere/x.ditaval;~/docs/y.ditaval",
                "-input ~/docs/root.ditamap -format dita -output ~/out -filter ~/elsewhere/x.ditaval -filter=~/docs/y.ditaval",
                "-i file://~/docs/root.ditamap -f dita -o ~/out --filter=file:~/elsewhere/x.ditaval --filter=file:~/docs/%79.ditaval"
            })
    void everySpellingOfTwoFiltersAppliesBoth(String line) {
        assertThat(inlay(line)).as(err::toString).isZero();
        assertThat(scratch.resolve("out/a.dita")).content().contains("<title").doesNotContain("Xenon", "Yttrium");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PUBLIC '-//OASIS//DTD DITA Topic//EN' 'C:\\Program Files\\dtd\\topic.dtd'",
                "PUBLIC \"-//OASIS//DTD DITA\n Topic//EN\"\n\"../my dtds/topic.dtd\" [<!ENTITY e 'x'>]",
                "PUBLIC '-//OASIS//DTD DITA Topic//EN'",
                "SYSTEM 'urn:oasis:names:tc:dita:topic.dtd'"
            })
    void aDoctypeMayNameItsDtdAsAnyEditorDoes(String id) throws IOException {
        write(
                "docs/a.dita",
                "<?editor?><!-- a --><!DOCTYPE topic " + id + "><topic id='a'><title>Argon</title></topic>");

        assertThat(inlay("-i ~/docs/root.ditamap -f dita -o ~/out"))
                .as(err::toString)
                .isZero();
        assertThat(scratch.resolve("out/a.dita")).content().contains("Argon");
    }

    @Test
    void aStyleSheetIsFoundBesideTheMapAndOneOnAnotherSiteIsNamed() throws IOException {
        write("docs/beside.css", "p { color: teal }");

        assertThat(inlay("-i ~/docs/root.ditamap -f html5 -o ~/out --args.css=beside.css"))
                .isZero();
        assertThat(scratch.resolve("out/a.html")).content().contains("beside.css");
        assertThat(inlay("-i ~/docs/root.ditamap -f html5 -o ~/out --args.css=https://example.org/far.css"))
                .isZero();
        assertThat(err.toString()).contains("--args.css is ignored");
    }

    @Test
    void aPropertyFileMayReferToOtherParameters() throws IOException {
        write("elsewhere/build.properties", """
                args.filter = ${shared}/x.ditaval;../docs/y.ditaval
                shared = ${args.input.dir}/../elsewhere
                args.xsl = ${dita.dir}/my.xsl
                """);

        assertThat(inlay("--propertyfile=~/elsewhere/build.properties -i ~/docs/root.ditamap -f dita -o ~/out"))
                .as(err::toString)
                .isZero();
        assertThat(scratch.resolve("out/a.dita")).content().contains("<title").doesNotContain("Xenon", "Yttrium");
    }

    @Test
    void damagedPropertyFilesAreReadOrRefused() throws IOException {
        Random random = new Random(1);
        List<String> scraps =
                List.of("", "\\", "\\u", "\\u0000", "${", "}", "${a}", "${args.input}", "=", ":", "\n", "file:", "%");
        int refused = 0;
        for (int run = 0; run < 1000; run++) {
            StringBuilder text =
                    new StringBuilder("a=x\nargs.input=${a}/m.ditamap\nargs.filter=${args.input.dir}/f.ditaval\n");
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), scraps.get(random.nextInt(scraps.size())));
            }
            write("fuzzed.properties", text.toString());
            try {
                PropertyFile.read(scratch.resolve("fuzzed.properties"), Map.of());
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 950);
    }

    @Test
    void withoutGitAProjectFindsFiltersOutsideItsFolder() throws IOException {
        write(
                "docs/project.yaml",
                "deliverables: [{context: {input: root.ditamap, profiles: {ditavals: [../elsewhere/x.ditaval]}}, output: ., publication: {transtype: dita}}]");

        assertThat(inlay("-p ~/docs/project.yaml -o ~/out")).as(err::toString).isZero();
        assertThat(scratch.resolve("out/a.dita")).content().contains("Yttrium").doesNotContain("Xenon");
    }

    @Test
    void stylesDraftsAndNavigationTakeEffectAndOthersAreNamed() throws IOException {
        assertThat(
                        inlay(
                                "-i ~/docs/root.ditamap -f html5 -o ~/out --args.cssroot=~/elsewhere -Dargs.css=my.css --args.copycss=yes --args.draft=yes --nav-toc none --args.ftr=f.xml -t ~/temp -v"))
                .isZero();

        assertThat(scratch.resolve("out/a.html"))
                .content()
                .contains("Zinc", "my.css")
                .doesNotContain("class=\"sidebar\"");
        try (Stream<Path> files = Files.walk(scratch.resolve("out"))) {
            assertThat(files.filter(file -> file.endsWith("my.css"))).hasSize(1);
        }
        assertThat(err.toString())
                .contains("--args.ftr is ignored. Use <publish footer=", "--temp is ignored")
                .doesNotContain("copycss");
        assertThat(out.toString()).contains("Wrote ", "a.html");
    }

    @Test
    void aPropertyFileGivesParametersAndFlagsWin() throws IOException {
        write(
                "docs/build.properties",
                "\uFEFFtranstype = pdf\r\nargs.input = root.ditamap\r\nargs.filter=..\\elsewhere\\x.ditaval \r\n");

        assertThat(inlay("--propertyfile=~/docs/build.properties -f dita -o ~/out"))
                .isZero();
        assertThat(scratch.resolve("out/a.dita")).content().contains("Yttrium").doesNotContain("Xenon");
    }

    @Test
    void aProjectBuildsEachDeliverableIntoItsFolder() throws IOException {
        write("docs/ci/project.yaml", """
                deliverables:
                  - {id: all, context: {input: ../root.ditamap}, output: all, publication: {transtype: dita}}
                  - {id: few, context: {input: ../root.ditamap, profiles: {ditavals: [../y.ditaval]}}, output: few, publication: {transtype: html5}}
                """);

        assertThat(inlay("--project=~/docs/ci/project.yaml --deliverable=few -o ~/out"))
                .as(err::toString)
                .isZero();
        assertThat(scratch.resolve("out/few/a.html"))
                .content()
                .contains("Xenon")
                .doesNotContain("Yttrium");
        assertThat(scratch.resolve("out/all")).doesNotExist();

        assertThat(inlay("-p ~/docs/ci/project.yaml -o ~/out")).isZero();
        assertThat(scratch.resolve("out/all/a.dita")).content().contains("Yttrium");
    }

    @Test
    void buildsThatShareAFolderKeepEachOthersFiles() throws IOException {
        write("docs/other.ditamap", "<map><title>Other</title><topicref href='b.dita'/></map>");
        write("docs/b.dita", "<topic id='b'><title>B</title></topic>");
        write("docs/project.yaml", """
                deliverables:
                  - {context: {input: root.ditamap}, output: ., publication: {transtype: pdf}}
                  - {context: {input: root.ditamap}, output: ., publication: {transtype: html5}}
                  - context: {input: root.ditamap, profiles: {ditavals: [y.ditaval]}}
                    output: .
                    publication: {transtype: pdf, params: [{name: args.output.base, value: Short guide}]}
                """);

        assertThat(inlay("-p ~/docs/project.yaml -o ~/out")).as(err::toString).isZero();
        assertThat(inlay("-i ~/docs/other.ditamap -f html5 -o ~/out")).isZero();
        assertThat(scratch.resolve("out").toFile().list()).contains("root.pdf", "Short guide.pdf", "a.html", "b.html");
    }

    @Test
    void aMisspeltFilterInAPropertyFileStopsTheRun() throws IOException {
        write("docs/build.properties", "args.filtre = y.ditaval");

        assertThat(inlay("--propertyfile=~/docs/build.properties -i ~/docs/root.ditamap -f dita -o ~/out"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("Did you mean 'args.filter'?");
    }

    @Test
    void aProjectCannotWriteOutsideTheOutputFolder() throws IOException {
        write(
                "docs/project.yaml",
                "deliverables: [{context: {input: root.ditamap}, output: a/../../up, publication: {transtype: dita}}]");

        assertThat(inlay("-p ~/docs/project.yaml -o ~/out")).isEqualTo(1);
        assertThat(scratch.resolve("up")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "build -C ~/docs -f html",
                "report -C ~/docs",
                "serve -C ~/docs --port 0",
                "-i ~/docs/root.ditamap -f pdf -o ~/docs/target",
                "-i ~/docs/root.ditamap -f dita -o ~/docs/out",
                "-p ~/docs/project.yaml -o ~/docs"
            })
    @Timeout(120) // Were it not refused, the server would run on.
    void aCommittedLinkCannotTurnTheOutputElsewhere(String line) throws IOException {
        write("docs/project.yaml", "deliverables: [{context: {input: root.ditamap}, output: target/a}]");
        Path outside = Files.createDirectories(scratch.resolve("outside"));
        Path git = Files.createDirectories(scratch.resolve("docs/.git"));
        Files.createSymbolicLink(scratch.resolve("docs/target"), outside);
        Files.createSymbolicLink(scratch.resolve("docs/out"), git);

        assertThat(inlay(line)).isEqualTo(2);
        assertThat(err.toString()).contains("Remove the symbolic link");
        assertThat(outside).isEmptyDirectory();
        assertThat(git).isEmptyDirectory();
    }

    @Test
    void anErrorInTheContentExitsWithOneAndStillWrites() throws IOException {
        write("docs/a.dita", "<topic id='a'><title>A</title><body>\n<p conref='gone.dita#t/p'/></body></topic>");

        assertThat(inlay("-i ~/docs/root.ditamap -f dita -o ~/out")).isEqualTo(1);
        assertThat(err.toString()).startsWith("a.dita:2:1: error: ");
        assertThat(scratch.resolve("out/a.dita")).exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "biuld | Did you mean 'build'?",
                "install org.lwdita | has no plug-ins",
                "build -C ~/docs --with ~/gone.jar | there is no file",
                "-i ~/docs/y.ditaval -f dita | neither a map nor a topic",
                "-i ~/docs/root.ditamap -f dita --deliverable=a | Add --project",
                "-i ~/docs/root.ditamap -f dita --args.other --args.filter=~/docs/y.ditaval | needs a value",
                "-i ~/docs/root.ditamap -f pdf -o ~/out --args.output.base=../up | without a folder",
                "--nonsense | unknown option",
                "build --contxt a | Did you mean '--context'?",
                "build -C ~/nowhere | there is no folder",
                "build -C ~/elsewhere | there is no DITA map",
                "-C ~/docs build --context rot | Did you mean 'root'?",
                "build -C ~/docs --shard 3/2 | is not a shard",
                "-f pdf build -C ~/docs | before a command",
                "-f dita -o build | -i MAP",
                "-i ~/docs/root.ditamap | no format",
                "-i ~/docs/root.ditamap -f htm | Did you mean 'html'?",
                "-i ~/docs/rot.ditamap -f dita | Did you mean 'root.ditamap'?",
                "-i ~/docs/root.ditamap -f dita --filtre=x | Did you mean '--filter'?",
                "-i ~/docs/root.ditamap -f dita --filter=~/gone.ditaval | there is no file",
                "-i ~/docs/root.ditamap -f dita --args.draft=maybe | yes, no",
                "-i ~/docs/root.ditamap -f dita -o ~/docs | holds the doc repo"
            })
    void aWrongCallExitsWithTwoAndSaysWhy(String line, String text) {
        assertThat(inlay(line)).isEqualTo(2);
        assertThat(err.toString()).startsWith("error: ").contains(text).doesNotContain("\tat ");
    }

    @Test
    void helpAndCompletionKnowEveryCommand() {
        List<String> names = Main.commands().stream().map(Main::name).toList();
        for (String name : names) {
            assertThat(inlay(name + " --help")).isZero();
            assertThat(out.toString()).contains("Usage: inlay " + name);
        }
        assertThat(inlay("help build")).isZero();
        assertThat(inlay("version")).isZero();
        assertThat(inlay("completion")).isZero();
        assertThat(out.toString())
                .contains(names.stream().map(name -> "_picocli_inlay_" + name).toList());
    }

    @Test
    void ofSeveralPropertyFilesTheFirstWins() throws IOException {
        write("elsewhere/first.properties", "args.filter=x.ditaval");
        write("docs/second.properties", "args.filter=y.ditaval\ntranstype=dita");

        assertThat(
                        inlay(
                                "--propertyfile=~/elsewhere/first.properties --propertyfile=~/docs/second.properties -i ~/docs/root.ditamap -o ~/out"))
                .isZero();
        assertThat(scratch.resolve("out/a.dita")).content().contains("Yttrium").doesNotContain("Xenon");
    }

    @Test
    void theFiltersDeprecatedNameWorksAndAnInventedOneIsRefused() throws IOException {
        write("old.properties", "dita.input.valfile=docs/y.ditaval");
        write("invented.properties", "filter=docs/y.ditaval");

        for (String flag : List.of("--propertyfile=~/old.properties", "-Ddita.input.valfile=~/docs/y.ditaval")) {
            assertThat(inlay("-i ~/docs/root.ditamap -f dita -o ~/out " + flag)).isZero();
            assertThat(scratch.resolve("out/a.dita"))
                    .content()
                    .contains("Xenon")
                    .doesNotContain("Yttrium");
        }
        assertThat(inlay("-i ~/docs/root.ditamap -f dita -o ~/out --propertyfile=~/invented.properties"))
                .isEqualTo(2);
    }

    @Test
    void ditaotrcGivesTheFilterOfABuildThatNamesNone() throws IOException {
        write("home/.ditaotrc", "args.filter=../elsewhere/x.ditaval");
        write("docs/p.yaml", """
        deliverables:
          - {output: none, context: {input: root.ditamap}, publication: {transtype: dita}}
          - {output: own, context: {input: root.ditamap, profiles: {ditavals: [y.ditaval]}}, publication: {transtype: dita}}
        """);

        assertThat(inlay("-i ~/docs/root.ditamap -f dita -o ~/out")).isZero();
        assertThat(inlay("-i ~/docs/root.ditamap -f dita -o ~/flag --filter=~/docs/y.ditaval"))
                .isZero();
        assertThat(inlay("--project=~/docs/p.yaml -o ~/project"))
                .as(err::toString)
                .isZero();

        assertThat(List.of("out", "project/none"))
                .allSatisfy(folder -> assertThat(scratch.resolve(folder + "/a.dita"))
                        .content()
                        .contains("Yttrium")
                        .doesNotContain("Xenon"));
        assertThat(List.of("flag", "project/own"))
                .allSatisfy(folder -> assertThat(scratch.resolve(folder + "/a.dita"))
                        .content()
                        .contains("Xenon")
                        .doesNotContain("Yttrium"));
    }

    @Test
    void eachFormatIsBuiltAndHtmlIsKeptFromJekyll() {
        assertThat(inlay("-i ~/docs/root.ditamap -f html5 -f dita -o ~/out")).isZero();
        assertThat(inlay("build -C ~/docs -f html -o ~/site")).isZero();

        assertThat(List.of("out/a.html", "out/a.dita", "out/.nojekyll", "site/.nojekyll"))
                .allSatisfy(file -> assertThat(scratch.resolve(file)).exists());
    }
}
