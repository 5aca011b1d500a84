package dev.inlay.source;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The standard attributes that a DITAVAL filters on (DITA 1.3, 2.4.3.1). */
public final class ConditionalAttributes {
    /** Those with a meaning of their own come first. */
    public static final List<String> STANDARD =
            List.of("platform", "product", "audience", "deliveryTarget", "otherprops", "props");

    /** The same attributes, in order of preference for a new condition whose meaning is unknown. */
    public static final List<String> MOST_GENERAL_FIRST =
            List.of("otherprops", "props", "audience", "product", "platform", "deliveryTarget");

    /** {@code a(props name)} in DITA 1.3, and {@code @props/name} in DITA 2.0. */
    private static final Pattern DECLARATION = Pattern.compile("a\\(\\s*props\\s([^)]*)|@props/(\\S*)");

    private ConditionalAttributes() {}

    /** The specialisations of {@code props} that a {@code domains} or {@code specializations} attribute declares. */
    public static List<String> declaredIn(String domains) {
        return DECLARATION
                .matcher(domains)
                .results()
                .map(found -> requireNonNullElse(found.group(1), found.group(2)))
                .flatMap(names -> Tokens.of(names.replace('/', ' ')).stream())
                .toList();
    }

    /**
     * One value of a conditional attribute.
     *
     * @param group the name before its parentheses, as in {@code database(db2)}; else the attribute's name
     */
    public record Condition(String attribute, String group, String value) {

        public static List<Condition> parse(String attribute, String text) {
            List<Condition> conditions = new ArrayList<>();
            String group = attribute;
            int start = 0;
            for (int i = 0; i <= text.length(); i++) {
                char c = i < text.length() ? text.charAt(i) : ' ';
                if (c == '(') {
                    group = i > start ? text.substring(start, i) : attribute;
                } else if (c != ')' && !Character.isWhitespace(c)) {
                    continue;
                } else if (i > start && !text.startsWith(Vocabulary.USE_CONREF_TARGET, start)) {
                    conditions.add(new Condition(attribute, group, text.substring(start, i)));
                }
                group = c == ')' ? attribute : group;
                start = i + 1;
            }
            return conditions;
        }
    }
}
