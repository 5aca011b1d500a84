package dev.inlay.config;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Location;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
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

    /** The same from a map; at last, the smallest folder that holds it, its submaps and their topics. */
    public static Path of(Path map) {
        Path file = map.toAbsolutePath().normalize();
        return marked(requireNonNull(file.getParent())).orElseGet(() -> holding(List.of(file)));
    }

    /** The same from a project file, whose syntax may be any of three: at last, the smallest folder that holds all that it names. */
    public static Path ofProject(Path project) {
        Path file = project.toAbsolutePath().normalize();
        return marked(requireNonNull(file.getParent())).orElseGet(() -> {
            Path folder = requireNonNull(file.getParent());
            String name = String.valueOf(file.getFileName());
            return holding(ProjectFile.read(new Documents(new Unlisted(folder), List.of()), name, Location.of(name))
                    .named()
                    .map(path -> folder.resolve(path).normalize())
                    .filter(Files::isRegularFile)
                    .toList());
        });
    }

    /** All files that a path from a folder can reach, which are too many to list. */
    private record Unlisted(Path folder) implements Sources {
        @Override
        public Set<String> files() {
            return Set.of();
        }

        @Override
        public boolean exists(String path) {
            return Files.isRegularFile(folder.resolve(path));
        }

        @Override
        public byte[] read(String path) throws IOException {
            return Files.readAllBytes(folder.resolve(path));
        }
    }

    private static Optional<Path> marked(Path folder) {
        return upward(folder, Settings.FILE).or(() -> workTree(folder));
    }

    /** The git work tree that a folder is in. */
    public static Optional<Path> workTree(Path folder) {
        return upward(folder, ".git");
    }

    private static Optional<Path> upward(Path folder, String marker) {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(each -> Files.exists(each.resolve(marker)))
                .findFirst();
    }

    /** Runs before there is a doc repo to parse in, so it reads references as text. */
    private static Path holding(List<Path> first) {
        Path top = requireNonNull(first.get(0).getParent());
        Set<Path> seen = new HashSet<>(first);
        Deque<Path> open = new ArrayDeque<>(first);
        while (!open.isEmpty()) {
            Path file = open.pop();
            while (!file.startsWith(top)) {
                top = requireNonNull(top.getParent());
            }
            referenced(file, first.contains(file)).stream().filter(seen::add).forEach(open::add);
        }
        return top;
    }

    private static List<Path> referenced(Path file, boolean isFirst) {
        List<Path> targets = new ArrayList<>();
        try {
            String text = SourceText.decode(Files.readAllBytes(file)).text();
            boolean isMap = isFirst || MAP.matcher(text).find();
            for (Matcher found = REFERENCE.matcher(text); found.find(); ) {
                String path = Address.decode(found.group(2)).replace('\\', '/');
                if ((isMap || found.group(1).equals("conref"))
                        && !path.startsWith("/")
                        && DITA.matcher(path).find()) {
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
