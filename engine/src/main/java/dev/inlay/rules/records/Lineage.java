package dev.inlay.rules.records;

import dev.inlay.message.Message;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a fork remembers.
 *
 * @param version the format version of the release that made the fork
 * @param fork the address of the copy
 * @param mode as {@code fork} was called
 * @param key the key's name, where both are definitions of a key; else empty
 * @param conditions each {@code attribute=value} that was put on the origin's side, so that {@code merge} can take it off
 * @param digest of the origin when it was last carried over
 * @param text the origin's lines at that time, for the three-way merge
 */
public record Lineage(
        int version,
        String fork,
        String origin,
        String mode,
        List<String> contexts,
        String key,
        List<String> conditions,
        String digest,
        List<String> text,
        List<Removed> removed) {
    public static final String FOLDER = ".inlay/forks/";

    /** The mode of a fork that is a full copy, and so can fall behind. */
    public static final String VERSION = "version";

    /**
     * A sentence that the fork took out of some topics of one context.
     *
     * @param reworded whether a similar sentence took its place
     * @param left how often it still stood in each of them
     */
    public record Removed(String sentence, boolean reworded, String context, List<String> topics, int left) {}

    /** For a fork that is made now. */
    public Lineage(
            String fork,
            String origin,
            String mode,
            List<String> contexts,
            String key,
            List<String> conditions,
            String digest,
            List<String> text,
            List<Removed> removed) {
        this(RecordJson.VERSION, fork, origin, mode, contexts, key, conditions, digest, text, removed);
    }

    /** The forks among some files, by file. */
    public static Map<String, Lineage> read(Sources sources, Collection<String> files, List<Message> faults) {
        return RecordJson.readAll(
                sources,
                files,
                FOLDER,
                json -> Optional.of(new Lineage(
                        json.number("version"),
                        json.text("fork"),
                        json.text("origin"),
                        json.text("mode"),
                        json.texts("contexts"),
                        json.text("key"),
                        json.texts("conditions"),
                        json.text("digest"),
                        json.texts("text"),
                        json.objects("removed").stream()
                                .map(item -> new Removed(
                                        item.text("sentence"),
                                        item.flag("reworded"),
                                        item.text("context"),
                                        item.texts("topics"),
                                        item.number("left")))
                                .toList())),
                faults);
    }

    public Unit forkUnit() {
        return Unit.parse(fork);
    }

    public Unit originUnit() {
        return Unit.parse(origin);
    }

    public boolean isCopy() {
        return mode.equals(VERSION);
    }

    public Lineage with(String newDigest, List<String> newText, List<Removed> newRemoved) {
        return new Lineage(version, fork, origin, mode, contexts, key, conditions, newDigest, newText, newRemoved);
    }

    public String file() {
        return RecordJson.fileName(FOLDER, fork, origin + contexts + key);
    }

    public byte[] bytes() {
        return RecordJson.write(version, this);
    }
}
