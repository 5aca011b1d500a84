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
            "A unit was edited again, or the set of its uses changed, after its decision.",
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
