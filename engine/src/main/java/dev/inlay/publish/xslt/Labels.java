package dev.inlay.publish.xslt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.publish.tree.Tag;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The words that Inlay adds, in one language. English stands in for a language or a word that is missing. */
public record Labels(Map<String, String> all) {
    private static final Set<String> RIGHT_TO_LEFT = Set.of("ar", "he", "iw", "fa", "ur", "yi", "ps", "dv", "ckb");

    /** For a value of {@code xml:lang}. */
    public static Labels of(String language) {
        Map<String, String> all = new TreeMap<>();
        for (String name : List.of("en", name(language))) {
            String path = "words/" + name + ".txt";
            if (Labels.class.getResource(Stylesheet.FOLDER + path) != null) {
                for (String line :
                        new String(Stylesheet.resource(path), UTF_8).lines().toList()) {
                    int equals = line.indexOf('=');
                    all.put(line.substring(0, equals), line.substring(equals + 1));
                }
            }
        }
        return new Labels(all);
    }

    /** The language alone, but for Chinese in traditional script. */
    public static String name(String language) {
        Locale locale = locale(language);
        boolean traditional = locale.getScript().equals("Hant")
                || (locale.getScript().isEmpty() && Set.of("TW", "HK", "MO").contains(locale.getCountry()));
        return locale.getLanguage().equals("zh") && traditional ? "zh-Hant" : locale.getLanguage();
    }

    public static Locale locale(String language) {
        return Locale.forLanguageTag(language.strip().replace('_', '-'));
    }

    /** {@code rtl} or {@code ltr}. */
    public static String direction(String language) {
        int dash = language.indexOf('-');
        String code = dash < 0 ? language : language.substring(0, dash);
        return RIGHT_TO_LEFT.contains(code.toLowerCase(Locale.ROOT)) ? "rtl" : "ltr";
    }

    public String get(String key) {
        return requireNonNull(all.get(key), key);
    }

    /** A phrase with a value in place of its {@code #}. */
    public String get(String key, String value) {
        return get(key).replace("#", value);
    }

    /** Some of them, as the attributes of one tag. */
    public Tag tag(String... keys) {
        Tag tag = new Tag("words");
        for (String key : keys) {
            tag.set(key, get(key));
        }
        return tag;
    }
}
