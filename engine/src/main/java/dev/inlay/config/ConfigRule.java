package dev.inlay.config;

import dev.inlay.message.Rule;
import dev.inlay.message.Severity;

/** What can be wrong with a doc repo's settings. */
public enum ConfigRule implements Rule {
    INVALID_SETTING(
            Severity.ERROR,
            "`inlay.xml` or a project file has a name or a value that Inlay does not know, or lacks one that it needs.",
            "Correct the setting."),
    NEWER_FORMAT(Severity.ERROR, "A file was written for a newer release of Inlay.", "Upgrade Inlay."),
    CONTEXT_FILE_MISSING(
            Severity.ERROR,
            "A context names a map or a filter that is not in the doc repo.",
            "Correct the path, which is relative to the top of the doc repo. No symbolic link leads out of that."),
    UNREAD_PROJECT(
            Severity.WARNING,
            "No context is declared, and a file that looks like a DITA-OT project file cannot be read. It is an error if the file names a DITAVAL.",
            "Mend it, or declare the contexts in inlay.xml."),
    UNKNOWN_RULE(
            Severity.WARNING,
            "A `<rule>` setting has an id that no message has.",
            "Take the id from the square brackets at the end of the message.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and strings.
    private final Description description;

    ConfigRule(Severity severity, String cause, String remedy) {
        this.description = new Description(severity, cause, remedy);
    }

    @Override
    public Description description() {
        return description;
    }
}
