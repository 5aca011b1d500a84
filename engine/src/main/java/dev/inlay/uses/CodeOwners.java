package dev.inlay.uses;

import dev.inlay.message.Refusal;
import dev.inlay.source.FolderSources;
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

/** A CODEOWNERS file, as GitHub and GitLab read it: the last matching line holds, in each of GitLab's sections. */
public final class CodeOwners {
    /** Where the file may stand, from the top of the git work tree, in order of precedence. */
    public static final List<String> PLACES =
            List.of(".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS", ".gitlab/CODEOWNERS");

    public static final CodeOwners NONE = parse("", "");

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

    /** The doc repo's own file; else, where the repo is a subfolder of a git work tree, that tree's. */
    public static CodeOwners read(Sources sources, Path docRepo) {
        Path top = docRepo;
        while (top != null && !Files.exists(top.resolve(".git"))) {
            top = top.getParent();
        }
        if (top != null && !top.equals(docRepo)) {
            String prefix = top.relativize(docRepo).toString().replace('\\', '/') + "/";
            Optional<CodeOwners> outer = find(new FolderSources(top), prefix);
            if (outer.isPresent()) {
                return outer.get();
            }
        }
        return find(sources, "").orElse(NONE);
    }

    /** The file among some sources. The prefix is the doc repo's folder there, with its closing slash; empty for their top. */
    public static Optional<CodeOwners> find(Sources sources, String prefix) {
        return PLACES.stream().filter(sources::exists).findFirst().map(file -> {
            try {
                return parse(text(sources.read(file)), prefix);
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
    public static CodeOwners parse(String text, String prefix) {
        Map<String, List<Line>> sections = new LinkedHashMap<>();
        String section = "";
        List<String> defaults = List.of();
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.isEmpty() || line.startsWith("#") || line.length() > LONGEST_LINE) {
                continue;
            }
            Matcher heading = SECTION.matcher(line);
            if (heading.matches()) {
                section = heading.group(1).toLowerCase(Locale.ROOT);
                defaults = names(heading.group(2));
                continue;
            }
            String[] parts = line.split("(?<!\\\\)\\s+", 2);
            String pattern = parts[0].replaceFirst("^!", "");
            List<String> owners = parts.length == 1 ? List.of() : names(parts[1]);
            FastIgnoreRule rule = rule(pattern);
            if (rule != null) {
                sections.computeIfAbsent(section, name -> new ArrayList<>())
                        .add(new Line(
                                rule,
                                !pattern.endsWith("/*"),
                                line.startsWith("!"),
                                owners.isEmpty() ? defaults : owners));
            }
        }
        return new CodeOwners(sections.values(), prefix);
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

    private static List<String> names(String text) {
        return Stream.of(text.split("\\s+", -1))
                .takeWhile(word -> !word.startsWith("#"))
                .filter(word -> word.contains("@"))
                .toList();
    }

    /** The owners of a file of the doc repo, as they are written: {@code @org/team}, {@code @user} or an address. */
    public List<String> owners(String file) {
        return known.computeIfAbsent(file, key -> {
            Set<String> owners = new LinkedHashSet<>();
            for (List<Line> section : sections) {
                List<Line> matching = section.stream()
                        .filter(line -> matches(line, prefix + file))
                        .toList();
                if (!matching.isEmpty() && matching.stream().noneMatch(Line::excludes)) {
                    owners.addAll(matching.get(matching.size() - 1).owners);
                }
            }
            return List.copyOf(owners);
        });
    }

    /** Unlike in .gitignore, {@code docs/*} takes in the files of that folder only. */
    private static boolean matches(Line line, String path) {
        return line.pattern.isMatch(path, false, !line.reachesDown);
    }
}
