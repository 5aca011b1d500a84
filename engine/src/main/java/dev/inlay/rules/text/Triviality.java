package dev.inlay.rules.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;

/** The guards: what an edit must not touch to count as a mend, however small it is. */
public final class Triviality {
    private static final Pattern NEGATION = Pattern.compile(
            "no|not|non|never|none|nor|neither|nothing|nobody|nowhere|without|cannot|\\w+n['’]t|(do|does|did|is|are|ca|wo|should)nt");
    private static final Pattern MODAL =
            Pattern.compile("can|could|may|might|must|shall|should|will|would|ought|needs?|\\w+['’](ll|d)");
    private static final Pattern CONDITION = Pattern.compile("if|unless|only|except|until|otherwise");
    private static final Pattern NUMBER =
            Pattern.compile(".*\\p{N}.*|zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve"
                    + "|(thir|four|fif|six|seven|eigh|nine)teen|(twen|thir|for|fif|six|seven|eigh|nine)ty|(hundred|thousand|million|billion|dozen)s?"
                    + "|half|once|twice|first|second|third|fourth|fifth");
    private static final Pattern UNIT = Pattern.compile(
            "[kmgtp]i?b(ps)?|[kmg]?hz|[mnµ]?s|[mck]?m|[mk]?g|(byte|bit|(milli|micro|nano)?second|minute|hour|day|week|month|year|percent)s?|[-+−<>=≤≥%$€£°]");
    private static final Pattern NEGATING_PREFIX = Pattern.compile("^(un|non|in|im|il|ir|dis|de|en|ex)(?=\\p{L}{3})");

    private Triviality() {}

    /** What the change touches that is never trivial, such as {@code a negation ("not")}; empty if nothing. */
    public static Optional<String> objection(List<Token> before, List<Token> after) {
        for (Edit edit : WordDiff.edits(before, after)) {
            Optional<String> found = objection(before, edit.getBeginA(), edit.getEndA())
                    .or(() -> objection(after, edit.getBeginB(), edit.getEndB()))
                    .or(() -> opposite(
                            before.subList(edit.getBeginA(), edit.getEndA()),
                            after.subList(edit.getBeginB(), edit.getEndB())));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> objection(List<Token> tokens, int from, int to) {
        for (int i = from; i < to; i++) {
            Token token = tokens.get(i);
            String what =
                    token.guard().isEmpty() && token.kind() == Token.Kind.TEXT ? kindOfWord(tokens, i) : token.guard();
            if (!what.isEmpty()) {
                return Optional.of(what + " (\"" + token.text() + "\")");
            }
        }
        return Optional.empty();
    }

    private static String kindOfWord(List<Token> tokens, int at) {
        String word = tokens.get(at).text().toLowerCase(Locale.ROOT);
        if (NEGATION.matcher(word).matches()) {
            return "a negation";
        }
        if (SmallWords.isForeignGuard(word)) {
            return "a negation or a modal verb";
        }
        if (MODAL.matcher(word).matches()) {
            return "a modal verb";
        }
        if (CONDITION.matcher(word).matches()) {
            return "a condition";
        }
        boolean isUnit = UNIT.matcher(word).matches() && (isNumber(tokens, at, -1) || isNumber(tokens, at, 1));
        return isUnit || NUMBER.matcher(word).matches() ? "a number" : "";
    }

    static boolean isNegation(Token token) {
        return NEGATION.matcher(token.text().toLowerCase(Locale.ROOT)).matches();
    }

    static boolean startsWithNegation(String word) {
        return NEGATING_PREFIX.matcher(word).find();
    }

    private static boolean isNumber(List<Token> tokens, int at, int step) {
        int i = at + step;
        while (i >= 0 && i < tokens.size() && tokens.get(i).isSpace()) {
            i += step;
        }
        return i >= 0
                && i < tokens.size()
                && tokens.get(i).isWord()
                && NUMBER.matcher(tokens.get(i).text()).matches();
    }

    /** Such as "supported" and "unsupported", or "enable" and "disable". */
    private static Optional<String> opposite(List<Token> removed, List<Token> added) {
        Map<String, String> byStem = new HashMap<>();
        for (Token token : removed) {
            String word = token.text().toLowerCase(Locale.ROOT);
            stems(word).forEach(stem -> byStem.put(stem, word));
        }
        for (Token token : added) {
            String word = token.text().toLowerCase(Locale.ROOT);
            if (stems(word).map(byStem::get).anyMatch(old -> old != null && !old.equals(word))) {
                return Optional.of("a negation (\"" + token.text() + "\")");
            }
        }
        return Optional.empty();
    }

    private static Stream<String> stems(String word) {
        return Stream.of(word, NEGATING_PREFIX.matcher(word).replaceFirst(""));
    }
}
