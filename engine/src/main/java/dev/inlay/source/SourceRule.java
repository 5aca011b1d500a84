package dev.inlay.source;

import dev.inlay.message.Rule;
import dev.inlay.message.Severity;

/** What can be wrong with a file as such. */
public enum SourceRule implements Rule {
    MALFORMED_XML(Severity.ERROR, "A file is not well-formed XML.", "Mend the XML at this place."),
    UNREADABLE_FILE(Severity.ERROR, "A file cannot be read.", "Check that it is a plain file that you may read."),
    NOT_FETCHED(
            Severity.ERROR,
            "The clone has only a stand-in for a file, such as a Git LFS pointer. It is not published.",
            "Run 'git lfs pull', and for a context with a rev 'git lfs fetch origin REV'. On GitHub, check out with 'lfs: true'."),
    WRONG_ENCODING(
            Severity.ERROR,
            "A file's bytes do not fit its encoding.",
            "Save the file as UTF-8, or name its real encoding: <?xml version=\"1.0\" encoding=\"windows-1252\"?>."),
    OUTSIDE_REPO(
            Severity.ERROR,
            "A reference or an entity leads outside the doc repo.",
            "Move the file into the doc repo, or put inlay.xml in a folder that holds both."),
    UNDEFINED_ENTITY(
            Severity.ERROR,
            "An entity is used but not declared.",
            "Type the character itself, or declare the entity in the DOCTYPE."),
    LIMIT_EXCEEDED(
            Severity.ERROR,
            "Content is past one of Inlay's stated limits.",
            "Split it into smaller files, or reuse less of it at once.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and strings.
    private final Description description;

    SourceRule(Severity severity, String cause, String remedy) {
        this.description = new Description(severity, cause, remedy);
    }

    @Override
    public Description description() {
        return description;
    }
}
