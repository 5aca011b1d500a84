package dev.inlay.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.config.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Runs the shell steps of the hook and the workflows, with stand-ins for the tools that note how they were called. */
class WorkflowTest {
    private static final String DOCS = "it's \"the\" docs";
    private static final String REACH = "<!-- inlay check -->\n/close $(false) `x`\n";

    @TempDir
    Path scratch;

    private final Map<String, String> environment = new HashMap<>();
    private Path top;

    @BeforeEach
    void init() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        top = scratch.resolve("repo");
        Git.init().setDirectory(top.toFile()).call().close();
        Init.run(top.resolve(DOCS), new Init.Options(false, true, Init.Host.GITHUB));
        Init.run(top.resolve(DOCS), new Init.Options(false, false, Init.Host.GITLAB));
        tool(
                "mvn",
                "for a; do case $a in -Dinlay.outputFile=*) printf %s \"$REACH\" > \"${a#*=}\"; exit 1;; esac; done");
        tool("gh", "case \"$*\" in *--paginate*) printf %s \"$EARLIER\";; *) cat reach.md >> \"$CALLS\";; esac");
        tool("curl", "cat >> \"$CALLS\"");
        environment.putAll(Map.of(
                "PATH",
                scratch.resolve("bin") + ":/usr/bin:/bin",
                "CALLS",
                scratch.resolve("calls").toString(),
                "REACH",
                REACH));
    }

    @Test
    void theHookChecksTheDocRepoAndPassesItsResultOn() throws Exception {
        tool("inlay", "exit 1");

        assertThat(run(".git/hooks/pre-commit")).isEqualTo(1);
        assertThat(calls()).isEqualTo("inlay in repo: [check] [-C] [./" + DOCS + "]\n");
    }

    @Test
    void onGitHubAFailingCheckIsCommentedOnceAndTheSiteIsPublic() throws Exception {
        Object workflow = yaml(".github/workflows/inlay.yml");
        Path temp = Files.createDirectory(scratch.resolve("temp"));
        environment.putAll(Map.of(
                "DOCS",
                at(workflow, "env", "DOCS"),
                "RUNNER_TEMP",
                temp.toString(),
                "GITHUB_STEP_SUMMARY",
                temp + "/summary",
                "GITHUB_REPOSITORY",
                "org/docs",
                "NUMBER",
                "7",
                "CAN_WRITE",
                "false"));
        String comment = at(workflow, "jobs", "check", "steps", 3, "run");

        assertThat(run(at(workflow, "jobs", "check", "steps", 2, "run"))).isEqualTo(1);
        assertThat(calls()).startsWith("mvn in " + DOCS + ": [-B] [inlay:check] [-Dinlay.format=markdown]");

        assertThat(run(comment)).isZero();
        assertThat(calls()).isEmpty();
        assertThat(temp.resolve("summary")).hasContent(REACH);

        environment.put("CAN_WRITE", "true");
        assertThat(run(comment)).isZero();
        assertThat(calls()).contains("[POST] [repos/org/docs/issues/7/comments]", REACH);

        environment.put("EARLIER", "41\n42\n");
        assertThat(run(comment)).isZero();
        assertThat(calls())
                .contains("[PATCH] [repos/org/docs/issues/comments/42]")
                .doesNotContain("POST");

        assertThat(run(at(workflow, "jobs", "site", "steps", 2, "run"))).isZero();
        assertThat(calls()).contains("[inlay:build] [-Dinlay.public=true] [-Dinlay.outputDirectory=" + temp + "/site]");
    }

    @Test
    void onGitLabTheReachIsCommentedIfThereIsAToken() throws Exception {
        Object pipeline = yaml(".gitlab-ci.yml");
        environment.putAll(Map.of(
                "DOCS",
                at(pipeline, ".inlay", "variables", "DOCS"),
                "CI_PROJECT_DIR",
                top.toString(),
                "CI_MERGE_REQUEST_IID",
                "7",
                "CI_MERGE_REQUEST_PROJECT_ID",
                "3",
                "CI_API_V4_URL",
                "API"));
        String comment = at(pipeline, "inlay-check", "after_script", 0);

        assertThat(run(at(pipeline, "inlay-check", "script", 0))).isEqualTo(1);
        assertThat(run(comment)).isZero();
        assertThat(calls()).startsWith("mvn in " + DOCS).doesNotContain("curl");

        environment.put("INLAY_GITLAB_TOKEN", "test-token");
        assertThat(run(comment)).isZero();
        assertThat(calls())
                .contains(
                        "[PRIVATE-TOKEN: test-token]",
                        "[API/projects/3/merge_requests/7/notes]",
                        "\n /close $(false) `x`");

        assertThat(run(at(pipeline, "pages", "script", 0))).isZero();
        assertThat(calls()).contains("[-Dinlay.public=true] [-Dinlay.outputDirectory=" + top + "/public]");
    }

    private void tool(String name, String body) {
        new Folder(scratch)
                .with(
                        "bin/" + name,
                        "#!/bin/sh\n{ printf '" + name
                                + " in %s:' \"${PWD##*/}\"; printf ' [%s]' \"$@\"; echo; } >> \"$CALLS\"\n" + body
                                + "\n");
        assertThat(scratch.resolve("bin/" + name).toFile().setExecutable(true)).isTrue();
    }

    private int run(String script) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("/bin/bash", "-e", "-c", script)
                .directory(top.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        shell.environment().clear();
        shell.environment().putAll(environment);
        return shell.start().waitFor();
    }

    /** Those since it was last asked. */
    private String calls() throws IOException {
        String calls = Files.readString(scratch.resolve("calls"));
        Files.writeString(scratch.resolve("calls"), "");
        return calls;
    }

    private Object yaml(String file) throws IOException {
        return new Load(LoadSettings.builder().build()).loadFromString(Files.readString(top.resolve(file)));
    }

    private static String at(Object data, Object... path) {
        Object part = data;
        for (Object step : path) {
            part = step instanceof Integer index ? ((List<?>) part).get(index) : ((Map<?, ?>) part).get(step);
        }
        return (String) part;
    }
}
