package dev.inlay.rules.rewrite.edit;

import dev.inlay.source.Element;
import java.util.List;
import java.util.Set;

/** What the standard document types demand and allow, as far as operations need to know. */
public final class ContentModel {
    private static final Set<String> REQUIRED = Set.of(
            "topic/li",
            "topic/sli",
            "topic/dlentry",
            "topic/dt",
            "topic/dd",
            "topic/tgroup",
            "topic/tbody",
            "topic/row",
            "topic/entry",
            "topic/strow",
            "topic/stentry");

    private static final List<String> REQUIRED_SPECIALS =
            List.of("task/cmd", "hazard-d/typeofhazard", "hazard-d/howtoavoid");

    private static final Set<String> REPEATABLE = Set.of(
            "topic/p",
            "topic/note",
            "topic/li",
            "topic/ul",
            "topic/ol",
            "topic/sl",
            "topic/sli",
            "topic/dl",
            "topic/dlentry",
            "topic/dd",
            "topic/pre",
            "topic/lines",
            "topic/lq",
            "topic/fig",
            "topic/table",
            "topic/simpletable",
            "topic/row",
            "topic/strow",
            "topic/image",
            "topic/object",
            "topic/ph",
            "topic/keyword",
            "topic/term",
            "topic/xref",
            "topic/q",
            "topic/cite",
            "topic/fn",
            "topic/div",
            "topic/bodydiv",
            "topic/sectiondiv",
            "topic/section",
            "topic/include",
            "map/topicref");

    private static final List<String> REPEATABLE_SPECIALS = List.of(
            "task/step",
            "task/substep",
            "task/substeps",
            "task/choice",
            "task/choices",
            "task/chrow",
            "task/info",
            "task/stepxmp",
            "reference/property",
            "bookmap/chapter",
            "bookmap/appendix");

    private ContentModel() {}

    /** Whether the standard document types allow two of it in a row. */
    public static boolean isRepeatable(Element element) {
        String type = element.type().toString();
        boolean general =
                type.startsWith("+") || type.equals("- " + element.type().base() + " ");
        return (general && REPEATABLE.contains(element.type().base()))
                || REPEATABLE_SPECIALS.stream().anyMatch(element::is);
    }

    /** Whether an element is invalid without a child like this one. */
    public static boolean isRequired(Element parent, Element child) {
        return (REQUIRED.contains(child.type().base()) && !child.is("task/stepsection"))
                || REQUIRED_SPECIALS.stream().anyMatch(child::is)
                || (parent.is("topic/topic") && child.is("topic/title"));
    }
}
