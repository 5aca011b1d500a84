package dev.inlay.rules.text;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The few closed classes of words that tell a slip from a change of meaning. All are in lower case. */
final class SmallWords {
    private static final Map<String, Set<String>> ARTICLES = Map.of(
            "en", words("a an the"),
            "de", words("der die das den dem des ein eine einen einem einer eines"),
            "fr", words("le la les un une"),
            "es", words("el la los las un una"),
            "it", words("il lo la i gli le un uno una"),
            "pt", words("o a os as um uma"),
            "nl", words("de het een"));

    /** Negations and modal verbs of other languages than English, in any spelling of which a change may be one of meaning. */
    private static final Set<String> GUARDED = words(
            "nicht kein keine keinen keinem keiner keines nie niemals ohne nur muss müssen darf dürfen kann können soll sollen sollte sollten "
                    + "ne pas jamais sans aucun aucune doit doivent peut peuvent nunca sin ningún ninguna debe deben puede pueden "
                    + "não sem nenhum deve devem pode podem mai senza nessun può niet geen nooit zonder moet inte ikke ingen ej "
                    + "не нет ни без нельзя δεν μην");

    /** English words that count as common in a doc repo too small to show it. */
    private static final Set<String> COMMON = words(
            "a an the and or but of to in on at by for from with into about as is are was were be been has have had do does "
                    + "it its this that these those there their they them then than you your we our which what when where while who how also often each other such because before after");

    private static final List<Set<String>> AGREEING = Stream.of(
                    "is are",
                    "was were",
                    "has have",
                    "do does",
                    "this these",
                    "that those which who",
                    "its it's",
                    "their there they're",
                    "your you're",
                    "then than",
                    "to too",
                    "affect effect",
                    "less fewer")
            .map(SmallWords::words)
            .toList();

    private static final Set<String> DROPPED = words("is are be of to that it you");

    private SmallWords() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** @param language an {@code xml:lang}; empty counts as English */
    static Set<String> articles(String language) {
        return ARTICLES.getOrDefault(
                language.isEmpty() ? "en" : language.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", ""), Set.of());
    }

    static boolean isForeignGuard(String word) {
        return GUARDED.contains(word);
    }

    static boolean isCommon(String word) {
        return COMMON.contains(word);
    }

    /** Whether a writer mends grammar by putting one for the other: they agree with other words, or are two forms of one. */
    static boolean areForms(String one, String other) {
        return AGREEING.stream()
                        .anyMatch(forms ->
                                forms.contains(one.replace('’', '\'')) && forms.contains(other.replace('’', '\'')))
                || !Collections.disjoint(stems(one), stems(other));
    }

    private static Set<String> stems(String word) {
        Set<String> stems = new HashSet<>(Set.of(word));
        for (String ending : List.of("s", "es", "ed", "ing", "ly", "'s", "’s", "ies", "ied")) {
            if (word.endsWith(ending) && word.length() - ending.length() >= 2) {
                String stem = word.substring(0, word.length() - ending.length());
                if (ending.startsWith("ie")) {
                    stems.add(stem + "y");
                } else if (stem.length() > 2) {
                    stems.add(stem);
                }
                if (ending.equals("ed") || ending.equals("ing")) {
                    Collections.addAll(stems, stem + "e", stem.replaceFirst("(.)\\1$", "$1"));
                }
            }
        }
        return stems;
    }

    /** Whether it is a word that a hurried writer leaves out, or types once too often. */
    static boolean isOftenDropped(String word) {
        return DROPPED.contains(word);
    }
}
