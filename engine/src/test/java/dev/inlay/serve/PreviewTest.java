package dev.inlay.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Folder;
import dev.inlay.rules.Call;
import dev.inlay.testing.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A writer's session in Chromium. The page is opened once, and all that follows comes from saves. */
class PreviewTest {
    private static final String PANEL = "document.querySelector('#inlay-preview')?.shadowRoot";

    @TempDir
    Path scratch;

    @Test
    void theOpenPageFollowsEditsErrorsStylesAndBranches() throws Exception {
        Folder docs = new Folder(scratch.resolve("docs"))
                .map("root.ditamap", "<topicref href='a.dita'/>")
                .topic("a.dita", "<p conref='lib.dita#t/p'/>")
                .topic("lib.dita", "<p id='p'>Restart the heron.</p>")
                .with("my.css", "h1 { color: rgb(1, 2, 3) }")
                .with(".gitignore", "target/")
                .with("inlay.xml", """
                        <inlay><context name='x' map='root.ditamap' owner='one'/><context name='y' map='root.ditamap' owner='two'/>
                        <publish css='my.css'/></inlay>""");
        try (Browser browser = Browser.start();
                Git git = Git.init()
                        .setDirectory(docs.root().toFile())
                        .setInitialBranch("main")
                        .call()) {
            ServerTest.commit(git);
            try (Server server = Server.start(
                    docs.open(), docs.root().resolve("target/preview"), 0, Call.plain(Map.of()), line -> {})) {
                browser.driver().get(server.address() + "x/a.html");
                browser.await(shows("Restart the heron."));

                git.checkout().setCreateBranch(true).setName("edit").call();
                docs.topic("lib.dita", "<p id='p'>Stop the &lt;b>heron.</p>");
                browser.await(shows("Stop the <b>heron."));
                browser.await(
                        PANEL + ".querySelector('.pending')?.textContent.includes(\"inlay accept 'lib.dita#t/p'\")");
                assertThat(browser.script("return " + PANEL + ".querySelector('b')"))
                        .isNull();

                docs.topic("a.dita", "<p conref='lib.dita#t/q'/>");
                browser.await(PANEL + ".querySelector('.errors')?.textContent.includes('a.dita:1:')");

                docs.topic("a.dita", "<p conref='lib.dita#t/p'/>").with("my.css", "h1 { color: rgb(4, 5, 6) }");
                browser.await(
                        "getComputedStyle(document.querySelector('h1') ?? document.documentElement).color === 'rgb(4, 5, 6)'");
                browser.await(PANEL + ".querySelector('.errors') === null");

                Files.move(docs.root().resolve("a.dita"), docs.root().resolve("b.dita"));
                docs.map("root.ditamap", "<topicref href='b.dita'/>");
                browser.await(shows("No such page"));

                git.add().addFilepattern(".").setUpdate(true).call();
                ServerTest.commit(git);
                git.checkout().setName("main").call();
                browser.await(shows("Restart the heron."));
                browser.await(PANEL + ".querySelector('details') === null");
            }
        }
    }

    private static String shows(String text) {
        return "document.body?.innerText.includes('" + text + "')";
    }
}
