package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands print for programs. */
class JsonFlagTest {
    @TempDir
    Path root;

    @BeforeEach
    void write() throws Exception {
        Files.writeString(root.resolve("m.ditamap"), "<map><title>M</title><topicref href='a b.dita'/></map>");
        topic("<p id='p'>Old.</p>");
        Files.writeString(root.resolve("inlay.xml"), """
                <inlay><context name='x' map='m.ditamap' owner='one'/><context name='y' map='m.ditamap' owner='two'/></inlay>""");
        for (String git :
                List.of("init -q -b main", "add -A", "-c user.name=W -c user.email=w@example.org commit -qm Start")) {
            Process process = new ProcessBuilder(("git " + git).split(" ", -1))
                    .directory(root.toFile())
                    .start();
            assertThat(process.waitFor()).isZero();
        }
    }

    private void topic(String body) throws Exception {
        Files.writeString(
                root.resolve("a b.dita"), "<topic id='t'><title>T</title><body>\n" + body + "\n</body></topic>\n");
    }

    private String run(int exit, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all =
                Stream.concat(Stream.of(args), Stream.of("-C", root.toString())).toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), Map.of(), all))
                .as("%s", err)
                .isEqualTo(exit);
        return out.toString();
    }

    private JsonObject json(int exit, String... args) {
        return JsonParser.parseString(run(exit, args)).getAsJsonObject();
    }

    private static List<String> each(JsonObject answer, String list, String field) {
        return answer.getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(entry -> entry.get(field).getAsString())
                .toList();
    }

    @Test
    void everyCommandButTheLanguageServerHasTheFlag() {
        assertThat(Main.commandLine(Map.of(), List.of()).getSubcommands())
                .allSatisfy(
                        (name, command) -> assertThat(command.getCommandSpec().findOption("--json") != null)
                                .as(name)
                                .isEqualTo(!name.equals("lsp")));
    }

    @Test
    void aBuildListsItsMessagesAndFolders() throws Exception {
        topic("<p><ph keyref='\"&lt;b>'/></p>");

        JsonObject answer = json(1, "build", "-f", "dita", "--context", "x", "--json");

        assertThat(each(answer, "messages", "message")).contains("the key '\"<b>' is not defined");
        assertThat(each(answer, "messages", "line")).containsOnly("2");
        assertThat(each(answer, "folders", "path")).anyMatch(path -> path.endsWith("x"));
    }

    @Test
    void anOperationListsItsFilesAndWritesThemUnlessItIsADryRun() {
        JsonObject dry = json(0, "move", "a b.dita", "c.dita", "--dry-run", "--json");
        assertThat(each(dry, "files", "diff"))
                .anyMatch(diff -> diff.contains("+<map><title>M</title><topicref href='c.dita'/>"));
        assertThat(root.resolve("c.dita")).doesNotExist();

        JsonObject done = json(0, "move", "a b.dita", "c.dita", "--json");
        assertThat(each(done, "files", "file")).containsExactly("a b.dita", "c.dita", "m.ditamap");
        assertThat(each(done, "files", "change")).containsExactly("deleted", "added", "changed");
        assertThat(root.resolve("c.dita")).exists();
    }

    @Test
    void oxygenGetsOneLinkedMessageOfFiveLinesForEachFinding() throws Exception {
        topic("<p id='p'>New words.</p>");

        assertThat(run(1, "check", "--format", "oxygen", "--as", "one").lines())
                .satisfiesExactly(
                        type -> assertThat(type).isEqualTo("Type: E"),
                        file -> assertThat(file).isEqualTo("SystemID: " + root.toUri() + "a%20b.dita"),
                        line -> assertThat(line).isEqualTo("Line: 2"),
                        column -> assertThat(column).isEqualTo("Column: 1"),
                        text -> assertThat(text).startsWith("Description: the edit to a b.dita#t reaches 2 uses"));

        assertThat(each(json(0, "accept", "--all", "--why", "Right", "--json"), "files", "change"))
                .containsOnly("added");
        assertThat(run(0, "check", "--format", "oxygen")).isEmpty();
    }
}
