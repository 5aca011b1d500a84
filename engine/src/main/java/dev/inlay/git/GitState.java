package dev.inlay.git;

import dev.inlay.output.Fingerprint;
import dev.inlay.source.lfs.GitFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that the answers of this package depend on, besides the doc repo's files. It is found without reading an object. */
public final class GitState {
    /** Those of git and of CI servers. */
    private static final Pattern VARIABLES = Pattern.compile(
            "(INLAY_LAST|GIT|CI|SYSTEM_PULLREQUEST|BITBUCKET|CHANGE_TARGET|TF_BUILD|JENKINS|TEAMCITY|EMAIL|HOME|XDG_CONFIG).*");

    private static final List<String> IN_GIT_FOLDER = List.of(
            "HEAD", "MERGE_HEAD", "REVERT_HEAD", "index", "shallow", "packed-refs", "config", "config.worktree");

    private static final List<String> GIT_SUBFOLDERS = List.of("refs", "reftable", "info");

    /** In the doc repo's folder, and in each above it. */
    private static final List<String> IN_WORK_TREE =
            List.of(".gitattributes", ".gitignore", ".gitmodules", ".mailmap", ".github", ".gitlab", ".gitlab-ci.yml");

    private GitState() {}

    /** A fingerprint that changes with a commit, a fetch, a switch of branches, the user, and the run of CI. */
    public static String of(Path docRepo, Map<String, String> environment) throws IOException {
        Fingerprint state = new Fingerprint();
        new TreeMap<>(environment).forEach((name, value) -> {
            if (VARIABLES.matcher(name).matches()) {
                state.add(name).add(value);
            }
        });
        List<Path> files = new ArrayList<>();
        for (Path folder = docRepo.toRealPath(); folder != null; folder = folder.getParent()) {
            Stream.concat(IN_WORK_TREE.stream(), CodeHost.UNKNOWN.places().stream())
                    .map(folder::resolve)
                    .forEach(files::add);
            if (Files.exists(folder.resolve(".git"))) {
                addGitFiles(folder, files);
                state.add(CurrentUser.address(docRepo, environment).orElse(""));
                break;
            }
        }
        Optional.ofNullable(environment.get("GITHUB_EVENT_PATH")).map(Path::of).ifPresent(files::add);
        for (Path file : files) {
            state.add(String.valueOf(file.getFileName())).add(String.valueOf(Files.exists(file)));
            state.add(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
        }
        return state.toString();
    }

    /** A linked work tree has a folder of its own, and shares another. */
    private static void addGitFiles(Path top, List<Path> files) throws IOException {
        GitFolders git = GitFolders.of(top);
        for (Path folder : new LinkedHashSet<>(List.of(git.own(), git.common()))) {
            IN_GIT_FOLDER.forEach(name -> files.add(folder.resolve(name)));
            for (String name : GIT_SUBFOLDERS) {
                addAll(folder.resolve(name), files);
            }
        }
    }

    private static void addAll(Path folder, List<Path> files) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                all.sorted().forEach(files::add);
            }
        }
    }
}
