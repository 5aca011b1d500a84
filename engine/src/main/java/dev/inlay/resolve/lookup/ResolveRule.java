package dev.inlay.resolve.lookup;

import dev.inlay.message.Rule;
import dev.inlay.message.Severity;

/** What can go wrong when references are followed. Missing content is an error; a link that leads nowhere is a warning. */
public enum ResolveRule implements Rule {
    MISSING_FILE(
            Severity.ERROR,
            "A topic, map, filter or code file that is referred to does not exist.",
            "Mend the address, or add the file."),
    MISSING_IMAGE(Severity.ERROR, "A picture or media file does not exist.", "Mend the address, or add the file."),
    MISSING_TARGET(
            Severity.ERROR,
            "A file has no topic or element with the id that a reference names.",
            "Mend the id, or give it to the element that is meant."),
    UNDEFINED_KEY(
            Severity.ERROR,
            "Content depends on a key that the context does not define.",
            "Define the key in a map of this context, or mend its name."),
    EMPTY_KEY(
            Severity.WARNING,
            "A key is defined but gives nothing for the element that uses it.",
            "Give the key definition an href, or text in its topicmeta."),
    KEY_FALLBACK(
            Severity.INFO,
            "A key is undefined, and the element's own text or address stands in.",
            "Define the key, or remove the reference to it."),
    CYCLE(Severity.ERROR, "References lead back to where they started.", "Remove one reference of the chain."),
    EXCLUDED_TARGET(
            Severity.WARNING,
            "Reused content stands inside an element that the context's filter excludes.",
            "Put the same condition on the reference, or move the content out of the conditional element."),
    WRONG_TARGET(
            Severity.ERROR,
            "A reference reaches something that cannot stand in its place.",
            "Point it at content of the right kind."),
    CONREF_TYPE(
            Severity.WARNING,
            "A content reference reaches an element of another type.",
            "Use the same element on both sides."),
    BAD_PUSH(
            Severity.ERROR,
            "A conaction lacks its target or its mark.",
            "Give pushreplace a conref; put an element with conaction=\"mark\" and a conref after pushbefore and before pushafter."),
    PUSH_LEFT_BEHIND(
            Severity.WARNING,
            "Content is pushed before or after an element of an unpublished topic, and a reference takes that element alone.",
            "Push beside the reference instead, or reuse what holds the element."),
    BAD_FILTER(
            Severity.ERROR,
            "A DITAVAL file holds a rule that cannot be applied.",
            "Write it as <prop att=\"platform\" val=\"linux\" action=\"exclude\"/>."),
    UNKNOWN_VALUE(
            Severity.WARNING,
            "An attribute has a value that the subject scheme does not list.",
            "Mend the value, or add it to the subject scheme."),
    NAME_CLASH(
            Severity.WARNING,
            "A copy-to names a file that other content has already.",
            "Give the copy a name of its own."),
    NOT_FOLLOWED(
            Severity.WARNING,
            "A navref or anchorref asks a help system to join maps at run time, which a static site cannot.",
            "Include the other map with a mapref, or the branch with a conref."),
    DEAD_LINK(
            Severity.WARNING,
            "A link reaches nothing that the context publishes.",
            "Mend the link, publish its target, or give the link the target's condition."),
    UNLISTED_TOPIC(
            Severity.INFO,
            "A link reaches a topic that no map of the context names, so it is published without a place in the contents.",
            "Add the topic to a map, or remove the link.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and strings.
    private final Description description;

    ResolveRule(Severity severity, String cause, String remedy) {
        this.description = new Description(severity, cause, remedy);
    }

    @Override
    public Description description() {
        return description;
    }
}
