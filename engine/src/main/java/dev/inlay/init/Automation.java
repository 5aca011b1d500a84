package dev.inlay.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import dev.inlay.config.RepoRoot;
import dev.inlay.message.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** The git hook and the CI workflows. They lie at the top of the work tree, which may be above the doc repo. */
final class Automation {
    private final Path top;
    private final String folder;
    private final NewFiles files;

    Automation(Path docRepo, NewFiles files) {
        this.top = RepoRoot.workTree(docRepo).orElse(docRepo);
        this.folder =
                top.equals(docRepo) ? "." : top.relativize(docRepo).toString().replace(File.separatorChar, '/');
        this.files = files;
    }

    /** Refuses what cannot be done, before anything is written. */
    void check(Init.Options options) {
        if (options.hook() && !Files.exists(top.resolve(".git"))) {
            throw Refusal.wrongCall("a hook needs a git repository, and there is none here", "Run 'git init' first.");
        }
        if (options.host() != null && folder.contains("$")) {
            throw Refusal.wrongCall(
                    "CI servers would expand the '$' in the folder '" + folder + "'", "Rename the folder.");
        }
    }

    void hook() throws IOException {
        Path hooks;
        try (Repository git = new FileRepositoryBuilder()
                .setWorkTree(top.toFile())
                .setMustExist(true)
                .build()) {
            String configured = git.getConfig().getString("core", null, "hooksPath");
            hooks = (configured == null ? git.getCommonDirectory().toPath().resolve("hooks") : top.resolve(configured))
                    .normalize();
            if (configured != null && (configured.startsWith("~") || !hooks.startsWith(top))) {
                files.say(
                        "Left out the hook, since core.hooksPath lies outside this repository. Add 'inlay check' to the pre-commit hook there.");
                return;
            }
        }
        Path hook = hooks.resolve("pre-commit");
        if (!files.write(
                hook, NewFiles.template("pre-commit", Map.of("folder", "'" + folder.replace("'", "'\\''") + "'")))) {
            files.say("  If it does not run 'inlay check', add that.");
        } else if (!hook.toFile().setExecutable(true, false)) {
            files.say("  Make it executable, or git will not run it.");
        }
    }

    void workflow(Init.Host host) throws IOException {
        // A JSON string is a YAML string too.
        Map<String, String> values = Map.of(
                "folder", new GsonBuilder().disableHtmlEscaping().create().toJson(folder));
        if (host == Init.Host.GITHUB) {
            files.write(top.resolve(".github/workflows/inlay.yml"), NewFiles.template("github.yml", values));
            return;
        }
        Path pipeline = top.resolve(".gitlab-ci.yml");
        String jobs = NewFiles.template("gitlab.yml", values);
        if (!files.write(pipeline, jobs) && !new String(Files.readAllBytes(pipeline), UTF_8).contains("inlay")) {
            files.write(top.resolve(".gitlab/inlay.yml"), jobs);
            files.say("  Add it to .gitlab-ci.yml with \"include: [{local: .gitlab/inlay.yml}]\".");
        }
    }
}
