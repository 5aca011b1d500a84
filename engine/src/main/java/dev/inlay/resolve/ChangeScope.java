package dev.inlay.resolve;

import dev.inlay.config.Context;
import dev.inlay.resolve.lookup.SkippedTopics;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.Layout;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Confines the resolver to the pages that a change can reach, as an earlier run's {@link TopicReads} tell. The other topics are
 * neither parsed nor resolved, so such a publication serves only to be compared with one that was narrowed alike.
 *
 * <p>It checks each result against the record. Where that is not enough to vouch for the pages, {@link #isExact} says so, and
 * the caller must start again without it. Safe for many threads.
 */
public final class ChangeScope {
    public static final ChangeScope NONE = new ChangeScope(Set.of(), Map.of());

    /** Past this share of a context's topics, it pays to resolve them all, and so to renew the record. */
    private static final double MOST_STALE = 0.1;

    /** @param kept the topic files that are resolved */
    private record Plan(TopicReads record, Set<String> kept, SkippedTopics skipped) {}

    private final Set<String> changed;
    private final Map<String, Plan> plans;
    private volatile boolean exact = true;

    private ChangeScope(Set<String> changed, Map<String, Plan> plans) {
        this.changed = changed;
        this.plans = plans;
    }

    /**
     * Empty if the record is too old, or the change can reach any topic.
     *
     * @param stale the files that have changed since the record was made
     * @param changed the files in which the states to be compared differ
     */
    public static Optional<ChangeScope> of(Collection<TopicReads> records, Set<String> stale, Set<String> changed) {
        Set<String> doubtful = new HashSet<>(stale);
        doubtful.addAll(changed);
        Map<String, Plan> plans = new HashMap<>();
        for (TopicReads record : records) {
            long aged = stale.stream()
                    .filter(file -> !changed.contains(file) && record.all().contains(file))
                    .count();
            if (!Collections.disjoint(record.everywhere(), doubtful)
                    || aged > 1 + MOST_STALE * record.topics().size()) {
                return Optional.empty();
            }
            plans.put(record.context(), plan(record, doubtful));
        }
        return Optional.of(new ChangeScope(changed, plans));
    }

    /** Keeps the topics that read a doubtful file, the topics that those link to, and all that share a page with either. */
    private static Plan plan(TopicReads record, Set<String> doubtful) {
        if (doubtful.stream().noneMatch(record.all()::contains)) {
            return new Plan(record, Set.of(), SkippedTopics.all(record.all()));
        }
        Set<String> kept = new HashSet<>();
        record.topics().values().stream()
                .filter(topic -> topic.reads().stream().anyMatch(doubtful::contains))
                .forEach(topic -> kept.addAll(topic.reads()));
        kept.addAll(record.everywhere());
        kept.retainAll(record.topics().keySet());
        for (int size = 0; size < kept.size(); ) {
            size = kept.size();
            addPageMates(record, kept);
        }
        Predicate<String> skips = file -> !kept.contains(file)
                && !doubtful.contains(file)
                && !record.everywhere().contains(file);
        return new Plan(record, kept, SkippedTopics.some(record.all(), skips));
    }

    private static void addPageMates(TopicReads record, Set<String> kept) {
        Set<Long> pages = new HashSet<>();
        record.topics().forEach((file, topic) -> pages.addAll(kept.contains(file) ? topic.pages() : List.of()));
        record.topics().forEach((file, topic) -> {
            if (!Collections.disjoint(pages, topic.pages())) {
                kept.add(file);
            }
        });
    }

    SkippedTopics skipped(Context context) {
        Plan plan = plan(context);
        return plan == null ? SkippedTopics.NONE : plan.skipped;
    }

    private @Nullable Plan plan(Context context) {
        return context.rev() == null ? plans.get(TopicReads.name(context)) : null;
    }

    /** @param differing the files in which its state differs from the one that it came from */
    void verify(Publication publication, Set<String> differing) {
        Plan plan = plan(publication.context());
        if (plan != null && !(changed.containsAll(differing) && fits(publication.layout(), plan))) {
            exact = false;
        }
    }

    private boolean fits(Layout layout, Plan plan) {
        if (plan.skipped.isAll()) {
            return true;
        }
        Map<String, List<Long>> pages = TopicReads.pages(layout);
        boolean samePages = plan.record.topics().entrySet().stream()
                .filter(topic -> plan.kept.contains(topic.getKey()))
                .allMatch(topic -> topic.getValue().pages().equals(pages.getOrDefault(topic.getKey(), List.of())));
        return samePages
                && plan.kept.containsAll(layout.copies().stream()
                        .map(copy -> copy.identity().source())
                        .toList())
                && plan.record.everywhere().containsAll(layout.reads().pushes())
                && layout.lists().isEmpty()
                && layout.copies().stream().noneMatch(copy -> lacksALink(copy, plan));
    }

    /** A link to a skipped topic reads as dead. */
    private boolean lacksALink(Copy copy, Plan plan) {
        return copy.read().stream().anyMatch(changed::contains)
                && copy.linked().stream()
                        .anyMatch(link -> plan.skipped.contains(link.document().path()));
    }

    /** Whether each page that the change reaches has come out as it would have without this. */
    public boolean isExact() {
        return exact;
    }
}
