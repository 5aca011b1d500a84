package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a repository is hosted, which decides how its CODEOWNERS file is read. */
public enum CodeHost {
    GITHUB(List.of(".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS")),
    GITLAB(List.of("CODEOWNERS", "docs/CODEOWNERS", ".gitlab/CODEOWNERS")),
    /** Nothing tells, so the syntax of both is taken. */
    UNKNOWN(List.of(".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS", ".gitlab/CODEOWNERS"));

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> places;

    CodeHost(List<String> places) {
        this.places = places;
    }

    /** Where it looks for CODEOWNERS, from the top of the work tree. The first file that is there holds. */
    public List<String> places() {
        return places;
    }

    /** From CI's variables; else from the address of {@code origin}; else from the host's files in the work tree. */
    public static CodeHost of(Path docRepo, Map<String, String> environment) {
        CiRun ci = new CiRun(environment);
        CodeHost running = either(
                ci.variable("GITHUB_ACTIONS").isPresent(),
                ci.variable("GITLAB_CI").isPresent());
        if (running != UNKNOWN) {
            return running;
        }
        Optional<Path> top = Stream.iterate(docRepo.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(".git")))
                .findFirst();
        String server = top.map(CodeHost::originServer).orElse("");
        CodeHost named = either(server.contains("github"), server.contains("gitlab"));
        if (named != UNKNOWN) {
            return named;
        }
        Path folder = top.orElse(docRepo);
        return either(
                Files.exists(folder.resolve(".github")),
                Files.exists(folder.resolve(".gitlab")) || Files.exists(folder.resolve(".gitlab-ci.yml")));
    }

    /** Read as text, since opening the repository would slow every command that only asks for owners. */
    private static String originServer(Path top) {
        try {
            Matcher url = Pattern.compile(
                            "\\[remote \"origin\"][^\\[]*?\\burl\\s*=\\s*(?:\\w+://)?(?:[^@/\\s]*@)?([^/:\\s]*)")
                    .matcher(new String(Files.readAllBytes(top.resolve(".git/config")), UTF_8));
            return url.find() ? url.group(1).toLowerCase(Locale.ROOT) : "";
        } catch (IOException linkedWorktree) {
            return "";
        }
    }

    private static CodeHost either(boolean gitHub, boolean gitLab) {
        if (gitHub == gitLab) {
            return UNKNOWN;
        }
        return gitHub ? GITHUB : GITLAB;
    }
}
