package dev.inlay.rules.records;

import dev.inlay.rules.text.Patch;
import java.util.List;

/**
 * The edit to one unit that a decision covers.
 *
 * @param contexts those that it may reach
 * @param before digest of the unit without the edit
 * @param after digest of the unit with it
 * @param newUses digests of the uses of the unit that the same change adds
 * @param newUnits digests of the new topics, pictures and the like that the edit brings in
 * @param returned the sentences that a fork took out, and that may come back
 * @param patches the edit itself, for where other edits have been merged into the unit; none for a picture or a new file
 */
public record AcceptedEdit(
        String unit,
        List<String> contexts,
        String before,
        String after,
        List<String> newUses,
        List<String> newUnits,
        List<String> returned,
        List<FilePatch> patches) {
    /** The part of the edit that is in one file. */
    public record FilePatch(String file, List<Patch.Hunk> hunks) {}

    static AcceptedEdit of(RecordJson json) {
        return new AcceptedEdit(
                json.text("unit"),
                json.texts("contexts"),
                json.text("before"),
                json.text("after"),
                json.texts("newUses"),
                json.texts("newUnits"),
                json.texts("returned"),
                json.objects("patches").stream()
                        .map(patch -> new FilePatch(
                                patch.text("file"),
                                patch.objects("hunks").stream()
                                        .map(AcceptedEdit::hunk)
                                        .toList()))
                        .toList());
    }

    private static Patch.Hunk hunk(RecordJson json) {
        return new Patch.Hunk(
                json.text("before"), json.text("removed"), json.text("added"), json.text("after"), json.number("nth"));
    }
}
