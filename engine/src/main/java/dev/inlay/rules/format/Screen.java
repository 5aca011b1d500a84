package dev.inlay.rules.format;

import dev.inlay.message.Message;
import dev.inlay.rules.Change;
import dev.inlay.rules.Finding;
import dev.inlay.rules.Outcome;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * As much of an outcome as fits on a screen: the errors first, each with its diff and its ways out.
 *
 * @param preamble the base, the author and the changes that pass
 * @param ending what was left out, if anything, and the summary
 */
public record Screen(String preamble, List<Message> messages, String ending) {
    private static final int LINES = 24;
    private static final int LONGEST_LINE = 200;
    private static final int DIFFS = 2;
    private static final int PASSING = 4;
    private static final int LINES_OF_REMEDY = 5;
    private static final int NAMED = 4;

    /** All of it. */
    public static Screen whole(Outcome outcome) {
        return new Screen(outcome.preamble(), outcome.messages(), outcome.summary());
    }

    /**
     * As much of an outcome as fits.
     *
     * @param verbose the flag that shows everything, as the user would type it
     */
    public static Screen of(Outcome outcome, String verbose) {
        if (fitsWhole(outcome)) {
            return whole(outcome);
        }
        List<String> preamble = new ArrayList<>(List.of("Base: " + outcome.base()));
        if (!outcome.author().isEmpty()) {
            preamble.add(cut("Author: " + outcome.author()));
        }
        List<Change> passing = outcome.passing().stream()
                .sorted(Comparator.comparing(change -> change.uses() == 1))
                .toList();
        int shown = outcome.findings().isEmpty() ? LINES - 6 : PASSING;
        passing.stream().limit(shown).forEach(change -> preamble.add(line(change)));
        outcome.notes().stream().limit(1).forEach(note -> preamble.add("Note: " + note));
        List<Message> messages = new ArrayList<>();
        long lines = preamble.size() + 2L;
        for (Finding finding : outcome.findings().stream()
                .sorted(Comparator.comparing((Finding one) -> one.brief().severity())
                        .reversed())
                .toList()) {
            Message message = brief(finding);
            lines += message.format().lines().count();
            if (lines > LINES && !messages.isEmpty()) {
                break;
            }
            messages.add(message);
        }
        List<String> more = new ArrayList<>();
        if (outcome.findings().size() > messages.size()) {
            more.add(Change.count(outcome.findings().size() - messages.size(), "more finding"));
        }
        if (passing.size() > shown) {
            more.add(Change.count(passing.size() - shown, "more passing change"));
        }
        more.add("every diff and topic");
        return new Screen(
                String.join("\n", preamble),
                messages,
                verbose + " shows " + String.join(", ", more) + ".\n" + outcome.summary());
    }

    private static boolean fitsWhole(Outcome outcome) {
        // Each change takes a line at least, and the text of thousands is long in the making.
        if (outcome.passing().size() > LINES || outcome.findings().size() > LINES) {
            return false;
        }
        List<String> all = outcome.text().lines().toList();
        return all.size() <= LINES && all.stream().allMatch(line -> line.length() <= 2 * LONGEST_LINE);
    }

    private static String line(Change change) {
        String diff =
                change.diffs().stream().findFirst().map(first -> " | " + first).orElse("");
        return cut(change.unit() + " changes " + change.extent() + ": " + change.standing() + diff);
    }

    private static Message brief(Finding finding) {
        Message message = finding.brief();
        List<String> lines = new ArrayList<>();
        Change change = finding.change();
        if (change != null) {
            change.diffs().stream().limit(DIFFS).forEach(diff -> lines.add(cut("| " + diff)));
            String topics = change.topics().isEmpty() ? "the map" : some(change.topics(), 2);
            lines.add("Reaches "
                    + some(change.reach().stream().map(Change.Reach::label).toList(), NAMED) + ", in " + topics);
        }
        List<String> remedy = message.remedy().lines().map(Screen::cut).toList();
        if (remedy.size() <= LINES_OF_REMEDY) {
            lines.addAll(remedy);
        } else {
            lines.addAll(remedy.subList(0, LINES_OF_REMEDY - 2));
            Collections.addAll(lines, "  ...", remedy.get(remedy.size() - 1));
        }
        finding.ways().forEach(way -> Collections.addAll(lines, way.when() + ":", "  " + way.command()));
        return new Message(
                message.rule(),
                message.severity(),
                message.location(),
                message.text(),
                String.join("\n", lines),
                change == null ? message.contexts() : List.of());
    }

    private static String some(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    private static String cut(String line) {
        return PlainText.shorten(line, LONGEST_LINE);
    }

    public String text() {
        return Stream.of(Stream.of(preamble), messages.stream().map(Message::format), Stream.of(ending))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
