package dev.inlay.rules.records;

import dev.inlay.message.Message;
import dev.inlay.source.Sources;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A decision of format version 1, which is bound to all of a unit's content and to the set of its uses. It is read, and
 * kept true by {@code move}, but no longer made.
 *
 * @param contexts those reached, for the reader
 * @param owners those reached, whose review it asks for
 * @param base the commit that the edit was made on
 * @param before digest of the unit at the base
 * @param after digest of the unit as it was accepted
 * @param uses digest of the set of its uses
 * @param returned the removed sentences that may come back
 */
public record WholeUnitDecision(
        String unit,
        String why,
        boolean trivial,
        List<String> contexts,
        List<String> owners,
        String base,
        String before,
        String after,
        String uses,
        List<String> returned) {

    /** Those among some files, by file. */
    public static Map<String, WholeUnitDecision> read(Sources sources, Collection<String> files, List<Message> faults) {
        return RecordJson.readAll(
                sources,
                files,
                Decision.FOLDER,
                json -> json.number("version") > 1 ? Optional.empty() : Optional.of(of(json)),
                faults);
    }

    private static WholeUnitDecision of(RecordJson json) {
        return new WholeUnitDecision(
                json.text("unit"),
                json.text("why"),
                json.flag("trivial"),
                json.texts("contexts"),
                json.texts("owners"),
                json.text("base"),
                json.text("before"),
                json.text("after"),
                json.text("uses"),
                json.texts("returned"));
    }

    public byte[] bytes() {
        return RecordJson.write(1, this);
    }
}
