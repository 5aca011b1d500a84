package dev.inlay.uses;

import dev.inlay.concurrent.Memo;
import dev.inlay.concurrent.Once;
import dev.inlay.concurrent.Workers;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Severity;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.resolve.UseGroup;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a doc repo's reuse. The report, {@code uses}, {@code query} and {@code search} all answer from
 * it, so they agree. Safe for many threads.
 */
public final class Reuse {
    private static final int TITLE_LENGTH = 90;

    private final DocRepo repo;
    private final DocSet set;
    private final List<Context> contexts;
    private final List<Publication> current;
    private final UseGroup consumed;
    private final Backpointers backpointers;

    /** All uses, where this view leaves private contexts out. */
    private final @Nullable Backpointers concealed;

    private final Once<Inventory> inventory = new Once<>(() -> new Inventory(repo(), current(), backpointers()));
    private final Memo<Unit, Contents> contents = new Memo<>();
    private final Once<Map<Unit, Item>> items = new Once<>(this::allItems);
    private final Memo<Publication, Map<Unit, List<Placement>>> outlines = new Memo<>();
    private final Memo<Unit, List<Placement>> ofTopics = new Memo<>();
    private final Once<Map<Unit, List<Placement>>> placements = new Once<>(this::allPlacements);
    private @Nullable Set<Unit> keys;

    /**
     * The units of one file, in document order, or one key.
     *
     * @param parts the elements, by their topics
     */
    private record Contents(Map<Unit, Item> items, Map<Unit, List<Item>> parts) {}

    /** @param parts gives the uses that count of a publication */
    private Reuse(
            DocRepo repo,
            DocSet set,
            Predicate<Context> shown,
            Function<Publication, Backpointers.Part> parts,
            @Nullable Backpointers concealed) {
        Consumers consumers = Consumers.read(repo);
        this.repo = repo;
        this.set = new DocSet(set.publications().stream()
                .filter(publication -> shown.test(publication.context()))
                .toList());
        this.contexts = Stream.concat(set.contexts().stream(), consumers.contexts().stream())
                .filter(shown)
                .toList();
        this.concealed = concealed;
        Set<String> names = contexts.stream().map(Context::name).collect(Collectors.toSet());
        this.consumed = UseGroup.of(consumers.uses().stream()
                .filter(use -> names.contains(use.context()))
                .toList());
        List<Backpointers.Part> uses = Backpointers.parts(this.set, parts);
        uses.add(Backpointers.Part.of(List.of(consumed)));
        this.current = this.set.publications().stream()
                .filter(publication -> publication.context().rev() == null)
                .toList();
        this.backpointers = new Backpointers(
                uses, Ownership.of(contexts, CodeOwners.read(repo.documents().sources(), repo.root())));
    }

    public static Reuse of(DocRepo repo, DocSet set) {
        return new Reuse(repo, set, context -> true, Backpointers.Part::of, null);
    }

    /** Backpointers that are complete for the units of one topic file, and far quicker to find than all. */
    public static Backpointers into(String file, DocRepo repo, DocSet set) {
        Function<Publication, Backpointers.Part> parts = publication -> Backpointers.Part.of(
                publication.read().contains(file) ? publication.useGroupsThatRead(file) : List.of());
        return new Reuse(repo, set, context -> true, parts, null).backpointers;
    }

    /** Resolves every context. */
    public static Reuse of(DocRepo repo) {
        return of(repo, DocSet.resolve(repo, repo.settings().contexts()));
    }

    /** As if the private contexts, and all that only they use, did not exist. */
    public Reuse withoutPrivate() {
        return contexts.stream().noneMatch(Context::isPrivate)
                ? this
                : new Reuse(repo, set, context -> !context.isPrivate(), Backpointers.Part::of, backpointers);
    }

    /** Whether private contexts are left out. Source text may then hold their words, so only resolved text may be shown. */
    public boolean conceals() {
        return concealed != null;
    }

    /** A caution for an answer: a file that cannot be read, or a reference that is broken, may hide uses. */
    public Optional<String> caution() {
        long errors = repo.settings().graded(set.messages()).stream()
                .filter(message -> message.severity() == Severity.ERROR)
                .count();
        String count = errors + (errors == 1 ? " error" : " errors");
        return errors == 0
                ? Optional.empty()
                : Optional.of("The content has " + count + ", which may hide uses. A build lists them.");
    }

    public DocRepo repo() {
        return repo;
    }

    public DocSet set() {
        return set;
    }

    /** The publications that are built from the working tree. One pinned to a commit uses none of today's units. */
    public List<Publication> current() {
        return current;
    }

    /** The doc repo's own, then those of its consumers. */
    public List<Context> contexts() {
        return contexts;
    }

    public Backpointers backpointers() {
        return backpointers;
    }

    /** Every unit, by file and then in document order. */
    public Map<Unit, Item> items() {
        return items.get();
    }

    private Map<Unit, Item> allItems() {
        Map<Unit, Item> all = new LinkedHashMap<>();
        Workers.call(() -> wholes().parallelStream().map(this::contents).toList())
                .forEach(each -> all.putAll(each.items));
        return all;
    }

    /** The keys, and then the files, that the {@link #items()} are or stand in. Some may have none. */
    public List<Unit> wholes() {
        return inventory.get().wholes();
    }

    /** Of the definition of one of those keys. */
    long digestOfKey(Unit key) {
        return inventory.get().digest(key);
    }

    /** The units of one of those. Only the pages that reach it are read for them. */
    public Collection<Item> items(Unit whole) {
        return contents(whole).items.values();
    }

    public Optional<Item> item(Unit unit) {
        return Optional.ofNullable(contents(unit.whole()).items.get(unit));
    }

    private Contents contents(Unit whole) {
        return contents.get(whole, key -> {
            List<Item> all = inventory.get().of(whole);
            Set<Unit> secret = concealed == null ? Set.of() : secret(all, concealed);
            Contents found = new Contents(new LinkedHashMap<>(), new HashMap<>());
            for (Item item : all) {
                if (!secret.contains(item.unit()) && !secret.contains(item.topic())) {
                    found.items.put(item.unit(), item);
                    if (item.type() == Item.Type.ELEMENT) {
                        found.parts
                                .computeIfAbsent(item.topic(), topic -> new ArrayList<>())
                                .add(item);
                    }
                }
            }
            return found;
        });
    }

    /** Those of a file's units that only private contexts reach, wholly or in part. */
    private Set<Unit> secret(List<Item> all, Backpointers everything) {
        Set<Unit> secret = new HashSet<>();
        Set<Unit> open = new HashSet<>();
        for (Item item : all) {
            if (!backpointers.uses(item.unit()).isEmpty()
                    || (item.type() == Item.Type.KEY
                            && !backpointers.links(item.unit()).isEmpty())) {
                Collections.addAll(open, item.unit(), item.topic());
            } else if (!everything.uses(item.unit()).isEmpty()
                    || !everything.links(item.unit()).isEmpty()) {
                Collections.addAll(secret, item.unit(), item.topic());
            }
        }
        repo.settings().contexts().stream()
                .filter(Context::isPrivate)
                .forEach(context -> secret.add(Unit.ofFile(context.map())));
        contexts.forEach(context -> open.add(Unit.ofFile(context.map())));
        secret.removeIf(unit -> open.contains(unit) || !placements(unit).isEmpty());
        return secret;
    }

    /** Every key that a context defines or a consumer uses. */
    synchronized Set<Unit> keys() {
        if (keys == null) {
            keys = Stream.concat(
                            current().stream()
                                    .flatMap(publication ->
                                            DefinedKey.of(publication).stream().map(DefinedKey::unit)),
                            backpointers.wholes().stream().filter(Unit::isKey))
                    .collect(Collectors.toCollection(TreeSet::new));
        }
        return keys;
    }

    /** The elements with ids in a topic. */
    public List<Item> parts(Unit topic) {
        return contents(topic.whole()).parts.getOrDefault(topic, List.of());
    }

    /** Where each source topic is published, by context and then in reading order. */
    public Map<Unit, List<Placement>> placements() {
        return placements.get();
    }

    private Map<Unit, List<Placement>> allPlacements() {
        Map<Unit, List<Placement>> all = new LinkedHashMap<>();
        for (Map<Unit, List<Placement>> outline :
                current.parallelStream().map(this::outline).toList()) {
            outline.forEach((topic, own) ->
                    all.computeIfAbsent(topic, absent -> new ArrayList<>()).addAll(own));
        }
        return all;
    }

    /** Those of one topic. Only the contexts that read its file are looked at. */
    public List<Placement> placements(Unit topic) {
        return ofTopics.get(topic, key -> {
            List<Placement> all = new ArrayList<>();
            for (Publication publication : current) {
                if (!topic.isKey() && publication.read().contains(topic.file())) {
                    all.addAll(outline(publication).getOrDefault(topic, List.of()));
                }
            }
            return all;
        });
    }

    /** Those of one publication. */
    Map<Unit, List<Placement>> outline(Publication publication) {
        return outlines.get(
                publication,
                key -> Placement.all(publication).stream()
                        .collect(Collectors.groupingBy(Placement::unit, LinkedHashMap::new, Collectors.toList())));
    }

    /** The uses in other repos. */
    UseGroup consumed() {
        return consumed;
    }

    /** The published topic that a use lands in; none for a use in a map or in a consumer. */
    public Optional<Placement> placement(Use use) {
        for (Placement placement : placements(use.topic())) {
            if (placement.context().equals(use.context())
                    && placement.page().path().equals(use.page())) {
                return Optional.of(placement);
            }
        }
        return Optional.empty();
    }

    /** Whether nothing of a unit reaches a reader, so that it could go. A topic that only lends parts is not idle. */
    public boolean isIdle(Item item) {
        Unit unit = item.unit();
        return backpointers.uses(unit).isEmpty()
                && switch (item.type()) {
                    case TOPIC ->
                        placements(unit).isEmpty()
                                && parts(unit).stream()
                                        .allMatch(part ->
                                                backpointers.uses(part.unit()).isEmpty());
                    case ELEMENT ->
                        backpointers.links(unit).isEmpty()
                                && item.source() != null
                                && item.source()
                                        .find(inner -> inner.origin().unit() != null
                                                && !backpointers
                                                        .uses(inner.origin().unit())
                                                        .isEmpty())
                                        .isEmpty();
                    case KEY -> backpointers.links(unit).isEmpty();
                    case MAP -> !isRead(unit.file());
                    case IMAGE, FILE ->
                        backpointers.links(unit).isEmpty()
                                && !isRead(unit.file())
                                && repo.settings().sections("publish").stream()
                                        .noneMatch(look -> unit.file().equals(look.attribute("logo")));
                };
    }

    /** Whether the resolver asked for a file in any context. */
    boolean isRead(String file) {
        return set.publications().stream()
                .anyMatch(publication -> publication.read().contains(file));
    }

    /** The uses that hold a unit's content. An abbreviation holds only a few words of its glossary entry. */
    public List<Use> wholeUses(Item item) {
        List<Use> uses = backpointers.uses(item.unit());
        return item.type() == Item.Type.TOPIC
                ? uses.stream().filter(use -> use.kind() != Reference.Kind.KEY).toList()
                : uses;
    }

    /** A unit's content as its first use resolves it; else as it is written, where that may be shown. */
    public Optional<Element> content(Item item) {
        if (item.source() == null) {
            return Optional.empty();
        }
        List<Use> uses = wholeUses(item);
        if (!uses.isEmpty() && !uses.get(0).page().isEmpty() && item.type() != Item.Type.MAP) {
            return Optional.of(uses.get(0).content());
        }
        return placements(item.unit()).stream()
                .findFirst()
                .map(Placement::topic)
                .or(() -> Optional.ofNullable(conceals() ? null : item.source()));
    }

    /** A topic's or a map's title, the start of an element's or a key's text, else the unit's own name. */
    public String title(Item item) {
        boolean titled = item.type() == Item.Type.TOPIC || item.type() == Item.Type.MAP;
        String text = content(item)
                .flatMap(content -> titled ? content.first("topic/title") : Optional.of(content))
                .map(content -> Blocks.start(content, TITLE_LENGTH))
                .orElse("");
        String address = item.unit().toString();
        return text.isBlank()
                ? address.substring(Address.folder(item.unit().file()).length())
                : PlainText.brief(text, TITLE_LENGTH);
    }
}
