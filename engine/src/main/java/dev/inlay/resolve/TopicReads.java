package dev.inlay.resolve;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.config.Context;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.Layout;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.resolve.page.Part;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What each topic of a context read when it was last resolved, in a form that outlasts the process.
 *
 * @param context the name, map and filters that it holds for
 * @param all every path that the resolver asked for
 * @param everywhere those of them that can change any topic: the maps, filters, DTDs and pushes
 * @param topics by source file
 */
public record TopicReads(String context, Set<String> all, Set<String> everywhere, Map<String, Topic> topics) {
    /**
     * All copies of one file.
     *
     * @param pages a hash of each page that it is on, with that page's name, files and topic ids
     */
    record Topic(Collection<String> reads, List<Long> pages) {}

    static final Derived<TopicReads> KIND = new Derived<>("topics", TopicReads::write, TopicReads::read);

    /** Only for one whose layout {@link Layout#followsItsReads}. */
    static TopicReads of(Publication publication) {
        Layout layout = publication.layout();
        Map<String, List<Long>> pages = pages(layout);
        Map<String, Topic> topics = new HashMap<>();
        for (Copy copy : layout.copies()) {
            topics.computeIfAbsent(
                            copy.identity().source(),
                            file -> new Topic(new HashSet<>(), pages.getOrDefault(file, List.of())))
                    .reads
                    .addAll(copy.read());
        }
        return new TopicReads(
                name(publication.context()), publication.read(), layout.reads().everywhere(), topics);
    }

    static String name(Context context) {
        return context.name() + " " + context.map() + " " + context.filters();
    }

    /** The {@link Topic#pages} of each file. */
    static Map<String, List<Long>> pages(Layout layout) {
        Map<String, List<Long>> pages = new HashMap<>();
        for (PageLayout page : layout.published()) {
            long hash = QuickHash.add(QuickHash.of(page.path()), page.standing().name());
            List<Part> parts = page.allParts();
            for (Part part : parts) {
                hash = QuickHash.add(
                        QuickHash.add(hash, part.copy().identity().source()),
                        part.ids().values());
            }
            for (Part part : parts) {
                pages.computeIfAbsent(part.copy().identity().source(), file -> new ArrayList<>(1))
                        .add(hash);
            }
        }
        return pages;
    }

    private void write(CacheWriter out) {
        out.text(context);
        out.names(all);
        out.names(everywhere);
        out.list(topics.entrySet(), topic -> {
            out.name(topic.getKey());
            out.names(topic.getValue().reads);
            out.list(topic.getValue().pages, out::number);
        });
    }

    private static TopicReads read(CacheReader in) {
        TopicReads reads =
                new TopicReads(in.text(), new HashSet<>(in.names()), new HashSet<>(in.names()), new HashMap<>());
        for (int left = in.count(); left > 0; left--) {
            reads.topics.put(in.name(), new Topic(in.names(), in.list(in::number)));
        }
        return reads;
    }
}
