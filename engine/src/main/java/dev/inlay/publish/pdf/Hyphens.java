package dev.inlay.publish.pdf;

import dev.inlay.publish.xslt.Labels;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.fop.hyphenation.Hyphenation;
import org.apache.fop.hyphenation.HyphenationTree;
import org.apache.fop.hyphenation.Hyphenator;

/** Puts soft hyphens in long words. FOP could, but only for whole blocks, so it would also divide commands and file names. */
final class Hyphens {
    /** Patterns under permissive licences. The jar has others, under the GPL or LPPL, which Inlay neither uses nor ships. */
    private static final Set<String> LANGUAGES =
            Set.of("da", "de", "el", "en", "en_GB", "es", "fi", "fr", "it", "nb", "nl", "pl", "pt", "uk");

    private static final int SHORTEST = 9;
    private static final int BEFORE = 4;
    private static final int AFTER = 4;

    private final Map<String, Optional<HyphenationTree>> patterns = new HashMap<>();
    private final Map<String, String> known = new HashMap<>();

    String insert(String text, String language) {
        StringBuilder out = null;
        int copied = 0;
        for (int start = 0; start < text.length(); start++) {
            int end = start;
            while (end < text.length()
                    && (end == start
                            ? Character.isLetter(text.charAt(end))
                            : Character.isLowerCase(text.charAt(end)))) {
                end++;
            }
            if (end - start >= SHORTEST && (start == 0 || text.charAt(start - 1) == ' ') && isWordEnd(text, end)) {
                String word = text.substring(start, end);
                out = out == null ? new StringBuilder() : out;
                out.append(text, copied, start)
                        .append(known.computeIfAbsent(language + " " + word, unused -> divide(word, language)));
                copied = end;
            }
            start = end;
        }
        return out == null ? text : out.append(text, copied, text.length()).toString();
    }

    private static boolean isWordEnd(String text, int at) {
        return at == text.length()
                || text.charAt(at) == ' '
                || (",.;:!?)".indexOf(text.charAt(at)) >= 0 && (at + 1 == text.length() || text.charAt(at + 1) == ' '));
    }

    private String divide(String word, String language) {
        Hyphenation found = patterns.computeIfAbsent(language, Hyphens::patterns)
                .map(tree -> tree.hyphenate(word, BEFORE, AFTER))
                .orElse(null);
        StringBuilder divided = new StringBuilder(word);
        for (int i = found == null ? 0 : found.length(); found != null && i > 0; i--) {
            divided.insert(found.getHyphenationPoints()[i - 1], Fitting.HYPHEN);
        }
        return divided.toString();
    }

    private static Optional<HyphenationTree> patterns(String language) {
        Locale locale = Labels.locale(language);
        return Stream.of(locale.getLanguage() + "_" + locale.getCountry(), locale.getLanguage())
                .filter(LANGUAGES::contains)
                .findFirst()
                .map(Hyphenator::getFopHyphenationTree);
    }
}
