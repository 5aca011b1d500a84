package dev.inlay.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.config.Folder;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.uses.DocSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
    private static final Init.Options PLAIN = new Init.Options(false, false, null);

    @TempDir
    Path root;

    private Folder manual() {
        return new Folder(root)
                .map(
                        "guide.ditamap",
                        "<topicref href='a.dita'/><topicref href='b.dita'><ditavalref href='branch.ditaval'/></topicref>")
                .map("R&D notes.ditamap", "<topicref href='b.dita'/>")
                .topic("a.dita", "<p platform='linux'>L</p><p platform='solaris'>S</p>")
                .topic("b.dita", "<p>B</p>")
                .with("linux.ditaval", "<val><prop att='platform' val='solaris' action='exclude'/></val>")
                .with("solaris.ditaval", "<val><prop att='platform' val='linux' action='exclude'/></val>")
                .with("branch.ditaval", "<val><prop att='platform' val='linux' action='exclude'/></val>");
    }

    private List<Message> messages() {
        DocRepo repo = DocRepo.open(root);
        return repo.settings()
                .apply(DocSet.resolve(repo, repo.settings().contexts()).messages());
    }

    @Test
    void anEmptyFolderGetsADocSetThatBuildsClean() throws IOException {
        Init.run(root, PLAIN);

        assertThat(DocRepo.open(root).settings().declaredContexts())
                .extracting(Context::name)
                .containsExactly("linux", "windows");
        assertThat(messages()).isEmpty();
        assertThat(Files.readAllLines(root.resolve("pom.xml")))
                .hasSizeLessThanOrEqualTo(20)
                .noneMatch(line -> line.contains("@"));
    }

    @Test
    void mapsGetTheFiltersThatChangeThemAndTheirOwners() throws IOException {
        manual().with(".github/CODEOWNERS", "* @org/docs\nlinux.ditaval @org/linux\n");
        Init.run(root, PLAIN);

        assertThat(DocRepo.open(root).settings().declaredContexts())
                .map(context -> context.name() + ": " + context.map() + " " + context.filters() + " " + context.owner())
                .containsExactly(
                        "R-D-notes: R&D notes.ditamap [] @org/docs",
                        "linux: guide.ditamap [linux.ditaval] @org/linux",
                        "solaris: guide.ditamap [solaris.ditaval] @org/docs");
    }

    @Test
    void aFirstLookAtManyContextsEndsEarly() {
        Folder folder = manual().topic("b.dita", "<p conref='gone.dita#t/p'/>");
        for (int i = 0; i < 8; i++) {
            folder.map("more" + i + ".ditamap", "<topicref href='a.dita'/>");
        }

        PresentErrors.Found found = PresentErrors.inContent(DocRepo.open(root), 2);

        assertThat(found.contexts()).isEqualTo(4);
        assertThat(found.messages()).singleElement().asString().contains("gone.dita");
        assertThat(PresentErrors.inContent(DocRepo.open(root)).contexts()).isEqualTo(10);
    }

    @Test
    void progressCountsTheContexts() throws IOException {
        manual();
        List<String> tasks = new CopyOnWriteArrayList<>();
        Init.run(root, PLAIN, (task, done, total) -> tasks.add(task));

        assertThat(tasks)
                .containsExactly(
                        "Looking for maps and filters",
                        "Resolved 1 of 3 contexts",
                        "Resolved 2 of 3 contexts",
                        "Resolved 3 of 3 contexts");
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Folder folder = manual().with("inlay.xml", "<inlay/>");
        List<String> mine = List.of("pom.xml", ".gitignore", ".gitlab-ci.yml", ".inlay/inlay.xsd");
        mine.forEach(file -> folder.with(file, "mine"));

        assertThat(Init.run(root, new Init.Options(true, false, Init.Host.GITLAB)))
                .anyMatch(line -> line.contains("include:"))
                .anyMatch(line -> line.contains("inlay-maven-plugin"));
        mine.forEach(file -> assertThat(root.resolve(file)).hasContent("mine"));
        assertThat(root.resolve("inlay.xml")).hasContent("<inlay/>");
        assertThat(root.resolve(".gitlab/inlay.yml")).exists();
    }

    @Test
    void knownErrorsPassAndNewOnesFail() throws IOException {
        Folder folder = manual().topic("b.dita", "<p conref='gone.dita#t/p'/>");
        Init.run(root, PLAIN);
        assertThat(messages()).hasSize(1);

        Init.run(root, new Init.Options(true, false, null));
        assertThat(messages()).isEmpty();

        folder.topic("b.dita", "\n\n<p conref='gone.dita#t/p'/><p conref='other.dita#t/p'/>");
        assertThat(messages())
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("other.dita");
    }

    @Test
    void aHookWithoutGitIsRefusedBeforeAnythingIsWritten() {
        assertThatThrownBy(() -> Init.run(root, new Init.Options(false, true, null)))
                .hasMessageContaining("git init");
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void newSettingsGuardOtherTeamsAndCodeOwnersGetsEachTeamsLineOnce() throws IOException {
        manual().with("CODEOWNERS", "* @org/docs\r\nlinux.ditaval @org/linux");
        Init.run(root, new Init.Options(false, false, Init.Host.GITLAB));
        Init.run(root, new Init.Options(false, false, Init.Host.GITLAB));
        assertThat(DocRepo.open(root).settings().severities())
                .containsOnly(Map.entry("others-text", Severity.ERROR), Map.entry("broken-link", Severity.ERROR));
        assertThat(Files.readString(root.resolve("CODEOWNERS")))
                .startsWith("* @org/docs\r\nlinux.ditaval @org/linux\r\n")
                .containsOnlyOnce("[Inlay decisions]")
                .endsWith("/.inlay/decisions/org.linux/ @org/linux\r\n");
    }
}
