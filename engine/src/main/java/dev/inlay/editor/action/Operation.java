package dev.inlay.editor.action;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import dev.inlay.editor.state.LiveCheck;
import dev.inlay.editor.state.Session;
import dev.inlay.editor.state.View;
import dev.inlay.message.Refusal;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.Accept;
import dev.inlay.rules.rewrite.Extract;
import dev.inlay.rules.rewrite.Fork;
import dev.inlay.rules.rewrite.Merge;
import dev.inlay.rules.rewrite.Result;
import dev.inlay.rules.rewrite.Sync;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call of one of the operations. It travels to the editor and back as JSON, with these names.
 *
 * @param name {@code accept}, {@code fork}, {@code sync}, {@code merge} or {@code extract}
 * @param uri a file of the doc repo
 * @param contexts those that a fork is for
 * @param mode a fork's
 * @param why a decision's reason
 */
public record Operation(String name, String uri, List<String> units, List<String> contexts, String mode, String why) {
    /** The command that runs one. */
    public static final String RUN = "inlay.run";

    /** The same fields, any of which a client may leave out. */
    private record Sent(
            @Nullable String name,
            @Nullable String uri,
            @Nullable List<String> units,
            @Nullable List<String> contexts,
            @Nullable String mode,
            @Nullable String why) {}

    static Operation of(String name, String uri, String... units) {
        return new Operation(name, uri, List.of(units), List.of(), Lineage.VERSION, "");
    }

    /** Reads one that a client sent. */
    public static Operation read(@Nullable Object json) {
        Sent sent;
        try {
            sent = json instanceof JsonElement element ? new Gson().fromJson(element, Sent.class) : null;
        } catch (JsonParseException malformed) {
            sent = null;
        }
        if (sent == null || sent.name == null || sent.uri == null || sent.units == null || sent.units.isEmpty()) {
            throw Refusal.wrongCall("this is no operation: " + json, "Send an object with name, uri and units.");
        }
        return new Operation(
                sent.name,
                sent.uri,
                sent.units,
                Objects.requireNonNullElse(sent.contexts, List.of()),
                Objects.requireNonNullElse(sent.mode, Lineage.VERSION),
                Objects.requireNonNullElse(sent.why, ""));
    }

    Operation because(String reason) {
        return new Operation(name, uri, units, contexts, mode, reason);
    }

    Operation forContexts(List<String> chosen, String how) {
        return new Operation(name, uri, units, chosen, how, why);
    }

    /** Works it out on the files as the editor holds them, and proves it. Writes nothing. */
    public Result plan(Session session, View view) {
        view.refuseIfUnfinished();
        return switch (name) {
            case "accept" ->
                Accept.plan(view.repo(), session.call(), new Accept.Request(units, false, why, false, false));
            case "fork" -> fork(session.check(), view);
            case "sync" -> Sync.plan(view.repo(), units, false);
            case "merge" -> Merge.plan(view.repo(), units);
            case "extract" -> Extract.plan(view.repo(), units);
            default ->
                throw Refusal.wrongCall(
                        "there is no operation '" + name + "'", "They are accept, fork, sync, merge and extract.");
        };
    }

    private Result fork(LiveCheck check, View view) {
        return check.using(view, judged -> Fork.plan(judged.review(), units.get(0), contexts, mode))
                .orElseThrow(() -> Refusal.of(
                        "a fork needs the base text, and " + view.repo().root() + " is not in a git repository",
                        "Work in a clone."));
    }
}
