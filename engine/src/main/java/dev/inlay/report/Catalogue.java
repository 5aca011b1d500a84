package dev.inlay.report;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.Shelf;
import dev.inlay.cache.SourceDigests;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Unit;
import dev.inlay.uses.Item;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.ReuseDigests;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The facts of every unit that the report lists. Those of a file whose source and uses are unchanged come from the last build. */
final class Catalogue {
    private final Shelf<FileFacts> shelf;
    private final List<FileFacts> files;
    private final Map<Unit, UnitFacts> units = new LinkedHashMap<>();

    Catalogue(Reuse reuse, BuildCache cache) {
        SourceDigests sources = new SourceDigests(reuse.repo().documents());
        ToLongFunction<Unit> keys = cache.remembers() ? new ReuseDigests(reuse, sources)::of : whole -> 0;
        Shelf<FileFacts> stored = new Shelf<>(cache, "facts", FileFacts.CODEC, sources::ofGrammars);
        this.shelf = stored;
        this.files = reuse.wholes().parallelStream()
                .map(whole -> {
                    long key = keys.applyAsLong(whole);
                    return stored.take(whole.toString(), known -> known.key() == key)
                            .orElseGet(() -> {
                                FileFacts made = FileFacts.of(whole, key, reuse);
                                stored.put(whole.toString(), made);
                                return made;
                            });
                })
                .toList();
        files.forEach(file -> file.units().forEach(facts -> units.put(facts.unit(), facts)));
    }

    /** Keys first, and then by path. */
    List<FileFacts> files() {
        return files;
    }

    /** By file, and in each in document order. */
    Collection<UnitFacts> units() {
        return units.values();
    }

    List<UnitFacts> topics() {
        return units().stream().filter(facts -> facts.type() == Item.Type.TOPIC).toList();
    }

    /** Null for a paragraph that only its own topic publishes, and for what is no unit. */
    @Nullable
    UnitFacts find(Unit unit) {
        return units.get(unit);
    }

    /** A hash of all the facts. */
    long digest() {
        long digest = QuickHash.START;
        for (FileFacts file : files) {
            digest = QuickHash.add(digest, file.shown());
        }
        return digest;
    }

    void save() {
        shelf.save();
    }
}
