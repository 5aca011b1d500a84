package dev.inlay.rules.records;

import dev.inlay.message.Message;
import dev.inlay.source.Sources;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * A committed file that says an edit's reach is intended.
 *
 * @param contexts those reached, for the reader
 * @param owners those reached, whose review it asks for
 * @param base the commit that the edit was made on
 * @param before digest of the unit at the base
 * @param after digest of the unit as it was accepted
 * @param uses digest of the set of its uses
 * @param returned the removed sentences that may come back, as {@link dev.inlay.rules.judge.ReturnedSentence#identity()} names them
 */
public record Decision(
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
    public static final String FOLDER = ".inlay/decisions/";

    /** The decisions among some files, by file. */
    public static Map<String, Decision> read(Sources sources, Collection<String> files, List<Message> faults) {
        return RecordJson.readAll(
                sources,
                files,
                FOLDER,
                json -> new Decision(
                        json.text("unit"),
                        json.text("why"),
                        json.flag("trivial"),
                        json.texts("contexts"),
                        json.texts("owners"),
                        json.text("base"),
                        json.text("before"),
                        json.text("after"),
                        json.text("uses"),
                        json.texts("returned")),
                faults);
    }

    public String file() {
        return RecordJson.fileName(FOLDER, unit, base + after + uses + returned);
    }

    public byte[] bytes() {
        return RecordJson.write(this);
    }
}
