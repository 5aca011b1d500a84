package dev.inlay.report;

import dev.inlay.cache.InputLog;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.output.Fingerprint;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Target;
import dev.inlay.resolve.Use;
import dev.inlay.source.Address;
import dev.inlay.source.Library;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Item;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Where the report shows each unit, and where it sends a reader for a source line or a published page. Addresses are from the report's top. */
final class Directory {
    private static final int NAME_LENGTH = 60;

    // The kinds of input that a page may log. The rest of an input's name is a unit's address, or a path.
    private static final char TITLE = 't';
    private static final char COUNT = 'c';
    private static final char PLACE = 'p';
    private static final char FILE = 'f';
    private static final char LINKED = 'l';

    private final InputLog log = new InputLog();
    private final Reuse reuse;
    private final Map<Unit, String> pages = new LinkedHashMap<>();
    private final Map<Unit, String> titles = new ConcurrentHashMap<>();
    private final Map<Unit, Integer> counts = new ConcurrentHashMap<>();
    private final Set<Unit> reused = new HashSet<>();
    private final String sourceUrl;

    Directory(Reuse reuse, Path folder) {
        this.reuse = reuse;
        this.sourceUrl = sourceUrl(reuse.repo(), folder);
        for (Item item : reuse.items().values()) {
            long referrers = item.type() == Item.Type.TOPIC ? 0 : referrers(item.unit());
            if (referrers > 0) {
                reused.add(item.unit());
            }
            // Most pictures stand in one topic, whose page says all that there is to say.
            if (item.type() == Item.Type.TOPIC || referrers > (item.type() == Item.Type.IMAGE ? 1 : 0)) {
                pages.put(item.unit(), "units/" + name(item.unit()) + ".html");
            }
        }
    }

    /** How many references name the unit itself, counted up to two. */
    private long referrers(Unit unit) {
        return reuse.backpointers().uses(unit).stream()
                .filter(use ->
                        use.kind() != Reference.Kind.TOPICREF && (use.page().isEmpty() || isNamed(use)))
                .map(Use::location)
                .distinct()
                .limit(2)
                .count();
    }

    private static boolean isNamed(Use use) {
        return use.content().references().stream()
                .anyMatch(reference -> reference.unit().equals(use.unit()));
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

    /** A setting; else the file itself, where the report is inside the doc repo and so can point at it. */
    private static String sourceUrl(DocRepo repo, Path folder) {
        BiFunction<String, String, Optional<String>> setting =
                (section, name) -> repo.settings().sections(section).stream()
                        .map(element -> element.attribute(name))
                        .filter(Objects::nonNull)
                        .findFirst();
        String inRepo = repo.pathOf(folder);
        String ownFile = new Address(inRepo, "").leavesRepo() ? "" : Address.relative(inRepo + "/", "{path}#L{line}");
        return setting.apply("report", "source-url")
                .or(() -> setting.apply("publish", "edit-url").map(url -> url.contains("#") ? url : url + "#L{line}"))
                .filter(url -> !url.matches("(?is)[\\s\\p{Cntrl}]*(javascript|data|vbscript):.*")
                        && url.matches("[a-zA-Z][\\w+.-]*:/\\S*"))
                .orElse(ownFile);
    }

    Reuse reuse() {
        return reuse;
    }

    /** The units that have a page, with its address. */
    Map<Unit, String> pages() {
        return pages;
    }

    /** Whether a unit is brought in by a reference of its own, not only as part of something larger. */
    boolean isReused(Unit unit) {
        note(PLACE, unit);
        return reused.contains(unit);
    }

    boolean hasPage(Unit unit) {
        note(PLACE, unit);
        return pages.containsKey(unit);
    }

    /** Where the links of a published topic lead. */
    Function<String, Optional<Target>> targets(Placement from) {
        return href -> {
            Address address = Address.of("", href);
            log.note(LINKED + from.context() + "/" + address.file());
            return from.publication().target(address);
        };
    }

    /** Has each answer that a unit's page was given, so that a later build knows whether to make it again. */
    InputLog log() {
        return log;
    }

    private void note(char kind, Unit unit) {
        if (log.isOpen()) {
            log.note(kind + unit.toString());
        }
    }

    /** Of an answer that was logged, as it is now. */
    long digest(String input) {
        String name = input.substring(1);
        return switch (input.charAt(0)) {
            case TITLE -> QuickHash.of(title(Unit.parse(name)));
            case COUNT -> count(Unit.parse(name));
            case PLACE -> digestOfPlace(Unit.parse(name));
            case FILE -> Boolean.hashCode(hasSource(name));
            default ->
                reuse.current().stream()
                        .filter(publication ->
                                name.startsWith(publication.context().name() + "/"))
                        .flatMap(publication -> publication.page(name.substring(name.indexOf('/') + 1)).stream())
                        .mapToLong(Page::digest)
                        .sum();
        };
    }

    private long digestOfPlace(Unit unit) {
        return QuickHash.add(QuickHash.of(page(unit)), Boolean.hashCode(isReused(unit)));
    }

    /** What all links to sources start from. */
    String sourceUrl() {
        return sourceUrl;
    }

    int count(Unit unit) {
        note(COUNT, unit);
        return counts.computeIfAbsent(unit, reuse.backpointers()::count);
    }

    /** The contexts that include a unit. */
    List<String> contexts(Unit unit) {
        Set<String> names = new LinkedHashSet<>();
        reuse.backpointers().uses(unit).forEach(use -> names.add(use.context()));
        return List.copyOf(names);
    }

    String title(Unit unit) {
        note(TITLE, unit);
        return titles.computeIfAbsent(
                unit,
                key -> Optional.ofNullable(reuse.items().get(key))
                        .map(reuse::title)
                        .orElseGet(key::toString));
    }

    /** A unit's own page, else its line on the page of its topic; may be empty. */
    String page(Unit unit) {
        note(PLACE, unit);
        String own = pages.get(unit);
        Item item = reuse.items().get(unit);
        if (own != null || item == null) {
            return Objects.toString(own, "");
        }
        return pages.containsKey(item.topic())
                ? pages.get(item.topic()) + "#L" + item.location().line()
                : "";
    }

    /** Fills in a reference to a unit. */
    Tag refer(Tag datum, Unit unit) {
        return datum.set("address", unit.toString()).set("href", page(unit)).set("count", count(unit));
    }

    /** Where a source line can be seen: in the repo, else in the text of the topic that it is in. May be empty. */
    String source(Location location, Unit topic) {
        if (sourceUrl.isEmpty() || !hasSource(location.file())) {
            return topic.file().equals(location.file()) && hasPage(topic)
                    ? pages.get(topic) + "#L" + location.line()
                    : "";
        }
        return sourceUrl
                .replace("{line}", String.valueOf(location.line()))
                .replace("{path}", Address.encode(location.file()));
    }

    private boolean hasSource(String file) {
        log.note(FILE + file);
        return !file.startsWith(Library.FOLDER)
                && reuse.repo().documents().sources().exists(file);
    }

    static String published(Placement placement) {
        return "../" + Address.encode(placement.context()) + "/" + Addresses.of(placement.target());
    }
}
