package dev.inlay.rules.text;

import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes a reading apart into tokens, or into sentences. */
public final class Wording {
    /** The end of a sentence. The space after it belongs to the next. */
    static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])(?=\\s+[^\\s\\p{Ll}])|(?<=[。！？])");

    private static final List<String> CODE = List.of(
            "topic/pre",
            "pr-d/codeph",
            "pr-d/synph",
            "pr-d/syntaxdiagram",
            "pr-d/apiname",
            "pr-d/option",
            "pr-d/parmname",
            "sw-d/cmdname",
            "sw-d/filepath",
            "sw-d/userinput",
            "sw-d/systemoutput",
            "sw-d/varname",
            "sw-d/msgph",
            "sw-d/msgnum",
            "hi-d/tt",
            "markup-d/markupname",
            "topic/foreign");
    private static final Set<String> HARMLESS = Set.of("id", "outputclass", "xml:space");

    private Wording() {}

    public static List<Token> tokens(Reading reading) {
        List<Token> tokens = new ArrayList<>();
        collect(reading, "", tokens);
        return tokens;
    }

    private static void collect(Reading reading, String outerGuard, List<Token> tokens) {
        Element element = reading.element();
        String guard = outerGuard;
        if (CODE.stream().anyMatch(element::is)) {
            guard = "code";
        } else if (element.is("topic/xref") || element.is("topic/link")) {
            guard = "a link";
        }
        Token.Kind kind = Reading.isInline(element) ? Token.Kind.INLINE_TAG : Token.Kind.BLOCK_TAG;
        if (!reading.isBarePhrase()) {
            tokens.add(new Token(kind, reading.startTag(), guard.isEmpty() ? guardOfTag(reading) : guard));
        }
        for (int i = 0; i < reading.texts().size(); i++) {
            tokens.addAll(Token.split(reading.texts().get(i), guard));
            if (i < reading.children().size()) {
                collect(reading.children().get(i), guard, tokens);
            }
        }
        if (!reading.isBarePhrase()) {
            tokens.add(new Token(kind, "</" + element.name() + ">", guard.isEmpty() ? guardOfTag(reading) : guard));
        }
    }

    private static String guardOfTag(Reading reading) {
        Set<String> names = reading.attributes().keySet();
        if (names.stream().anyMatch(name -> name.contains("ref") || name.equals("keys"))) {
            return "a link";
        }
        return HARMLESS.containsAll(names) ? "" : "a condition or another attribute";
    }

    /** The sentences that a reader sees, in order. A block's end is a sentence's end. */
    public static List<String> sentences(Reading reading) {
        PlainText text = new PlainText();
        flatten(reading, text);
        return text.toString()
                .lines()
                .flatMap(SENTENCE_END::splitAsStream)
                .map(PlainText::line)
                .filter(sentence -> sentence.codePoints().anyMatch(Character::isLetterOrDigit))
                .toList();
    }

    private static void flatten(Reading reading, PlainText text) {
        boolean block = !Reading.isInline(reading.element());
        if (block) {
            text.endLine();
        }
        for (int i = 0; i < reading.texts().size(); i++) {
            text.add(reading.texts().get(i));
            if (i < reading.children().size()) {
                flatten(reading.children().get(i), text);
            }
        }
        if (block) {
            text.endLine();
        }
    }

    /** The words of a text, in lower case and without punctuation. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (Token token : Token.split(text.toLowerCase(Locale.ROOT), "")) {
            if (token.isWord()) {
                words.add(token.text());
            }
        }
        return words;
    }

    /** The share of words that two texts have in common, from 0 to 1. */
    public static double likeness(List<String> one, List<String> other) {
        if (one.isEmpty() && other.isEmpty()) {
            return 1;
        }
        Map<String, Integer> left = new HashMap<>();
        one.forEach(word -> left.merge(word, 1, Integer::sum));
        int common = 0;
        for (String word : other) {
            common += left.merge(word, -1, Integer::sum) >= 0 ? 1 : 0;
        }
        return 2.0 * common / (one.size() + other.size());
    }
}
