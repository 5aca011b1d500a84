package dev.inlay.publish.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.publish.xslt.Stylesheet;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of one language that have been met, each stemmed once. Safe for many threads. */
public final class Lexicon {
    /** Shorter than Lucene's list, which has words that a manual needs, such as "not", "over" and "off". */
    private static final String ENGLISH_STOP_WORDS =
            "a an and are be can do does for how i in is it my of on or that the this to what when where which why with you your";

    private static final Set<String> WITH_SNOWBALL_STOP_WORDS =
            Set.of("da", "de", "es", "fi", "fr", "hu", "id", "it", "nl", "no", "pt", "ru", "sv");

    /**
     * A word as the index knows it. Both parts are folded.
     *
     * @param form as it is written
     */
    record Word(String form, String stem) {}

    private final UnaryOperator<String> stemmer;
    private final Set<String> stopWords;
    private final Map<String, Word> words = new ConcurrentHashMap<>();

    private final Queue<WordCounter> idle = new ConcurrentLinkedQueue<>();

    /** @param language a code of ISO 639, without a region */
    public Lexicon(String language) {
        this.stemmer = Stemmers.of(language);
        this.stopWords = stopWords(language).map(Tokenizer::fold).collect(Collectors.toUnmodifiableSet());
    }

    private static Stream<String> stopWords(String language) {
        if (language.equals("en")) {
            return Stream.of(ENGLISH_STOP_WORDS.split(" ", -1));
        }
        if (!WITH_SNOWBALL_STOP_WORDS.contains(language)) {
            return Stream.of();
        }
        String name = Locale.forLanguageTag(language)
                .getDisplayLanguage(Locale.ENGLISH)
                .toLowerCase(Locale.ROOT);
        String list =
                new String(Stylesheet.resource("/org/apache/lucene/analysis/snowball/" + name + "_stop.txt"), UTF_8);
        // In Snowball's lists a bar starts a comment.
        return Stream.of(list.replaceAll("\\|.*", "").strip().split("\\s+", -1));
    }

    /** The words that are too common to be looked for, other than in a title. */
    Set<String> stopWords() {
        return stopWords;
    }

    /** Lends a counter for some work. */
    <T> T count(Function<WordCounter, T> work) {
        WordCounter lent = idle.poll();
        WordCounter counter = lent == null ? new WordCounter(this) : lent;
        T result = work.apply(counter);
        idle.add(counter);
        return result;
    }

    Word word(String token) {
        Word known = words.get(token);
        return known != null ? known : words.computeIfAbsent(token, this::stem);
    }

    private Word stem(String token) {
        String form = Tokenizer.fold(token);
        if (Tokenizer.isUnspaced(token.codePointAt(0))) {
            return new Word(form, form);
        }
        String stem = Tokenizer.fold(stemmer.apply(token.toLowerCase(Locale.ROOT)));
        return new Word(form, stem.isEmpty() || stem.equals(form) ? form : stem);
    }
}
