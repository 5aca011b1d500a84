package dev.inlay.publish.settings;

import dev.inlay.message.Rule;
import dev.inlay.message.Severity;

/** The messages of publishing. */
public enum PublishRule implements Rule {
    BAD_PUBLISH_SETTING(
            Severity.ERROR,
            "An attribute of <publish> has a value that cannot be used.",
            "Correct the value; docs/styling.md lists them."),
    STYLESHEET_ERROR(
            Severity.ERROR,
            "A stylesheet could not be compiled or failed on a page.",
            "Correct the stylesheet at the line given."),
    STYLESHEET_MESSAGE(
            Severity.INFO, "A stylesheet ran xsl:message.", "Remove the xsl:message when you no longer need it."),
    ADDRESS_CLASH(Severity.ERROR, "A linked file has the address of a page or of the PDF.", "Rename the file."),
    SCRIPT_REMOVED(
            Severity.WARNING,
            "A script, or a reference to an outside resource, was left out of a link, SVG or foreign content.",
            "Remove it, or set scripts=\"true\" on <publish> if you trust every writer."),
    REMOTE_PICTURE(
            Severity.WARNING,
            "A picture lies on another site, so it is published as a link.",
            "Copy it into the doc repo, or set scripts=\"true\" on <publish> to embed it in HTML."),
    UNREADABLE_PICTURE(
            Severity.WARNING,
            "A picture or formula cannot be drawn, so its text stands in.",
            "Save the picture as PNG, JPEG or SVG."),
    MISSING_GLYPH(
            Severity.WARNING,
            "No font has some characters of a PDF, so a box stands for each.",
            "Install a font for that script, or name one in font-files on <publish>."),
    MISSING_FONT(
            Severity.WARNING,
            "A font named on <publish> was not found or cannot be embedded, so the PDF uses the default.",
            "Put its TrueType or OpenType files in the doc repo and list them in font-files."),
    PDF_OVERFLOW(
            Severity.WARNING,
            "Something is wider or taller than its place in a PDF.",
            "Shorten it, split the table, or choose a larger page-size."),
    PDF_FAILED(
            Severity.ERROR,
            "The PDF could not be laid out.",
            "If you set pdf-stylesheet, check the XSL-FO that it writes; else report this as a fault of Inlay.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and strings.
    private final Description description;

    PublishRule(Severity severity, String cause, String remedy) {
        this.description = new Description(severity, cause, remedy);
    }

    @Override
    public Description description() {
        return description;
    }
}
