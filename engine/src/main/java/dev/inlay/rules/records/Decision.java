package dev.inlay.rules.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.config.Owner;
import dev.inlay.message.Message;
import dev.inlay.source.Sources;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A committed file that says the reach of some edits is intended. Each team that they reach gets one in its own folder,
 * so that CODEOWNERS can make the host ask that team for approval.
 *
 * @param by the author's own teams, which get none
 * @param base the commit that the edits were made on
 */
public record Decision(String why, boolean trivial, List<String> by, String base, List<AcceptedEdit> edits) {
    public static final String FOLDER = Owner.DECISIONS;

    /** The decisions among some files, by file. Those of format version 1 are {@link WholeUnitDecision}s. */
    public static Map<String, Decision> read(Sources sources, Collection<String> files, List<Message> faults) {
        return RecordJson.readAll(
                sources,
                files,
                FOLDER,
                json -> json.number("version") > 1 ? Optional.of(of(json)) : Optional.empty(),
                faults);
    }

    private static Decision of(RecordJson json) {
        return new Decision(
                json.text("why"),
                json.flag("trivial"),
                json.texts("by"),
                json.text("base"),
                json.objects("edits").stream().map(AcceptedEdit::of).toList());
    }

    /** Where a team's decisions lie; those that reach no team lie in {@link #FOLDER} itself. */
    public static String folderOf(String team) {
        return team.isEmpty() ? FOLDER : Owner.decisionsOf(team);
    }

    public Decision with(List<AcceptedEdit> others) {
        return new Decision(why, trivial, by, base, others);
    }

    /** Its file for a team. */
    public String file(String team) {
        return RecordJson.fileName(folderOf(team), edits.get(0).unit(), new String(bytes(), UTF_8));
    }

    public byte[] bytes() {
        return RecordJson.write(RecordJson.VERSION, this);
    }
}
