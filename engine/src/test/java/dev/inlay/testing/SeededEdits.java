package dev.inlay.testing;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Edits that a writer might make anywhere in any XML file, sound or not. */
public final class SeededEdits {
    private static final Pattern WORD = Pattern.compile("(?<=[ >])\\w+(?=[^<>]*</)");
    private static final Pattern TITLE = Pattern.compile("(?<=<title>|<shortdesc>)");
    private static final Pattern LEAF =
            Pattern.compile("<(p|xref|ph|li|note|step|div|image|topicref)\\b[^<>]*(/>|>[^<>]*</\\1>)");
    private static final Pattern ID = Pattern.compile("(?<= id=[\"'])[^\"']+");
    private static final Pattern BLOCK = Pattern.compile("(?=<(p|div|topic|section)[ >])");
    private static final Pattern PARAGRAPH = Pattern.compile("(?=<p[ >])");

    private final Random random;

    public SeededEdits(Random random) {
        this.random = random;
    }

    /** The text after one edit; the same if it has no place for that one. */
    public String edit(String text) {
        String word = "q" + random.nextInt(1000);
        return switch (random.nextInt(11)) {
            case 0, 1, 2 -> replace(text, WORD, old -> word);
            case 3 -> replace(text, TITLE, old -> word + " ");
            case 4 -> replace(text, LEAF, old -> "");
            case 5 -> replace(text, LEAF, old -> old + old);
            case 6 -> replace(text, ID, old -> word);
            case 7, 8 -> replace(text, BLOCK, old -> "\n");
            case 9 -> replace(text, PARAGRAPH, old -> "<p id='" + word + "'>New " + word + "</p>\n");
            default -> replace(text, LEAF, old -> "<section><title>" + word + "</title>\n" + old + "</section>");
        };
    }

    private String replace(String text, Pattern pattern, UnaryOperator<String> change) {
        List<MatchResult> places = pattern.matcher(text).results().toList();
        if (places.isEmpty()) {
            return text;
        }
        MatchResult place = places.get(random.nextInt(places.size()));
        return text.substring(0, place.start()) + change.apply(place.group()) + text.substring(place.end());
    }
}
