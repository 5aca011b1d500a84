package dev.inlay.report;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.output.Fingerprint;
import dev.inlay.resolve.Use;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Item;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The part of the report that follows from one file, or one key, and its uses. A build works it out only if these have changed.
 *
 * @param key its hash in {@link ReuseDigests}
 * @param parsed a hash of its source as it was parsed, which DTDs have a say in
 * @param units those that the report lists
 * @param json their entries in {@code reuse.json}
 * @param csv their lines in {@code reuse.csv}
 * @param shown a hash of the units and of those two
 */
record FileFacts(
        long key, long parsed, List<UnitFacts> units, Supplier<byte[]> json, Supplier<byte[]> csv, long shown) {
    static final Shelf.Codec<FileFacts> CODEC = new Shelf.Codec<>(FileFacts::write, FileFacts::read);

    static FileFacts of(Unit whole, long key, Reuse reuse) {
        long parsed = 0;
        List<UnitFacts> units = new ArrayList<>();
        for (Item item : reuse.items(whole)) {
            Element source = item.source();
            parsed += source != null && item.type() == Item.Type.TOPIC ? source.digest() : 0;
            if (isListed(item, reuse.backpointers())) {
                units.add(UnitFacts.of(item, reuse));
            }
        }
        byte[] json = DataFiles.json(units, reuse.backpointers());
        byte[] csv = DataFiles.csv(units, reuse.backpointers());
        long shown = QuickHash.of(Fingerprint.of(json) + Fingerprint.of(csv));
        for (UnitFacts unit : units) {
            shown = QuickHash.add(shown, unit.digest());
        }
        return new FileFacts(key, parsed, units, () -> json, () -> csv, shown);
    }

    /** Editors give every paragraph an id. Those that only their own topic publishes would be nine tenths of the files. */
    private static boolean isListed(Item item, Backpointers all) {
        List<Use> uses = all.uses(item.unit());
        if (item.type() != Item.Type.ELEMENT
                || uses.isEmpty()
                || !all.links(item.unit()).isEmpty()) {
            return true;
        }
        for (int i = 0; i < uses.size(); i++) {
            if (uses.get(i).kind() != Reference.Kind.TOPICREF) {
                return true;
            }
        }
        return false;
    }

    private void write(CacheWriter out) {
        out.number(key);
        out.number(parsed);
        out.list(units, unit -> unit.write(out));
        out.aside(() -> out.bytes(json.get()));
        out.aside(() -> out.bytes(csv.get()));
        out.number(shown);
    }

    private static FileFacts read(CacheReader in) {
        return new FileFacts(
                in.number(),
                in.number(),
                in.list(() -> UnitFacts.read(in)),
                in.aside(CacheReader::bytes),
                in.aside(CacheReader::bytes),
                in.number());
    }
}
