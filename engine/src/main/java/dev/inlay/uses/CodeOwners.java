package dev.inlay.uses;

import dev.inlay.git.CodeHost;
import dev.inlay.message.Refusal;
import dev.inlay.source.FolderSources;
import dev.inlay.source.QuickHash;
import dev.inlay.source.SourceRule;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.jspecify.annotations.Nullable;

/** A CODEOWNERS file, as its host reads it: the last matching line holds, on GitLab in each section. */
public final class CodeOwners {

    public static final CodeOwners NONE = new CodeOwners(List.of(), "");

    private static final Pattern SECTION = Pattern.compile("\\^?\\[([^\\]]+)](?:\\[\\d+])?((?:\\s.*)?)");
    private static final int LONGEST_LINE = 2_000;
    private static final int MOST_STARS = 8;

    private record Line(FastIgnoreRule pattern, boolean reachesDown, boolean excludes, List<String> owners) {}

    private final Collection<List<Line>> sections;
    private final String prefix;
    private final Map<String, List<String>> known = new ConcurrentHashMap<>();

    private CodeOwners(Collection<List<Line>> sections, String prefix) {
        this.sections = sections;
        this.prefix = prefix;
    }

    /** That of the git work tree; else, where the doc repo is a subfolder of it, the doc repo's own. */
    public static CodeOwners read(Sources sources, Path docRepo) {
        return read(sources, docRepo, CodeHost.of(docRepo, Map.of()));
    }

    public static CodeOwners read(Sources sources, Path docRepo, CodeHost host) {
        Path top = docRepo;
        while (top != null && !Files.exists(top.resolve(".git"))) {
            top = top.getParent();
        }
        if (top != null && !top.equals(docRepo)) {
            String prefix = top.relativize(docRepo).toString().replace('\\', '/') + "/";
            Optional<CodeOwners> outer = find(new FolderSources(top), prefix, host);
            if (outer.isPresent()) {
                return outer.get();
            }
        }
        return find(sources, "", host).orElse(NONE);
    }

    /** The file among some sources. The prefix is the doc repo's folder there, with its closing slash; empty for their top. */
    public static Optional<CodeOwners> find(Sources sources, String prefix, CodeHost host) {
        return host.places().stream().filter(sources::exists).findFirst().map(file -> {
            try {
                return parse(text(sources.read(file)), prefix, host);
            } catch (IOException e) {
                throw Refusal.of(file + " cannot be read: " + e.getMessage(), SourceRule.UNREADABLE_FILE.remedy());
            }
        });
    }

    /** A stray byte, mostly in a comment, costs the hosts only its line. */
    private static String text(byte[] bytes) {
        try {
            return SourceText.decode(bytes).text();
        } catch (SourceText.Undecodable e) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    /** Lines that are no rule are passed over, as both hosts do. */
    public static CodeOwners parse(String text, String prefix, CodeHost host) {
        Map<String, List<Line>> sections = new LinkedHashMap<>();
        String section = "";
        List<String> defaults = List.of();
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.isEmpty() || line.startsWith("#") || line.length() > LONGEST_LINE) {
                continue;
            }
            Matcher heading = SECTION.matcher(line);
            if (host != CodeHost.GITHUB && heading.matches()) {
                section = heading.group(1).toLowerCase(Locale.ROOT);
                defaults = names(heading.group(2), host);
                continue;
            }
            Line rule = parseLine(line, defaults, host);
            if (rule != null) {
                sections.computeIfAbsent(section, name -> new ArrayList<>()).add(rule);
            }
        }
        return new CodeOwners(sections.values(), prefix);
    }

    private static @Nullable Line parseLine(String line, List<String> defaults, CodeHost host) {
        String[] parts = line.split("(?<!\\\\)\\s+", 2);
        // GitHub has no exclusions, sections or ranges of characters.
        if (host == CodeHost.GITHUB && (line.startsWith("!") || parts[0].contains("["))) {
            return null;
        }
        String pattern = parts[0].replaceFirst("^!", "");
        List<String> owners = parts.length == 1 ? List.of() : names(parts[1], host);
        boolean reachesDown = !pattern.endsWith("/*");
        if (host == CodeHost.GITLAB && !pattern.isEmpty()) {
            // There a path without a leading slash matches at any depth, and only one with a closing slash takes in a
            // folder.
            reachesDown = pattern.endsWith("/");
            pattern = pattern.startsWith("/") ? pattern : "**/" + pattern;
        }
        FastIgnoreRule rule = rule(pattern);
        return rule == null
                ? null
                : new Line(
                        rule,
                        reachesDown,
                        line.startsWith("!"),
                        Stream.of(owners, defaults)
                                .filter(names -> !names.isEmpty())
                                .findFirst()
                                .orElse(List.of()));
    }

    private static @Nullable FastIgnoreRule rule(String pattern) {
        try {
            return pattern.isEmpty() || pattern.chars().filter(c -> c == '*').count() > MOST_STARS
                    ? null
                    : new FastIgnoreRule(pattern);
        } catch (IndexOutOfBoundsException e) {
            // How JGit answers some patterns that are only punctuation.
            return null;
        }
    }

    /** GitLab has no comments at the end of a line. */
    private static List<String> names(String text, CodeHost host) {
        return Stream.of(text.split("\\s+", -1))
                .takeWhile(word -> host == CodeHost.GITLAB || !word.startsWith("#"))
                .filter(word -> word.contains("@"))
                .toList();
    }

    /** The owners of a file of the doc repo, as they are written: {@code @org/team}, {@code @user} or an address. */
    public List<String> owners(String file) {
        return known.computeIfAbsent(file, key -> {
            Set<String> owners = new LinkedHashSet<>();
            sections.forEach(section -> owners.addAll(owners(section, file)));
            return List.copyOf(owners);
        });
    }

    /** Whether a change to a file needs a team's approval: the line that holds for it, in some section, names no one else. */
    public boolean requires(String file, String team) {
        return sections.stream()
                .map(section -> owners(section, file))
                .anyMatch(owners -> owners.size() == 1 && owners.get(0).equalsIgnoreCase(team));
    }

    private List<String> owners(List<Line> section, String file) {
        List<Line> matching =
                section.stream().filter(line -> matches(line, prefix + file)).toList();
        return matching.isEmpty() || matching.stream().anyMatch(Line::excludes)
                ? List.of()
                : matching.get(matching.size() - 1).owners;
    }

    /** The line that gives a team a folder, which is named from the top of the work tree. */
    public static String line(String folder, String team) {
        return "/" + folder.replace(" ", "\\ ") + " " + team;
    }

    /** Unlike in .gitignore, {@code docs/*} takes in the files of that folder only. */
    private static boolean matches(Line line, String path) {
        return line.pattern.isMatch(path, false, !line.reachesDown);
    }

    /** A hash of its rules. */
    long digest() {
        return QuickHash.of(prefix + " " + List.copyOf(sections));
    }
}
