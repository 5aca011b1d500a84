package dev.inlay.resolve.filter;

import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/**
 * One value of a conditional attribute.
 *
 * @param group the name before its parentheses, as in {@code database(db2)}; else the attribute's name
 */
record Condition(String attribute, String group, String value) {

    static List<Condition> parse(String attribute, String text) {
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
