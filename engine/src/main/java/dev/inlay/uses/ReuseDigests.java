package dev.inlay.uses;

import dev.inlay.cache.SourceDigests;
import dev.inlay.config.Context;
import dev.inlay.config.Settings;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.UseGroup;
import dev.inlay.resolve.page.Part;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * For each file and key, a hash of all that a {@link Reuse} can tell of its units: their source, their uses with the content and
 * the places of those, and the pages that publish its topics. It reads no content that an earlier build has summed up. Safe for
 * many threads.
 */
public final class ReuseDigests {
    private final Reuse reuse;
    private final SourceDigests sources;
    private final long shared;

    /** Of where the topics on a group's page stand in their publication. */
    private final Map<UseGroup, Long> places = new HashMap<>();

    /** Of the pages that publish a file's topics. */
    private final Map<Unit, Long> published = new HashMap<>();

    public ReuseDigests(Reuse reuse, SourceDigests sources) {
        this.reuse = reuse;
        this.sources = sources;
        List<String> contexts = reuse.contexts().stream().map(Context::name).toList();
        this.shared = QuickHash.add(reuse.backpointers().ownership().digest() + sources.of(Settings.FILE), contexts);
        Map<Page, Long> pages = new HashMap<>();
        reuse.placements().forEach((topic, placements) -> {
            for (Placement placement : placements) {
                long place = digest(placement, placements);
                pages.merge(placement.page(), place, Long::sum);
                published.merge(
                        topic.whole(), QuickHash.add(place, placement.page().digest()), QuickHash::add);
            }
        });
        for (Publication publication : reuse.current()) {
            List<UseGroup> groups = publication.useGroups();
            for (int i = 0; i < publication.pages().size(); i++) {
                places.put(
                        groups.get(i + 1),
                        pages.getOrDefault(publication.pages().get(i), 0L));
            }
        }
    }

    private static long digest(Placement placement, List<Placement> ofTopic) {
        int inContext = 0;
        for (Placement other : ofTopic) {
            inContext += other.publication().equals(placement.publication()) ? 1 : 0;
        }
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
        long digest = QuickHash.add(shared + published.getOrDefault(whole, 0L), ofSource(whole));
        for (UseGroup group : reuse.backpointers().groups(whole)) {
            digest = QuickHash.add(digest + places.getOrDefault(group, 0L), group.digest(whole));
        }
        return digest;
    }

    private long ofSource(Unit whole) {
        if (whole.isKey()) {
            return reuse.item(whole).map(Item::source).map(Element::digest).orElse(0L);
        }
        return (Inventory.isImage(whole.file()) ? 0 : sources.of(whole.file())) + (reuse.isRead(whole.file()) ? 1 : 0);
    }
}
