package dev.inlay.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.config.Owner;
import dev.inlay.config.RepoRoot;
import dev.inlay.git.CodeHost;
import dev.inlay.git.History;
import dev.inlay.message.Refusal;
import dev.inlay.source.Address;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import dev.inlay.uses.CodeOwners;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** The git hook and the CI workflows. They lie at the top of the work tree, which may be above the doc repo. */
final class Automation {
    private static final List<String> DEFAULT_STAGES = List.of("build", "test", "deploy");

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
        if (host == Init.Host.GITHUB) {
            List<String> branches = History.defaultBranch(top).map(List::of).orElse(List.of("main", "master"));
            files.write(
                    top.resolve(".github/workflows/inlay.yml"),
                    NewFiles.template("github.yml", Map.of("folder", yaml(folder), "branches", yaml(branches))));
            return;
        }
        Path pipeline = top.resolve(".gitlab-ci.yml");
        if (!files.write(pipeline, gitLabJobs(".gitlab-ci.yml", ""))) {
            String including = new String(Files.readAllBytes(pipeline), UTF_8);
            if (!including.contains("inlay-check:")) {
                files.write(top.resolve(".gitlab/inlay.yml"), gitLabJobs(".gitlab/inlay.yml", including));
                if (!including.contains(".gitlab/inlay.yml")) {
                    files.say("  Add it to .gitlab-ci.yml with \"include: [{local: .gitlab/inlay.yml}]\".");
                }
            }
        }
    }

    /** The jobs take stages that the including pipeline has, and no name that it uses. */
    private String gitLabJobs(String file, String including) throws IOException {
        List<String> stages = stages(including);
        boolean hasPages = Pattern.compile("(?m)^pages:").matcher(including).find();
        Map<String, String> values = new HashMap<>(Map.of("folder", yaml(folder), "file", file));
        values.put("checkStage", yaml(stages.contains("test") ? "test" : stages.get(0)));
        boolean deploysLater = stages.indexOf("deploy") >= Math.max(0, stages.indexOf("test"));
        values.put("pagesStage", yaml(deploysLater ? "deploy" : stages.get(stages.size() - 1)));
        values.put("pagesJob", hasPages ? "inlay-pages" : "pages");
        values.put("pagesKey", hasPages ? "\n  pages: true" : "");
        return NewFiles.template("gitlab.yml", values);
    }

    /** Only that one key is parsed, since the rest may have tags that only GitLab knows. */
    private static List<String> stages(String pipeline) {
        Matcher block =
                Pattern.compile("(?m)^stages:.*(?:\\R(?:[-\\s#\\]].*)?)*+").matcher(pipeline);
        try {
            if (block.find()
                    && new Load(LoadSettings.builder().build()).loadFromString(block.group()) instanceof Map<?, ?> keys
                    && keys.get("stages") instanceof List<?> listed) {
                List<String> own = listed.stream()
                        .map(String::valueOf)
                        .filter(stage -> !stage.startsWith("."))
                        .toList();
                return own.isEmpty() ? DEFAULT_STAGES : own;
            }
        } catch (YamlEngineException e) {
            // GitLab will say what is wrong with it.
        }
        return DEFAULT_STAGES;
    }

    /** JSON is YAML too. */
    private static String yaml(Object value) {
        return new GsonBuilder().disableHtmlEscaping().create().toJson(value);
    }

    /** Adds the lines to CODEOWNERS that make the host ask each team to approve the decisions that reach it. */
    void approvers(Init.Host chosen, DocRepo repo) throws IOException {
        CodeHost host = chosen == Init.Host.GITHUB ? CodeHost.GITHUB : CodeHost.GITLAB;
        String prefix = folder.equals(".") ? "" : folder + "/";
        Sources sources = new FolderSources(top);
        CodeOwners present = CodeOwners.find(sources, prefix, host).orElse(CodeOwners.NONE);
        Set<String> teams = new TreeSet<>();
        repo.settings().contexts().stream()
                .map(Context::owner)
                .filter(Objects::nonNull)
                .forEach(teams::add);
        repo.settings().owners().forEach(owner -> teams.add(owner.name()));
        if (repo.settings().contexts().stream().anyMatch(context -> context.owner() == null)) {
            repo.documents().sources().files().stream()
                    .filter(file -> Set.of("dita", "ditamap", "bookmap", "mditamap", "md", "markdown", "mdita")
                            .contains(Address.extension(file)))
                    .forEach(file -> teams.addAll(present.owners(file)));
        }
        List<String> lines = new ArrayList<>();
        for (String team : teams) {
            String decisions = Owner.decisionsOf(team);
            if (!Owner.isHandle(team)) {
                if (present.owners(decisions + "any.json").equals(present.owners(Owner.DECISIONS + "any.json"))) {
                    files.say("The host does not know the owner '" + team
                            + "'. So that it asks them to approve decisions, add to CODEOWNERS: "
                            + CodeOwners.line(prefix + decisions, "@TEAM"));
                }
            } else if (!present.requires(decisions + "any.json", team)) {
                lines.add(CodeOwners.line(prefix + decisions, team));
            }
        }
        if (!lines.isEmpty()) {
            String place = host.places().stream()
                    .filter(sources::exists)
                    .findFirst()
                    .orElse(host == CodeHost.GITHUB ? ".github/CODEOWNERS" : ".gitlab/CODEOWNERS");
            String section = host == CodeHost.GITLAB ? "[Inlay decisions]\n" : "";
            files.append(
                    top.resolve(place),
                    "# Each team approves the decisions that reach it. Keep these lines last.\n" + section
                            + String.join("\n", lines) + "\n");
            files.say("  Require the approval of code owners on the default branch.");
        }
    }
}
