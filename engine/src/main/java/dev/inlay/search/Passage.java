package dev.inlay.search;

import dev.inlay.message.Location;
import dev.inlay.source.Origin;
import dev.inlay.source.Unit;
import dev.inlay.uses.Block;
import dev.inlay.uses.Blocks;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One wording of one block of the sources, wherever it is published.
 *
 * @param first the first place that publishes it
 * @param contexts those that publish it with this wording
 */
record Passage(Block block, String text, Placement first, Set<String> contexts) {
    private record Wording(Origin origin, int ordinal, List<Block.Span> spans) {}

    /** In reading order. */
    static List<Passage> all(Reuse reuse) {
        Map<Wording, Passage> found = new LinkedHashMap<>();
        for (List<Placement> placements : reuse.placements().values()) {
            for (Placement placement : placements) {
                for (Block block : Blocks.of(placement.topic(), placement.publication()::target)) {
                    found.computeIfAbsent(
                                    new Wording(block.element().origin(), block.ordinal(), block.spans()),
                                    wording -> new Passage(block, block.text(), placement, new LinkedHashSet<>()))
                            .contexts
                            .add(placement.context());
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** Where its words are written. */
    Location location() {
        return block.element().location();
    }

    /** What a conref to it names: the smallest unit that holds it. */
    Unit address() {
        Origin origin = block.element().origin();
        return block.unit()
                .filter(unit -> unit.file().equals(origin.file()))
                .orElse(new Unit(origin.file(), origin.topic()));
    }
}
