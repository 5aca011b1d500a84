package dev.inlay.report;

import dev.inlay.message.Location;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Use;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Uses, grouped by context and kind. Contexts that have the same uses at the same places share a group once the list is long, and the groups are folded. */
final class UseList {
    /** Up to this many uses, every context has a group of its own. */
    private static final int SHORT = 8;

    /** This keeps a page under 2 MB. */
    private static final int MOST_LISTED = 400;

    /** A use, whichever context it is in. */
    private record Shape(Unit unit, Reference.Kind kind, Location location, List<Unit> via, Unit topic, String page) {}

    private final Directory directory;
    private final String name;
    private final List<Use> uses;

    UseList(Directory directory, String name, List<Use> uses) {
        this.directory = directory;
        this.name = name;
        this.uses = uses;
    }

    Tag datum() {
        Map<Object, List<Use>> alike = new LinkedHashMap<>();
        for (Use use : uses) {
            Object key = uses.size() <= SHORT
                    ? alike.size()
                    : new Shape(use.unit(), use.kind(), use.location(), use.via(), use.topic(), use.page());
            alike.computeIfAbsent(key, shape -> new ArrayList<>()).add(use);
        }
        Map<List<String>, Map<Reference.Kind, List<Use>>> groups = new LinkedHashMap<>();
        alike.values().stream()
                .limit(MOST_LISTED)
                .forEach(same -> groups.computeIfAbsent(
                                same.stream().map(Use::context).distinct().toList(),
                                contexts -> new EnumMap<>(Reference.Kind.class))
                        .computeIfAbsent(same.get(0).kind(), kind -> new ArrayList<>())
                        .add(same.get(0)));
        Tag list = new Tag(name).set("total", uses.size()).set("folded", uses.size() > SHORT);
        if (alike.size() > MOST_LISTED) {
            list.set(
                    "more",
                    alike.values().stream()
                            .skip(MOST_LISTED)
                            .mapToInt(List::size)
                            .sum());
        }
        groups.forEach((contexts, kinds) -> {
            Tag group = list.child("group").set("contexts", String.join(" ", contexts));
            kinds.forEach((kind, members) -> {
                Tag ofKind = group.child("kind").set("name", kind.id());
                members.forEach(use -> describe(ofKind.child("use"), use));
            });
        });
        return list;
    }

    private void describe(Tag datum, Use use) {
        Location location = use.location();
        datum.set("file", location.file())
                .set("line", location.line())
                .set("source", directory.source(location, use.topic()));
        Reuse reuse = directory.reuse();
        reuse.placement(use).ifPresent(placement -> {
            int line = use.kind() == Reference.Kind.TOPICREF
                    ? use.content().origin().line()
                    : location.line();
            datum.set("published", Directory.published(placement))
                    .set("topic", directory.page(placement.unit()))
                    .set("at", line)
                    .set("view", Readings.view(placement, reuse.placements(placement.unit())))
                    .set("path", String.join(" › ", placement.path(line)));
        });
        use.via()
                .forEach(unit ->
                        datum.child("via").set("address", unit.toString()).set("href", directory.page(unit)));
    }
}
