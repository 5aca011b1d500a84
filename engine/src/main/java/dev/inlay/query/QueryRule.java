package dev.inlay.query;

import dev.inlay.message.Rule;
import dev.inlay.message.Severity;

/** What a saved query can say. */
public enum QueryRule implements Rule {
    QUERY_MATCHED(
            Severity.ERROR,
            "A saved query with fail=\"true\" finds something.",
            "Mend what the query finds, or change the query."),
    BAD_QUERY(
            Severity.ERROR,
            "A saved query cannot be run, or a topic asks for one that is not saved.",
            "Mend the query in inlay.xml; try it with `inlay query`.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and strings.
    private final Description description;

    QueryRule(Severity severity, String cause, String remedy) {
        this.description = new Description(severity, cause, remedy);
    }

    @Override
    public Description description() {
        return description;
    }
}
