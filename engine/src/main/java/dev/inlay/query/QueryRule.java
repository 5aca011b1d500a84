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

    private final Severity severity;
    private final String cause;
    private final String remedy;

    QueryRule(Severity severity, String cause, String remedy) {
        this.severity = severity;
        this.cause = cause;
        this.remedy = remedy;
    }

    @Override
    public Severity severity() {
        return severity;
    }

    @Override
    public String cause() {
        return cause;
    }

    @Override
    public String remedy() {
        return remedy;
    }
}
