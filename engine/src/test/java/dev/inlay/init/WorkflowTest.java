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
import java.util.stream.Stream;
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

    private static final String COMMIT =
            "git add -A && git -c user.name=W -c user.email=w@example.org commit -q --no-verify --allow-empty -m Edit";

    @TempDir
    Path scratch;

    private final Map<String, String> environment = new HashMap<>();
    private Path top;

    @BeforeEach
    void init() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")) && Files.isExecutable(Path.of("/usr/bin/git")));
        top = scratch.resolve("repo");
        Git.init().setDirectory(top.toFile()).call().close();
        Init.run(top.resolve(DOCS), new Init.Options(false, true, Init.Host.GITHUB));
        Init.run(top.resolve(DOCS), new Init.Options(false, false, Init.Host.GITLAB));
        tool(
                "mvn",
                "[ -z \"$INLAY_LAST_PASSED\" ] || echo \"since $INLAY_LAST_PASSED$GH_TOKEN.\" >> \"$CALLS\"; for a; do case $a in -Dinlay.outputFile=*) printf %s \"$REACH\" > \"${a#*=}\"; exit 1;; esac; done");
        tool("gh", "case \"$*\" in *--paginate*|run*) printf %s \"$EARLIER\";; *) cat reach.md >> \"$CALLS\";; esac");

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
        assertThat(run(".git/hooks/pre-commit")).as("with nothing staged").isZero();
        assertThat(run("git add -A && .git/hooks/pre-commit")).isEqualTo(1);
        assertThat(calls()).isEqualTo("inlay in repo: [check] [--staged] [-C] [./" + DOCS + "]\n");
        Files.delete(top.resolve(DOCS).resolve("inlay.xml"));
        assertThat(run(".git/hooks/pre-commit")).as("on a branch without docs").isZero();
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

        assertThat(at(workflow, "jobs", "site", "steps", 2, "with", "path")).contains("/site", "/target/inlay-cache");
        assertThat(part(workflow, "jobs", "check").toString()).doesNotContain("actions/cache");
        assertThat(run(at(workflow, "jobs", "site", "steps", 3, "run"))).isZero();
        assertThat(calls()).contains("[inlay:build] [-Dinlay.public=true] [-Dinlay.outputDirectory=" + temp + "/site]");
    }

    @Test
    void onGitHubTheCheckIsNeverSkippedAndJudgesAllSinceTheLastRunThatPassed() throws Exception {
        Object workflow = yaml(".github/workflows/inlay.yml");
        assertThat(((Map<?, ?>) part(workflow, "on")).keySet())
                .map(String::valueOf)
                .containsExactly("pull_request", "merge_group", "push");
        assertThat(part(workflow, "jobs", "check", "if")).isNull();
        assertThat(Stream.of("check", "site").map(job -> part(workflow, "jobs", job, "steps", 0, "with", "lfs")))
                .containsOnly(true);
        environment.putAll(Map.of(
                "DOCS",
                DOCS,
                "RUNNER_TEMP",
                scratch.toString(),
                "GITHUB_EVENT_NAME",
                "push",
                "GH_TOKEN",
                "test-token",
                "EARLIER",
                "c0ffee"));
        String check = at(workflow, "jobs", "check", "steps", 2, "run");
        assertThat(run(check)).isEqualTo(1);
        assertThat(calls()).contains("[--status] [success]", "since c0ffee.");
        environment.put("EARLIER", "");
        assertThat(run(COMMIT + " && " + check)).isEqualTo(1);
        assertThat(calls()).as("before any run has passed").containsPattern("since [0-9a-f]{40}\\.");
    }

    @Test
    void onGitLabNoTokenIsNeededAndAllSinceTheLastDeploymentIsJudged() throws Exception {
        Object pipeline = yaml(".gitlab-ci.yml");
        assertThat(Files.readString(top.resolve(".gitlab-ci.yml"))).doesNotContain("TOKEN");
        environment.putAll(
                Map.of("DOCS", at(pipeline, ".inlay", "variables", "DOCS"), "CI_PROJECT_DIR", top.toString()));
        String deploy = " && git update-ref refs/environments/inlay-docs/deployments/";
        assertThat(run("git remote add origin . && " + COMMIT + deploy + "9 @ && " + COMMIT + deploy
                        + "10 @ && git rev-parse @ > ../last && " + COMMIT))
                .isZero();
        assertThat(run(at(pipeline, "inlay-check", "script", 0))).isEqualTo(1);
        assertThat(calls())
                .startsWith("mvn in " + DOCS)
                .contains("since " + Files.readString(scratch.resolve("last")).strip());
        assertThat(top.resolve(at(pipeline, "inlay-check", "artifacts", "reports", "codequality")))
                .exists();
        assertThat(run(at(pipeline, "pages", "script", 0))).isZero();
        assertThat(calls()).contains("[-Dinlay.public=true] [-Dinlay.outputDirectory=" + top + "/public]");
    }

    @Test
    void includedJobsTakeTheStagesOfThePipelineAndNoneOfItsNames() throws Exception {
        Files.writeString(
                top.resolve(".gitlab-ci.yml"),
                "stages:\n- .pre\n- lint # first\n\n- ship\npages:\n  script: !reference [.setup, script]\n");
        Init.run(top.resolve(DOCS), new Init.Options(false, false, Init.Host.GITLAB));
        Object jobs = yaml(".gitlab/inlay.yml");
        assertThat(List.of(at(jobs, "inlay-check", "stage"), at(jobs, "inlay-pages", "stage")))
                .containsExactly("lint", "ship");
        assertThat(((Map<?, ?>) jobs).keySet()).map(String::valueOf).doesNotContain("stages", "pages");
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
        return (String) part(data, path);
    }

    private static Object part(Object data, Object... path) {
        Object part = data;
        for (Object step : path) {
            part = step instanceof Integer index ? ((List<?>) part).get(index) : ((Map<?, ?>) part).get(step);
        }
        return part;
    }
}
