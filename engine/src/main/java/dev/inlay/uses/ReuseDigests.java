package dev.inlay.uses;

import dev.inlay.cache.SourceDigests;
import dev.inlay.cache.TreeCodec;
import dev.inlay.config.Context;
import dev.inlay.config.Settings;
import dev.inlay.resolve.Derived;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.UseGroup;
import dev.inlay.resolve.page.Part;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjLongConsumer;

/**
 * For each file and key, a hash of all that a {@link Reuse} can tell of its units: their source, their uses with the content and
 * the places of those, and the pages that publish its topics. It reads no content that an earlier build has summed up. Safe for
 * many threads.
 */
public final class ReuseDigests {
    /** What one context has of a file or key. */
    private record Share(Unit whole, long digest) {}

    private static final Derived<List<Share>> SHARES = new Derived<>(
            "shares",
            (shares, out) -> out.list(shares, share -> {
                TreeCodec.write(share.whole, out);
                out.number(share.digest);
            }),
            in -> in.list(() -> new Share(TreeCodec.unit(in), in.number())));

    private final Reuse reuse;
    private final SourceDigests sources;
    private final long shared;
    private final Map<Unit, Long> inContexts = new HashMap<>();

    public ReuseDigests(Reuse reuse, SourceDigests sources) {
        this.reuse = reuse;
        this.sources = sources;
        List<String> contexts = reuse.contexts().stream().map(Context::name).toList();
        this.shared = QuickHash.add(reuse.backpointers().ownership().digest() + sources.of(Settings.FILE), contexts);
        List<List<Share>> all = reuse.current().parallelStream()
                .map(publication -> publication.derived(SHARES, () -> shares(publication, reuse.outline(publication))))
                .toList();
        all.forEach(shares -> shares.forEach(share -> inContexts.merge(share.whole, share.digest, QuickHash::add)));
        reuse.consumed()
                .wholes()
                .forEach(whole -> inContexts.merge(whole, reuse.consumed().digest(whole), QuickHash::add));
    }

    /** Of the pages that publish each file's topics, and of its uses with the places of the topics on their pages. */
    private static List<Share> shares(Publication publication, Map<Unit, List<Placement>> outline) {
        Map<Unit, long[]> digests = new HashMap<>();
        ObjLongConsumer<Unit> add = (whole, value) -> {
            long[] digest = digests.computeIfAbsent(whole, absent -> new long[1]);
            digest[0] = QuickHash.add(digest[0], value);
        };
        Map<Page, Long> places = new HashMap<>();
        outline.forEach((topic, placements) -> {
            for (Placement placement : placements) {
                long place = digest(placement, placements.size());
                places.merge(placement.page(), place, Long::sum);
                add.accept(topic.whole(), QuickHash.add(place, placement.page().digest()));
            }
        });
        List<UseGroup> groups = publication.useGroups();
        for (int i = 0; i < groups.size(); i++) {
            // The first group is the map's.
            long place = i == 0 ? 0 : places.getOrDefault(publication.pages().get(i - 1), 0L);
            for (Unit whole : groups.get(i).wholes()) {
                add.accept(whole, QuickHash.add(place, groups.get(i).digest(whole)));
            }
        }
        List<Share> shares = new ArrayList<>();
        digests.forEach((whole, digest) -> shares.add(new Share(whole, digest[0])));
        return shares;
    }

    /** @param inContext how often the context publishes its topic */
    private static long digest(Placement placement, int inContext) {
        long digest = QuickHash.add(inContext, placement.path());
        digest = QuickHash.add(
                digest + placement.context().hashCode(), placement.page().path());
        digest = QuickHash.add(
                digest + placement.unit().hashCode(), placement.topic().attribute("id", ""));
        digest = QuickHash.add(digest, Objects.hashCode(placement.parent()));
        for (Unit friend : placement.friends()) {
            digest = QuickHash.add(digest, friend.toString());
        }
        // The first topic of a page has no anchor in its address.
        List<Element> tops = Part.tops(placement.page().root());
        return QuickHash.add(digest, tops.indexOf(placement.topic()));
    }

    /** Of one of {@link Reuse#wholes}. */
    public long of(Unit whole) {
        return QuickHash.add(shared + inContexts.getOrDefault(whole, 0L), ofSource(whole));
    }

    private long ofSource(Unit whole) {
        if (whole.isKey()) {
            return reuse.digestOfKey(whole);
        }
        return (Inventory.isImage(whole.file()) ? 0 : sources.of(whole.file())) + (reuse.isRead(whole.file()) ? 1 : 0);
    }
}
