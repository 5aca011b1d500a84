package dev.inlay.report;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.TreeCodec;
import dev.inlay.message.Location;
import dev.inlay.output.Fingerprint;
import dev.inlay.resolve.Use;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Item;
import dev.inlay.uses.Ownership;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the report says of a unit anywhere but on its own page.
 *
 * @param topic the one that an element stands in; else the unit itself
 * @param page the address of its own page; empty if it has none
 * @param reused whether a reference of its own brings it in, and not only one to something larger
 * @param idle whether nothing of it reaches a reader
 * @param unused whether the table of the unused has it
 * @param contexts how many include it
 * @param user the topic of its first use
 * @param publishers the contexts that publish a topic, one for each place
 * @param borrowers the contexts that take text of a topic by reference
 */
record UnitFacts(
        Unit unit,
        Item.Type type,
        Location location,
        Unit topic,
        String title,
        int count,
        String page,
        boolean reused,
        boolean idle,
        boolean unused,
        int contexts,
        String owners,
        @Nullable Unit user,
        List<String> publishers,
        List<String> borrowers) {
    private static final int NAME_LENGTH = 60;
    private static final List<Item.Type> TYPES = List.of(Item.Type.values());

    static UnitFacts of(Item item, Reuse reuse) {
        Unit unit = item.unit();
        Backpointers all = reuse.backpointers();
        List<Use> uses = all.uses(unit);
        boolean isTopic = item.type() == Item.Type.TOPIC;
        long referrers = isTopic ? 0 : referrers(uses);
        // Most pictures stand in one topic, whose page says all that there is to say.
        boolean hasPage = isTopic || referrers > (item.type() == Item.Type.IMAGE ? 1 : 0);
        boolean idle = reuse.isIdle(item);
        List<Use> reaching = uses.isEmpty() ? all.links(unit) : uses;
        return new UnitFacts(
                unit,
                item.type(),
                item.location(),
                item.topic(),
                reuse.title(item),
                all.count(unit),
                hasPage ? "units/" + name(unit) + ".html" : "",
                referrers > 0,
                idle,
                idle && (item.type() != Item.Type.ELEMENT || lends(item.topic(), reuse)),
                contexts(uses).size(),
                hasPage ? owners(uses, all.ownership()) : "",
                reaching.isEmpty() ? null : reaching.get(0).topic(),
                reuse.placements(unit).stream().map(Placement::context).toList(),
                isTopic ? borrowers(unit, reuse) : List.of());
    }

    /** How many references name the unit itself, counted up to two. */
    private static long referrers(List<Use> uses) {
        return uses.stream()
                .filter(use ->
                        use.kind() != Reference.Kind.TOPICREF && (use.page().isEmpty() || use.namesItsUnit()))
                .map(Use::location)
                .distinct()
                .limit(2)
                .count();
    }

    /** An element is listed as unused only where its topic lends other parts: elsewhere the topic, or a filter, is the reason. */
    private static boolean lends(Unit topic, Reuse reuse) {
        return reuse.placements(topic).isEmpty()
                && reuse.item(topic).filter(item -> !reuse.isIdle(item)).isPresent();
    }

    /** The contexts of some uses, each once. */
    static List<String> contexts(List<Use> uses) {
        Set<String> names = new LinkedHashSet<>();
        uses.forEach(use -> names.add(use.context()));
        return List.copyOf(names);
    }

    private static String owners(List<Use> uses, Ownership ownership) {
        Set<String> owners = new HashSet<>();
        uses.forEach(use -> owners.addAll(ownership.owners(use)));
        return String.join(", ", new TreeSet<>(owners));
    }

    private static List<String> borrowers(Unit topic, Reuse reuse) {
        Set<String> names = new HashSet<>();
        Stream.concat(Stream.of(topic), reuse.parts(topic).stream().map(Item::unit))
                .forEach(unit -> reuse.backpointers().uses(unit).forEach(use -> {
                    if (use.kind() != Reference.Kind.TOPICREF) {
                        names.add(use.context());
                    }
                }));
        return reuse.current().stream()
                .map(publication -> publication.context().name())
                .filter(names::contains)
                .toList();
    }

    /** Readable, and with a hash of the whole address, so that it is unique on any file system and never moves. */
    private static String name(Unit unit) {
        StringBuilder name = new StringBuilder();
        label(unit)
                .chars()
                .limit(NAME_LENGTH)
                .forEach(c ->
                        name.append(c < 0x80 && Character.isLetterOrDigit(c) ? (char) Character.toLowerCase(c) : '-'));
        return name + "-" + new Fingerprint().add(unit.toString()).toString().substring(0, 10);
    }

    private static String label(Unit unit) {
        if (unit.isKey()) {
            return "key-" + unit.fragment();
        }
        return unit.fragment().isEmpty() ? unit.file() : unit.fragment();
    }

    boolean hasPage() {
        return !page.isEmpty();
    }

    /** A hash of those facts that its lines in the data files lack. */
    long digest() {
        long flags = (reused ? 1L : 0) + (idle ? 2 : 0) + (unused ? 4 : 0);
        long digest = QuickHash.add(flags + topic.hashCode(), Objects.hashCode(user));
        return QuickHash.add(QuickHash.add(QuickHash.add(QuickHash.add(digest, page), owners), publishers), borrowers);
    }

    void write(CacheWriter out) {
        TreeCodec.write(unit, out);
        out.count(TYPES.indexOf(type));
        TreeCodec.write(location, out);
        TreeCodec.write(topic, out);
        out.text(title);
        out.count(count);
        out.text(page);
        out.flag(reused);
        out.flag(idle);
        out.flag(unused);
        out.count(contexts);
        out.name(owners);
        out.flag(user != null);
        if (user != null) {
            TreeCodec.write(user, out);
        }
        out.names(publishers);
        out.names(borrowers);
    }

    static UnitFacts read(CacheReader in) {
        return new UnitFacts(
                TreeCodec.unit(in),
                TYPES.get(in.count()),
                TreeCodec.location(in),
                TreeCodec.unit(in),
                in.text(),
                in.count(),
                in.text(),
                in.flag(),
                in.flag(),
                in.flag(),
                in.count(),
                in.name(),
                in.flag() ? TreeCodec.unit(in) : null,
                in.names(),
                in.names());
    }
}
