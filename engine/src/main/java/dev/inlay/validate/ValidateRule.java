package dev.inlay.validate;

import dev.inlay.message.Rule;
import dev.inlay.message.Severity;

/** What validation finds. It is an error where readers would get wrong text, and else a warning. */
public enum ValidateRule implements Rule {
    IGNORED_ELEMENT(
            Severity.ERROR,
            "An element is misspelt, unknown or out of place, so that what it refers to is lost, or what it should hide is published.",
            "Mend its name or its place."),
    MISSPELT_ATTRIBUTE(
            Severity.ERROR,
            "An attribute that filters, reuses or refers to content is misspelt, and so has no effect.",
            "Mend its name. If it is an attribute of your own, declare it in the DTD or in the root's domains attribute."),
    MISSPELT_VALUE(
            Severity.ERROR,
            "A value that decides what readers get, such as a note's type, is misspelt.",
            "Mend the value."),
    MISSPELT_FILTER(
            Severity.ERROR,
            "A DITAVAL rule names an attribute that no source has, and that is nearly the name of a condition.",
            "Mend the attribute's name, or remove the rule."),
    UNKNOWN_ELEMENT(
            Severity.WARNING,
            "An element is not standard DITA and has no class, so only its text is published.",
            "Mend its name, give it a class attribute, or put its DTD and XML catalog in the doc repo."),
    UNKNOWN_ATTRIBUTE(
            Severity.WARNING,
            "An element has an attribute that its grammar does not give it.",
            "Mend its name, or remove it."),
    INVALID_VALUE(Severity.WARNING, "An attribute has a value that its grammar does not allow.", "Mend the value."),
    MISSING_ATTRIBUTE(Severity.WARNING, "An element lacks an attribute that it requires.", "Add the attribute."),
    MISPLACED_CONTENT(
            Severity.WARNING,
            "An element or text stands where the grammar does not allow it.",
            "Move it, or wrap it in an element that may stand there."),
    MISSING_CONTENT(Severity.WARNING, "An element lacks a child that it requires.", "Add the child."),
    DUPLICATE_ID(
            Severity.WARNING,
            "Two elements of one topic or map have the same id after filtering, so references reach only the first.",
            "Give one another id, or conditions that keep the two apart."),
    TABLE_COLUMNS(
            Severity.WARNING,
            "A table row has more cells than its table has columns, or names a column that there is not.",
            "Mend the row, or the table's cols and colspecs."),
    NEAR_CONDITION(
            Severity.WARNING,
            "A condition differs from a filter's value only by case, a comma or a letter, so the filter's rule does not apply to it.",
            "Spell the two alike, and part several values by spaces."),
    SCHEMATRON(
            Severity.ERROR,
            "A Schematron rule of your own finds a fault. Its `role` gives the severity.",
            "Do as the message says."),
    BAD_SCHEMATRON(
            Severity.ERROR,
            "A Schematron schema cannot be compiled, or one of its rules fails to run.",
            "Mend the schema.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and strings.
    private final Description description;

    ValidateRule(Severity severity, String cause, String remedy) {
        this.description = new Description(severity, cause, remedy);
    }

    @Override
    public Description description() {
        return description;
    }
}
