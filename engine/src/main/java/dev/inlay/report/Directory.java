package dev.inlay.report;

import dev.inlay.cache.InputLog;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.PublicationDigest;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Library;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Unit;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where the report shows each unit, and where it sends a reader for a source line or a published page. Addresses are from the report's top. */
final class Directory {
    // The kinds of input that a page may log. The rest of an input's name is a unit's address, or a path.
    private static final char TITLE = 't';
    private static final char COUNT = 'c';
    private static final char PLACE = 'p';
    private static final char ADDRESS = 'a';
    private static final char FILE = 'f';
    private static final char LINKED = 'l';

    private final InputLog log;
    private final Reuse reuse;
    private final Catalogue catalogue;
    private final String sourceUrl;

    /** The file or key of the page that is being made. Its key covers those answers, so they are not logged. */
    private final @Nullable Unit own;

    Directory(Reuse reuse, Catalogue catalogue, Path folder) {
        this(new InputLog(), reuse, catalogue, sourceUrl(reuse.repo(), folder), null);
    }

    private Directory(InputLog log, Reuse reuse, Catalogue catalogue, String sourceUrl, @Nullable Unit own) {
        this.log = log;
        this.reuse = reuse;
        this.catalogue = catalogue;
        this.sourceUrl = sourceUrl;
        this.own = own;
    }

    /** The same, for making a unit's page. */
    Directory on(Unit unit) {
        return new Directory(log, reuse, catalogue, sourceUrl, unit.whole());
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

    Catalogue catalogue() {
        return catalogue;
    }

    /** The facts of a listed unit. Only its type, its topic, its page and whether it is reused are logged. */
    Optional<UnitFacts> listed(Unit unit) {
        note(PLACE, unit);
        return Optional.ofNullable(catalogue.find(unit));
    }

    /** Whether a unit is brought in by a reference of its own, not only as part of something larger. */
    boolean isReused(Unit unit) {
        return listed(unit).filter(UnitFacts::reused).isPresent();
    }

    boolean hasPage(Unit unit) {
        return listed(unit).filter(UnitFacts::hasPage).isPresent();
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
        if (own != null && !(unit.isKey() ? unit.equals(own) : unit.file().equals(own.file()))) {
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
            case ADDRESS -> QuickHash.of(page(Unit.parse(name)));
            case FILE -> Boolean.hashCode(hasSource(name));
            default -> digestOfPage(name);
        };
    }

    private long digestOfPlace(Unit unit) {
        return listed(unit)
                .map(facts -> QuickHash.of(facts.type() + " " + facts.topic() + " " + facts.reused() + facts.page()))
                .orElse(0L);
    }

    /** @param name a context's, a slash, and the path of its page */
    private long digestOfPage(String name) {
        int slash = name.indexOf('/');
        for (Publication publication : reuse.set().publications()) {
            String context = publication.context().name();
            if (context.length() == slash && name.startsWith(context)) {
                return PublicationDigest.ofPage(publication, name.substring(slash + 1));
            }
        }
        return 0;
    }

    /** What all links to sources start from. */
    String sourceUrl() {
        return sourceUrl;
    }

    int count(Unit unit) {
        note(COUNT, unit);
        UnitFacts facts = catalogue.find(unit);
        return facts != null ? facts.count() : reuse.backpointers().count(unit);
    }

    String title(Unit unit) {
        note(TITLE, unit);
        UnitFacts facts = catalogue.find(unit);
        return facts != null
                ? facts.title()
                : reuse.item(unit).map(reuse::title).orElseGet(unit::toString);
    }

    /** A unit's own page, else its line on the page of its topic; may be empty. */
    String page(Unit unit) {
        note(ADDRESS, unit);
        UnitFacts facts = catalogue.find(unit);
        if (facts != null) {
            return facts.hasPage() ? facts.page() : line(facts.topic(), facts.location());
        }
        return reuse.item(unit).map(item -> line(item.topic(), item.location())).orElse("");
    }

    private String line(Unit topic, Location location) {
        UnitFacts facts = catalogue.find(topic);
        return facts != null && facts.hasPage() ? facts.page() + "#L" + location.line() : "";
    }

    /** Fills in a reference to a unit. */
    Tag refer(Tag datum, Unit unit) {
        return datum.set("address", unit.toString()).set("href", page(unit)).set("count", count(unit));
    }

    /** Where a source line can be seen: in the repo, else in the text of the topic that it is in. May be empty. */
    String source(Location location, Unit topic) {
        if (sourceUrl.isEmpty() || !hasSource(location.file())) {
            return topic.file().equals(location.file()) && hasPage(topic) ? line(topic, location) : "";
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
