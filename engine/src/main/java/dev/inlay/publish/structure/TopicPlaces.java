package dev.inlay.publish.structure;

import static java.util.Objects.requireNonNull;

import dev.inlay.publish.Addresses;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Target;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which topics stand at each entry of the navigation. A page can hold many topics, nested in its file or merged into it
 * by chunking, and the map may name some of them again. Each then stands once, where the map names it, and takes along
 * the siblings after it that the map does not name.
 */
public final class TopicPlaces {
    /**
     * The topics of one entry.
     *
     * @param topics those that stand before the entry's children; empty if an entry above has the same topic
     * @param following those that stand after its children
     * @param elsewhere nested topics that are to be left out, as another entry has them
     */
    public record Place(List<Element> topics, List<Element> following, Set<Element> elsewhere) {}

    /** The entries that share one copy of a page. */
    private static final class Group {
        private final Page page;
        private final List<Entry> entries = new ArrayList<>();
        private final Set<Element> placed = new HashSet<>();

        Group(Page page) {
            this.page = page;
        }
    }

    private static final Place NOWHERE = new Place(List.of(), List.of(), Set.of());

    private final IdentityHashMap<Entry, Place> places = new IdentityHashMap<>();
    private final List<Group> groups = new ArrayList<>();
    private final Map<Page, Group> wrapped = new HashMap<>();

    public TopicPlaces(Publication publication) {
        publication.navigation().forEach(entry -> group(entry, new HashMap<>(), new HashSet<>()));
        groups.forEach(this::place);
    }

    public Place of(Entry entry) {
        return places.getOrDefault(entry, NOWHERE);
    }

    /** The topics at the top of a chunk that no entry has, as where the map names only a topic nested in one. */
    public Place leftOver(Page page) {
        Group group = wrapped.get(page);
        if (group == null || group.entries.stream().noneMatch(Entry::merged)) {
            return NOWHERE;
        }
        return new Place(
                tops(page).stream()
                        .filter(topic -> !group.placed.contains(topic))
                        .toList(),
                List.of(),
                group.placed);
    }

    public static List<Element> tops(Page page) {
        return page.root().is("topic/topic")
                ? List.of(page.root())
                : page.root().elements("topic/topic");
    }

    /**
     * @param open the groups of the entries above
     * @param above the topics of those entries
     */
    private void group(Entry entry, Map<Page, Group> open, Set<Element> above) {
        Target target = entry.target();
        if (target == null || above.contains(target.topic())) {
            entry.children().forEach(child -> group(child, open, above));
            return;
        }
        Page page = target.page();
        boolean opens = !open.containsKey(page);
        if (opens) {
            open.put(
                    page,
                    page.root().is("topic/topic") && !entry.merged()
                            ? newGroup(page)
                            : wrapped.computeIfAbsent(page, this::newGroup));
        }
        requireNonNull(open.get(page)).entries.add(entry);
        above.add(target.topic());
        entry.children().forEach(child -> group(child, open, above));
        above.remove(target.topic());
        if (opens) {
            open.remove(page);
        }
    }

    private Group newGroup(Page page) {
        Group group = new Group(page);
        groups.add(group);
        return group;
    }

    private void place(Group group) {
        Element root = group.page.root();
        if (root.is("topic/topic") && root.first("topic/topic").isEmpty()) {
            group.placed.add(root);
            group.entries.forEach(entry -> places.put(entry, new Place(List.of(root), List.of(), group.placed)));
            return;
        }
        Set<Element> named = group.entries.stream()
                .map(entry -> requireNonNull(entry.target()).topic())
                .collect(Collectors.toSet());
        Map<Element, List<Element>> followers = new HashMap<>();
        boolean whole = named.contains(Addresses.opening(group.page.root()))
                || group.entries.stream().anyMatch(Entry::merged);
        findFollowers(group.page.root(), whole, named, followers);
        group.placed.addAll(named);
        followers.values().forEach(group.placed::addAll);
        Set<Element> tops = Set.copyOf(tops(group.page));
        for (Entry entry : group.entries) {
            Element topic = requireNonNull(entry.target()).topic();
            List<Element> after = followers.getOrDefault(topic, List.of());
            // The topics of a <dita> come before those that the map nests in it.
            boolean together = entry.merged() || tops.contains(topic);
            places.put(
                    entry,
                    together
                            ? new Place(
                                    Stream.concat(Stream.of(topic), after.stream())
                                            .toList(),
                                    List.of(),
                                    group.placed)
                            : new Place(List.of(topic), after, group.placed));
        }
    }

    /** @param shown whether the parent's children are published at all */
    private static void findFollowers(
            Element parent, boolean shown, Set<Element> named, Map<Element, List<Element>> followers) {
        Element leader = null;
        for (Element topic : parent.elements("topic/topic")) {
            if (named.contains(topic)) {
                leader = topic;
            } else if (leader != null && shown) {
                followers.computeIfAbsent(leader, first -> new ArrayList<>()).add(topic);
            }
            findFollowers(topic, shown || named.contains(topic), named, followers);
        }
    }
}
