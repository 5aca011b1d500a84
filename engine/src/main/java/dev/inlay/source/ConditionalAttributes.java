package dev.inlay.source;

import java.util.ArrayList;
import java.util.List;

/** The standard attributes that a DITAVAL filters on (DITA 1.3, 2.4.3.1). */
public final class ConditionalAttributes {
    /** Those with a meaning of their own come first. */
    public static final List<String> STANDARD =
            List.of("platform", "product", "audience", "deliveryTarget", "otherprops", "props");

    /** The same attributes, in order of preference for a new condition whose meaning is unknown. */
    public static final List<String> MOST_GENERAL_FIRST =
            List.of("otherprops", "props", "audience", "product", "platform", "deliveryTarget");

    private ConditionalAttributes() {}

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
