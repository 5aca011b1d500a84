package dev.inlay.rules.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.inlay.config.DocRepo;
import dev.inlay.rules.Check;
import dev.inlay.rules.Desk;
import dev.inlay.rules.Outcome;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
    private static final String HOSTILE = "``` @everyone &lt;script>alert(1)&lt;/script> [x](y) 100% {0}";

    @TempDir
    Path folder;

    /** A doc repo in a subfolder, with one edit that has no decision. */
    private Outcome outcome() {
        Desk desk = Desk.of(
                folder,
                "docs/inlay.xml",
                "<inlay><context name='a' map='m.ditamap' owner='@org/a'/><context name='b' map='m.ditamap' owner='b'/></inlay>",
                "docs/m.ditamap",
                "<map><topicref href='it&apos;s,%20t.dita'/></map>",
                "docs/it's, t.dita",
                "<topic id='t'><title>T</title>\n<body><p>Old</p></body></topic>");
        desk.edit("docs/it's, t.dita", "Old", HOSTILE);
        return Check.run(DocRepo.open(folder.resolve("docs")), desk.call());
    }

    @Test
    void jsonHasTheChangesAndFindings() {
        JsonObject json = JsonParser.parseString(Format.JSON.write(outcome())).getAsJsonObject();
        assertThat(json.keySet()).containsExactly("changes", "findings");
        assertThat(json.get("changes"))
                .isEqualTo(JsonParser.parseString(
                        "[{unit: \"it's, t.dita#t\", contexts: [a, b], topics: [\"it's, t.dita\"]}]"));
        JsonObject finding = json.getAsJsonArray("findings").get(0).getAsJsonObject();
        assertThat(finding.remove("message").getAsString()).contains("inlay accept 'it'\\''s, t.dita#t'");
        assertThat(finding)
                .isEqualTo(
                        JsonParser.parseString(
                                "{rule: 'undecided-change', severity: error, unit: \"it's, t.dita#t\", contexts: [a, b], file: \"it's, t.dita\", line: 2}"));
    }

    @Test
    void annotationsHavePathsFromTheTopOfTheWorkTreeAndTheirToolsEscapes() {
        Outcome outcome = outcome();
        assertThat(Format.GITHUB.write(outcome).lines())
                .hasSize(3)
                .element(1)
                .asString()
                .startsWith("::error file=docs/it's%2C t.dita,line=2,title=undecided-change::the edit")
                .contains("100%25", "%0A");
        JsonObject issue = JsonParser.parseString(Format.GITLAB.write(outcome))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(issue.keySet()).containsExactly("description", "check_name", "fingerprint", "severity", "location");
        assertThat(issue.get("location"))
                .isEqualTo(JsonParser.parseString("{path: \"docs/it's, t.dita\", lines: {begin: 2}}"));
        assertThat(Format.SARIF.write(outcome))
                .contains("\"uri\": \"docs/it's,%20t.dita\"", "\"startLine\": 2", "{{0}}", "\"level\": \"error\"");
    }

    @Test
    void aWritersTextStaysTextInTheCommentAndOnThePage() {
        Outcome outcome = outcome();
        String comment =
                HtmlRenderer.builder().build().render(Parser.builder().build().parse(Format.MARKDOWN.write(outcome)));
        assertThat(comment).contains("&lt;script&gt;");
        assertThat(comment.replaceAll("(?s)<code.*?</code>", "")).doesNotContain("everyone", "script", "href");
        assertThat(Format.HTML.write(outcome))
                .contains("<del>Old</del>", "&lt;script&gt;", "<strong>a</strong> (@org/a): 1 topic")
                .doesNotContain("<script");
    }

    @Test
    void theCommentAsksTheOwnersThatADecisionReachesForTheirReview() {
        Desk desk = Desk.twins(folder, "t.dita", "<p>Old</p>")
                .edit("inlay.xml", "owner='a'", "owner='@org/a'")
                .commit()
                .edit("t.dita", "Old", "New");
        desk.accept();
        assertThat(Format.MARKDOWN.write(desk.check()))
                .contains("**Please review:** @org/a, `b`.", "accepted (Intended)");
    }

    @Test
    void aLargeChangeStaysUnderTheSizeOfAComment() {
        Desk desk = Desk.twins(
                folder,
                "t.dita",
                IntStream.range(0, 400)
                        .mapToObj(i -> "<p conref='s.dita#s/p" + i + "'/>")
                        .collect(Collectors.joining()),
                "s.dita",
                IntStream.range(0, 400)
                        .mapToObj(i -> "<p id='p" + i + "'>old</p>")
                        .collect(Collectors.joining("\n")));
        String comment = Format.MARKDOWN.write(
                desk.edit("s.dita", "old", "新".repeat(100)).check());
        assertThat(comment.getBytes(UTF_8).length).isBetween(50_000, 65_535);
        assertThat(comment).contains("400 errors").containsPattern("\\d+ more do not fit");
    }
}
