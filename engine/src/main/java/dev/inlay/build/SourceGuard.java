package dev.inlay.build;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Derived;
import dev.inlay.resolve.Publication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps a build from writing among sources: it would overwrite some, and later take them for its own stale output. */
public final class SourceGuard {
    private static final Pattern DITA = Pattern.compile("(?i)\\.(dita|ditamap|ditaval)$");

    private static final Derived<List<String>> USED = Derived.ofTexts("sources");

    private final DocRepo repo;
    private final Set<String> used = new HashSet<>();

    public SourceGuard(DocRepo repo, List<Publication> publications) {
        this.repo = repo;
        publications.forEach(publication -> used.addAll(publication.derived(USED, () -> used(publication))));
    }

    private static List<String> used(Publication publication) {
        List<String> files = new ArrayList<>(List.of(publication.context().map()));
        publication.pages().forEach(page -> files.add(page.source()));
        files.addAll(publication.assets().values());
        return files;
    }

    /** Refuses a folder that a link in the doc repo, which anyone may have committed, turns outward or into git's own. */
    static void checkLinks(DocRepo repo, Path folder) {
        if (!staysInside(repo.root(), folder)) {
            throw Refusal.wrongCall(
                    "the output folder '" + folder + "' leads out of the doc repo's files, to " + real(folder),
                    "Remove the symbolic link, or name the folder that you mean by its own path.");
        }
    }

    /** False for such a folder. */
    static boolean staysInside(Path docRepo, Path folder) {
        Path named = folder.toAbsolutePath().normalize();
        Path real = real(folder);
        Path root = real(docRepo);
        boolean isNamedInside = named.startsWith(docRepo) || named.startsWith(root);
        return !isNamedInside || (real.startsWith(root) && !real.startsWith(root.resolve(".git")));
    }

    /** Refuses that, and a folder that holds sources. */
    public void check(Path folder) {
        checkLinks(repo, folder);
        Path real = real(folder);
        Path root = real(repo.root());
        if (root.startsWith(real)) {
            throw refusal(folder, "the doc repo");
        }
        if (real.startsWith(root)) {
            String prefix = repo.pathOf(repo.root().resolve(root.relativize(real))) + "/";
            boolean isOutput = Files.exists(real.resolve(".inlay-output"));
            Stream.concat(
                            used.stream()
                                    .filter(file -> file.startsWith(prefix))
                                    .sorted(),
                            isOutput
                                    ? Stream.empty()
                                    : repo.documents().sources().files().stream()
                                            .filter(file -> file.startsWith(prefix)
                                                    && DITA.matcher(file).find()))
                    .findFirst()
                    .ifPresent(file -> {
                        throw refusal(folder, "the source " + file);
                    });
        }
    }

    private static Refusal refusal(Path folder, String what) {
        return Refusal.wrongCall(
                "the output folder '" + folder + "' holds " + what,
                "Choose a folder of its own for the output, such as target/site.");
    }

    /** With links followed as far as the path exists. */
    static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
