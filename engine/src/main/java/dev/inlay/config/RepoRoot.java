package dev.inlay.config;

import dev.inlay.source.Address;
import static java.util.Objects.requireNonNull;

import dev.inlay.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the top of a doc repo. */
public final class RepoRoot {
    private static final Pattern REFERENCE = Pattern.compile("\\s(href|conref)\\s*=\\s*[\"']([^\"'#:]+)[\"'#]");
    private static final Pattern DITA = Pattern.compile("(?i)\\.(ditamap|bookmap|dita|xml|md|markdown|ditaval)$");
    private static final Pattern MAP = Pattern.compile("<(map|bookmap|subjectScheme|topicref|chapter)[\\s>]");

    private RepoRoot() {}

    /** The nearest folder upward that has an {@code inlay.xml}, else the git work tree, else the folder itself. */
    public static Path around(Path folder) {
        return marked(folder).orElse(folder.toAbsolutePath().normalize());
    }

    /** The same from a map or a project file; at last, the smallest folder that holds it, its submaps and their topics. */
    public static Path of(Path map) {
        Path file = map.toAbsolutePath().normalize();
        return marked(requireNonNull(file.getParent())).orElseGet(() -> holding(file));
    }

    private static Optional<Path> marked(Path folder) {
        return upward(folder, Settings.FILE).or(() -> workTree(folder));
    }

    /** The git work tree that a folder is in. */
    public static Optional<Path> workTree(Path folder) {
        return upward(folder, ".git");
    }

    private static Optional<Path> upward(Path folder, String marker) {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent).filter(each -> Files.exists(each.resolve(marker))).findFirst();
    }

    /** Runs before there is a doc repo to parse in, so it reads references as text. */
    private static Path holding(Path map) {
        Path top = requireNonNull(map.getParent());
        Set<Path> seen = new HashSet<>(Set.of(map));
        Deque<Path> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            for (Path target : referenced(open.pop(), map)) {
                if (seen.add(target)) {
                    open.add(target);
                    while (!target.startsWith(top)) {
                        top = requireNonNull(top.getParent());
                    }
                }
            }
        }
        return top;
    }

    private static List<Path> referenced(Path file, Path first) {
        List<Path> targets = new ArrayList<>();
        try {
            String text = SourceText.decode(Files.readAllBytes(file)).text();
            boolean isMap = file.equals(first) || MAP.matcher(text).find();
            for (Matcher found = REFERENCE.matcher(text); found.find(); ) {
                String path = Address.decode(found.group(2)).replace('\\', '/');
                if ((isMap || found.group(1).equals("conref")) && !path.startsWith("/") && DITA.matcher(path).find()) {
                    targets.add(file.resolveSibling(path).normalize());
                }
            }
        } catch (IOException | InvalidPathException | SourceText.Undecodable e) {
            // The resolver reports it, with its place.
        }
        targets.removeIf(target -> !Files.isRegularFile(target));
        return targets;
    }
}
