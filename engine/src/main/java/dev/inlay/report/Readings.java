package dev.inlay.report;

import dev.inlay.resolve.Use;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.uses.Block;
import dev.inlay.uses.Blocks;
import dev.inlay.uses.Item;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unit's text as every place reads it, merged into rows. A row has one reading where all agree, and several where
 * they differ.
 *
 * @param views the places: a context's name, and the page's too where a context publishes the unit on several
 */
record Readings(List<String> views, List<String> contexts, List<Row> rows) {

    /** @param views the indexes of the places that read so */
    record Reading(Block block, BitSet views) {}

    /** The readings that stand at one place in the source. */
    static final class Row {
        private final List<Reading> readings = new ArrayList<>(1);
        private @Nullable Row next;

        List<Reading> readings() {
            return readings;
        }

        private void add(Block block, int view) {
            Reading same = null;
            for (Reading reading : readings) {
                if (reading.block.spans().equals(block.spans())
                        && reading.block
                                .element()
                                .origin()
                                .equals(block.element().origin())) {
                    same = reading;
                }
            }
            if (same == null) {
                same = new Reading(block, new BitSet());
                readings.add(same);
            }
            same.views.set(view);
        }
    }

    /** @param origin null for the first block that a reference brings in, so that its different targets share a row */
    private record Place(
            @Nullable Origin reference, @Nullable Origin origin, int ordinal) {}

    static Readings of(Item item, Directory directory) {
        Reuse reuse = directory.reuse();
        List<String> views = new ArrayList<>();
        List<String> contexts = new ArrayList<>();
        List<List<Block>> texts = new ArrayList<>();
        List<Placement> placements = reuse.placements(item.unit());
        for (Placement placement : placements) {
            views.add(view(placement, placements));
            contexts.add(placement.context());
            texts.add(Blocks.of(placement.topic(), directory.targets(placement)));
        }
        for (Use use : placements.isEmpty() && item.type() != Item.Type.MAP ? reuse.wholeUses(item) : List.<Use>of()) {
            Optional<Placement> placement = contexts.contains(use.context()) ? Optional.empty() : reuse.placement(use);
            if (placement.isPresent()) {
                views.add(use.context());
                contexts.add(use.context());
                texts.add(Blocks.of(atHome(use.content(), item), directory.targets(placement.get())));
            }
        }
        if (texts.isEmpty()) {
            texts.add(unpublished(item, reuse));
        }
        return new Readings(views, contexts, merge(texts));
    }

    /** Resolved content as if it stood where its unit is written, so that readings from different topics share their rows. */
    private static Element atHome(Element content, Item item) {
        Origin home = Objects.requireNonNullElse(item.source(), content).origin();
        return new Element(
                content.name(), content.namespace(), content.type(), content.attributes(), content.children(), home);
    }

    /** The source text; where that may hold private words, only the parts that are published. */
    private static List<Block> unpublished(Item item, Reuse reuse) {
        if (item.type() == Item.Type.MAP) {
            return List.of();
        }
        return reuse.content(item)
                .map(Stream::of)
                .orElseGet(() -> reuse.parts(item.unit()).stream().flatMap(part -> reuse.content(part).stream()))
                .flatMap(content -> Blocks.of(content, href -> Optional.empty()).stream())
                .toList();
    }

    static String view(Placement placement, List<Placement> all) {
        boolean several = all.stream()
                        .filter(other -> other.context().equals(placement.context()))
                        .count()
                > 1;
        return several
                ? placement.context() + "/"
                        + Address.encode(Address.stem(placement.page().path()))
                : placement.context();
    }

    private static List<Row> merge(List<List<Block>> texts) {
        Row head = new Row();
        Map<Place, Row> known = new HashMap<>();
        for (int view = 0; view < texts.size(); view++) {
            Row previous = head;
            Origin lastReference = null;
            for (Block block : texts.get(view)) {
                Origin reference = reference(block);
                Place place = new Place(
                        reference,
                        reference != null && !reference.equals(lastReference)
                                ? null
                                : block.element().origin(),
                        block.ordinal());
                lastReference = reference;
                Row row = known.get(place);
                if (row == null) {
                    row = new Row();
                    row.next = previous.next;
                    previous.next = row;
                    known.put(place, row);
                }
                row.add(block, view);
                previous = row;
            }
        }
        return Stream.iterate(head.next, Objects::nonNull, row -> row.next).toList();
    }

    private static @Nullable Origin reference(Block block) {
        for (Element element : block.around()) {
            if (!element.references().isEmpty()) {
                return element.references().get(0).from();
            }
        }
        return null;
    }
}
