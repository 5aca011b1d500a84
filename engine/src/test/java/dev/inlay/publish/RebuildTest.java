package dev.inlay.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildTest {
    @TempDir
    Path repo;

    @TempDir
    Path site;

    private static String shared(String words) {
        return "<topic id='s'><title>Shared</title><body><p id='p'>" + words + "</p></body></topic>";
    }

    private void twoTopics() {
        Built.write(
                Built.topic(repo, "site-url='https://example.org'", "<p conref='shared.dita#s/p'/>"),
                "shared.dita",
                shared("Old"),
                "u.dita",
                "<topic id='u'><title>Unreached</title></topic>",
                "m.ditamap",
                "<map><topicref href='u.dita'/><topicref href='t.dita'/></map>");
    }

    @Test
    void writesOnlyWhatAnEditReaches() {
        twoTopics();
        Built.of(repo, site, Format.HTML, Format.PDF);
        assertThat(Built.of(repo, site, Format.HTML, Format.PDF).written()).isEmpty();
        Built.write(repo, "shared.dita", shared("New"));
        assertThat(Built.of(repo, site, Format.HTML, Format.PDF).written())
                .containsExactlyInAnyOrder(
                        "c/t.html",
                        "c/_inlay/search/text-0.js",
                        "c/_inlay/search/terms-0.js",
                        "c/_inlay/search/words-0.js",
                        "c/m.pdf");
    }

    @Test
    void onePageAloneHasTheSameBytes() {
        twoTopics();
        Built built = Built.of(repo, site, Format.HTML);
        Publisher publisher = Publisher.start(DocRepo.open(repo), Set.of(Format.HTML), Map.of());
        assertThat(new String(
                        publisher.page(built.publications().get(0), "t.html").orElseThrow(), UTF_8))
                .isEqualTo(built.text("c/t.html"));
    }

    @Test
    void aChangeToAnImportedStylesheetRemakesThePages() {
        String start = "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>";
        Built.write(
                Built.topic(repo, "html-stylesheet='style/a.xsl'", "<p/>"),
                "style/a.xsl",
                start + "<xsl:import href='inlay:/html/html.xsl'/><xsl:import href='b.xsl'/></xsl:stylesheet>");
        for (String word : List.of("First", "Second")) {
            Built.write(
                    repo,
                    "style/b.xsl",
                    start + "<xsl:template match='p'>" + word + "</xsl:template></xsl:stylesheet>");
            assertThat(Built.of(repo, site, Format.HTML).text("c/t.html")).contains(word, "masthead");
        }
    }

    @Test
    void anySeriesOfChangesGivesTheBytesOfACleanBuild(@TempDir Path clean) throws IOException {
        Random random = new Random(7);
        Built.write(
                Built.topic(repo, "", ""),
                "shared.dita",
                shared("Start"),
                "a.svg",
                "<svg xmlns='http://www.w3.org/2000/svg'/>");
        Publisher publisher = Publisher.start(DocRepo.open(repo), Set.of(Format.HTML), Map.of());
        List<String> topics = new ArrayList<>(List.of("t.dita"));
        for (int step = 0; step < 40; step++) {
            String some = topics.get(random.nextInt(topics.size()));
            String body = List.of(
                            "<p conref='shared.dita#s/p'/>",
                            "<p><xref href='" + some + "'/></p>",
                            "<p><indexterm>term" + step + "</indexterm></p>",
                            "<image href='a.svg'/>",
                            "<pre outputclass='language-awk'>x</pre>")
                    .get(random.nextInt(5));
            String topic = "<topic id='t'><title>Title " + step + "</title><shortdesc>About " + step
                    + "</shortdesc><body>" + body + "</body></topic>";
            switch (random.nextInt(7)) {
                case 0 -> Built.write(repo, "shared.dita", shared("Step " + step));
                case 1 -> Built.write(repo, some, topic);
                case 2 -> Collections.shuffle(topics, random);
                case 3 -> Files.deleteIfExists(repo.resolve(topics.size() > 1 && topics.remove(some) ? some : "none"));
                case 4 ->
                    Built.write(
                            repo,
                            "inlay.xml",
                            "<inlay><context name='c' map='m.ditamap'/><publish "
                                    + List.of(
                                                    "color='#a00'",
                                                    "site-url='https://example.org'",
                                                    "footer='F'",
                                                    "review='true'")
                                            .get(random.nextInt(4))
                                    + "/></inlay>");
                default -> {
                    topics.add(step + ".dita");
                    Built.write(repo, step + ".dita", topic);
                }
            }
            Built.write(
                    repo,
                    "m.ditamap",
                    "<map>"
                            + topics.stream()
                                    .map(name -> "<topicref href='" + name + "'/>")
                                    .collect(Collectors.joining())
                            + "</map>");
            DocRepo docs = DocRepo.open(repo);
            assertThat(Built.of(docs, publisher.again(docs), site, Format.HTML).contents())
                    .as("step " + step)
                    .isEqualTo(Built.of(docs, publisher.again(docs), clean.resolve("" + step), Format.HTML)
                            .contents());
        }
    }

    @Test
    void aChangedReusedParagraphPutsItsTopicFirstInTheFeed() throws GitAPIException {
        twoTopics();
        try (Git git = Git.init().setDirectory(repo.toFile()).call()) {
            for (String day : List.of("2024-01-01", "2024-02-02")) {
                Built.write(repo, "shared.dita", shared(day));
                commit(git, day);
            }
        }
        assertThat(Built.of(repo, site, Format.HTML).text("c/feed.xml"))
                .containsSubsequence(
                        "<title>Topic</title>",
                        "<updated>2024-02-02T00:00:00Z",
                        "<title>Unreached</title>",
                        "<updated>2024-01-01T00:00:00Z");
    }

    @Test
    void contentThatContextsShareGivesTheBytesOfAWholePage() {
        Built.write(
                Built.topic(
                        repo,
                        "",
                        "<p>For all</p><p product='b'>Für B</p><pre outputclass='language-xml'>&lt;\"></pre>"),
                "inlay.xml",
                "<inlay><context name='a' map='m.ditamap' filter='a.ditaval'/><context name='b' map='m.ditamap'/><context name='c' map='c.ditamap'/></inlay>",
                "a.ditaval",
                "<val><prop att='product' action='exclude'/></val>",
                "c.ditamap",
                "<map><title>Ünlike &lt;\"></title><topicref href='t.dita'/></map>");
        Built built = Built.of(repo, site, Format.HTML);
        Publisher publisher = Publisher.start(DocRepo.open(repo), Set.of(Format.HTML), Map.of());
        assertThat(built.publications())
                .hasSize(3)
                .allSatisfy(publication -> assertThat(
                                built.text(publication.context().name() + "/t.html"))
                        .isEqualTo(
                                new String(publisher.page(publication, "t.html").orElseThrow(), UTF_8)));
        assertThat(built.text("a/t.html")).doesNotContain("Für B");
        assertThat(built.text("c/t.html")).contains("Für B", "Ünlike");
    }

    @Test
    void anEditToSharedTextDatesOnlyThePagesThatReadIt() throws GitAPIException {
        Built.write(
                Built.topic(repo, "site-url='https://example.org'", "<p conref='shared.dita#s/a'/>"),
                "u.dita",
                "<topic id='u'><title>Nested</title><body><p conref='shared.dita#s/b'/></body></topic>",
                "v.dita",
                "<topic id='v'><title>Keyed</title><body><p><keyword keyref='name'/></p></body></topic>");
        List<List<String>> days = List.of(List.of("01", "A", "C"), List.of("02", "A", "C2"), List.of("03", "A3", "C2"));
        try (Git git = Git.init().setDirectory(repo.toFile()).call()) {
            for (List<String> day : days) {
                Built.write(
                        repo,
                        "shared.dita",
                        "<topic id='s'><title>Shared</title><body><p id='a'>" + day.get(1)
                                + "</p><p id='b'><ph conref='#s/c'/></p><p><ph id='c'>" + day.get(2)
                                + "</ph></p></body></topic>",
                        "m.ditamap",
                        "<map><title>Day " + day.get(0)
                                + "</title><keydef keys='name'><topicmeta><keywords><keyword>Tern</keyword></keywords></topicmeta></keydef><topicref href='v.dita'/><topicref href='u.dita'/><topicref href='t.dita'/></map>");
                commit(git, "2024-01-" + day.get(0));
            }
        }
        assertThat(Built.of(repo, site, Format.HTML).text("c/feed.xml"))
                .containsSubsequence(
                        "<title>Topic</title>",
                        "<updated>2024-01-03",
                        "<title>Nested</title>",
                        "<updated>2024-01-02",
                        "<title>Keyed</title>",
                        "<updated>2024-01-01");
    }

    private static void commit(Git git, String day) throws GitAPIException {
        PersonIdent team =
                new PersonIdent("Docs team", "docs@example.org", Instant.parse(day + "T00:00:00Z"), ZoneOffset.UTC);
        git.add().addFilepattern(".").call();
        git.commit()
                .setMessage(day)
                .setAuthor(team)
                .setCommitter(team)
                .setSign(false)
                .call();
    }
}
