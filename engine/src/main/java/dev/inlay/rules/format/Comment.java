package dev.inlay.rules.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Message;
import dev.inlay.rules.Change;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pull-request comment. Whatever a writer typed stands in code, where it cannot format, link or mention. */
final class Comment {
    /** GitHub refuses a comment of more than 65,536 characters; this leaves room for a workflow's own lines. */
    static final int LIMIT = 60_000;

    private static final int LINES_OF_DETAIL = 80;
    private static final int LONGEST_LINE = 400;
    private static final int MOST_OWNERS = 50;

    private Comment() {}

    static String of(Outcome outcome) {
        StringBuilder comment = new StringBuilder("<!-- inlay check -->\n### Inlay\n\n" + outcome.summary() + " Base: "
                + code(outcome.base().toString()) + "\n\n");
        comment.append(mention(
                "Please review",
                outcome.changes().stream().filter(Change::decided).flatMap(change -> change.owners().stream()),
                "A decision in this change reaches your publications."));
        comment.append(mention(
                "For your information",
                outcome.findings().stream()
                        .filter(finding -> finding.brief().rule() == ForkRule.HOME_EDIT)
                        .flatMap(Comment::ownersNamed),
                "The team that writes a topic or map which you publish has edited it."));
        List<String> sections = new ArrayList<>();
        outcome.findings().stream()
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.brief().severity())
                        .reversed())
                .forEach(finding -> sections.add(section(finding)));
        outcome.passing().forEach(change -> sections.add(section(change)));
        outcome.notes().forEach(note -> sections.add(fence(List.of(note))));
        int bytes = comment.toString().getBytes(UTF_8).length;
        for (int i = 0; i < sections.size(); i++) {
            bytes += sections.get(i).getBytes(UTF_8).length;
            if (bytes > LIMIT) {
                return comment + "" + (sections.size() - i)
                        + " more do not fit in a comment. Run `inlay check --verbose` to see them all.\n";
            }
            comment.append(sections.get(i));
        }
        return comment.toString();
    }

    private static Stream<String> ownersNamed(Finding finding) {
        return Stream.ofNullable(finding.change())
                .flatMap(change -> change.reach().stream())
                .filter(reach -> finding.brief().contexts().contains(reach.context()))
                .flatMap(reach -> reach.owners().stream());
    }

    private static String mention(String heading, Stream<String> owners, String why) {
        String names = owners.distinct()
                .sorted()
                .limit(MOST_OWNERS)
                .map(owner -> owner.matches("@[\\w./-]{1,100}") ? owner : code(owner))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : "**" + heading + ":** " + names + ". " + why + "\n\n";
    }

    private static String section(Finding finding) {
        Message message = finding.brief();
        List<String> lines = new ArrayList<>(List.of(message.text()));
        if (finding.change() != null) {
            lines.addAll(finding.change().details());
        }
        message.remedy().lines().forEach(lines::add);
        List<String> ways = finding.ways().stream()
                .flatMap(way -> Stream.of("# " + way.when(), way.command()))
                .toList();
        return "**" + message.severity().id() + ": " + message.rule().id() + "** at "
                + code(message.location().toString()) + "\n\n" + fence(lines) + (ways.isEmpty() ? "" : fence(ways));
    }

    private static String section(Change change) {
        List<String> lines = new ArrayList<>(List.of(change.standing()));
        lines.addAll(change.details());
        return "**passes:** " + code(change.unit().toString()) + " changes " + change.extent() + "\n\n" + fence(lines);
    }

    private static String fence(List<String> lines) {
        String text = lines.stream().limit(LINES_OF_DETAIL).map(Comment::cut).collect(Collectors.joining("\n"))
                + (lines.size() > LINES_OF_DETAIL
                        ? "\n... and " + (lines.size() - LINES_OF_DETAIL) + " more lines"
                        : "");
        String ticks = "`".repeat(Math.max(3, longestRunOfTicks(text) + 1));
        return ticks + "text\n" + text + "\n" + ticks + "\n\n";
    }

    private static String code(String text) {
        String line = cut(text).replaceAll("\\p{Cc}", " ");
        String ticks = "`".repeat(longestRunOfTicks(line) + 1);
        return ticks.length() == 1 ? ticks + line + ticks : ticks + " " + line + " " + ticks;
    }

    private static String cut(String line) {
        return line.codePointCount(0, line.length()) <= LONGEST_LINE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + "...";
    }

    private static int longestRunOfTicks(String text) {
        return Pattern.compile("`+")
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }
}
