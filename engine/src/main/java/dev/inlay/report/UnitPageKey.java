package dev.inlay.report;

import dev.inlay.resolve.Use;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Item;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A hash of all that a {@link UnitPage} shows of its own unit. What it shows of others, the {@link Directory} logs. Safe for many threads. */
final class UnitPageKey {
    private final Reuse reuse;
    private final Relations relations;
    private final long shared;

    /** Of every place where a topic is published, which is what a use in it is shown with. */
    private final Map<Unit, Long> topics = new HashMap<>();

    /** @param shared of what every page has */
    UnitPageKey(Reuse reuse, Relations relations, String shared) {
        this.reuse = reuse;
        this.relations = relations;
        this.shared = QuickHash.of(shared);
        reuse.placements().forEach((topic, placements) -> {
            long hash = QuickHash.START;
            for (Placement placement : placements) {
                hash = QuickHash.add(QuickHash.add(hash, placement.context()), placement.path());
                hash = QuickHash.add(
                        QuickHash.add(hash, placement.page().digest()),
                        placement.topic().digest());
            }
            topics.put(topic, hash);
        });
    }

    long of(Item item) {
        Unit unit = item.unit();
        Backpointers all = reuse.backpointers();
        Element source = item.source();
        long key = QuickHash.add(shared, item.type() + " " + item.location() + " " + reuse.isIdle(item));
        key = QuickHash.add(QuickHash.add(key, source == null ? 0 : source.digest()), topics.getOrDefault(unit, 0L));
        key = withUses(key, all.uses(unit));
        key = withUses(key, item.type() == Item.Type.TOPIC ? relations.linksIn(unit) : all.links(unit));
        return withReferences(withReferences(key, relations.includes(unit)), relations.linksOut(unit));
    }

    private long withUses(long key, List<Use> uses) {
        long hash = QuickHash.add(key, uses.size());
        for (Use use : uses) {
            hash = QuickHash.add(QuickHash.add(hash, use.context()), use.kind().id());
            hash = QuickHash.add(hash, reuse.backpointers().ownership().owners(use));
            // Short hashes are enough for these: the topic's own follows, and all but the way here are a part of that.
            hash = QuickHash.add(
                    QuickHash.add(hash, use.unit().hashCode()), use.location().hashCode());
            hash = QuickHash.add(
                    QuickHash.add(hash, use.via().hashCode()), use.page().hashCode());
            hash = QuickHash.add(QuickHash.add(hash, use.content().digest()), topics.getOrDefault(use.topic(), 0L));
        }
        return hash;
    }

    private static long withReferences(long key, Map<Unit, Reference.Kind> units) {
        long hash = QuickHash.add(key, units.size());
        for (Map.Entry<Unit, Reference.Kind> entry : units.entrySet()) {
            hash = QuickHash.add(
                    QuickHash.add(hash, entry.getKey().toString()),
                    entry.getValue().id());
        }
        return hash;
    }
}
