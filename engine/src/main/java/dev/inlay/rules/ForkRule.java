package dev.inlay.rules;

import dev.inlay.message.Rule;
import dev.inlay.message.Severity;

/** What {@code check} can find. */
public enum ForkRule implements Rule {
    UNDECIDED_CHANGE(
            Severity.ERROR,
            "An edit reaches several uses, not all of them the author's, and no decision covers it.",
            "Run accept if it is right for every context, or fork if it is meant for some."),
    STALE_DECISION(
            Severity.ERROR,
            "A unit was edited again or given a new use after its decision, or the decision is not filed for a team that it reaches.",
            "Look at the reach again, then run accept or fork."),
    FROZEN_CONTEXT(
            Severity.ERROR,
            "An edit changes the resolved content of a frozen context.",
            "Run fork for the other contexts, or undo the edit. No decision clears it."),
    REMOVED_TEXT_RETURNED(
            Severity.ERROR,
            "A sentence or block that a fork took out of a topic is back in that topic and context.",
            "Take it out again, or run accept if it belongs there now."),
    BROKEN_USE(
            Severity.ERROR,
            "A unit that is still in use was deleted or renamed.",
            "Put it back, or remove its uses. To rename it, run move."),
    FORK_LEAK(
            Severity.ERROR,
            "A context publishes both a fork and its origin, or a fork that was made for others, as its filters do not tell them apart.",
            "Exclude the condition of one of the two in the context's DITAVAL."),
    OTHERS_TEXT(
            Severity.WARNING,
            "An edit changes text that only another team publishes, at one use. An error where a home is named.",
            "Run accept, so that the team is asked, or undo the edit."),
    BROKEN_LINK(
            Severity.WARNING,
            "The change makes a link dead in some context. An error where a home is named.",
            "Mend the link, publish its target, or give the link the target's condition."),
    MISSING_APPROVER(
            Severity.WARNING,
            "CODEOWNERS has no line that asks a team to approve the decisions that reach it.",
            "Add the line that the message gives, or run init --ci."),
    HOME_EDIT(
            Severity.INFO,
            "A team edited a topic or map of its home, which other teams publish too.",
            "None is needed. The other teams can read what changes for them."),
    FORK_BEHIND(Severity.WARNING, "A fork's origin has changed since the fork was made or synced.", "Run sync."),
    FORK_CONVERGED(Severity.WARNING, "A fork equals its origin again.", "Run merge."),
    PASTED_COPY(Severity.WARNING, "New text nearly repeats an existing unit.", "Make the two equal, then run extract."),
    SETTINGS_CHANGED(
            Severity.INFO,
            "The change edits owners, frozen or pinned contexts, or severities. The base's settings still judge it.",
            "Have the owners review it. The new settings hold once it is merged."),
    UNREADABLE_RECORD(
            Severity.ERROR,
            "A decision or a fork's lineage under .inlay is damaged, or was written by a newer Inlay.",
            "Restore the file from git, or upgrade Inlay.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and strings.
    private final Description description;

    ForkRule(Severity severity, String cause, String remedy) {
        this.description = new Description(severity, cause, remedy);
    }

    @Override
    public Description description() {
        return description;
    }
}
