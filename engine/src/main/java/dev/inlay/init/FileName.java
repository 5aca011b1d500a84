package dev.inlay.init;

import dev.inlay.config.ContextNames;
import dev.inlay.source.Address;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The words of a file's path, in lower case.
 *
 * @param words those of its name without the extension, as punctuation parts them
 * @param readings those, and what else a reader takes for a word of it: the parts of {@code AdminGuide}, and two
 *     neighbours joined
 */
record FileName(String path, List<String> words, Set<String> readings) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}+#]+");
    private static final Pattern CAPITAL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    static FileName of(String path) {
        String stem = ContextNames.ofMap(path);
        List<String> words = wordsOf(stem);
        Set<String> readings = new HashSet<>(words);
        readings.addAll(wordsOf(CAPITAL.matcher(stem).replaceAll(" ")));
        for (int i = 1; i < words.size(); i++) {
            readings.add(words.get(i - 1) + words.get(i));
        }
        return new FileName(path, words, readings);
    }

    static List<String> wordsOf(String text) {
        return PUNCTUATION
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    String folder() {
        return Address.folder(path);
    }

    /** How many folders, from the top down, two files are both in. */
    int sharedFolders(FileName other) {
        int shared = 0;
        for (int i = 0;
                i < Math.min(path.length(), other.path.length()) && path.charAt(i) == other.path.charAt(i);
                i++) {
            shared += path.charAt(i) == '/' ? 1 : 0;
        }
        return shared;
    }
}
