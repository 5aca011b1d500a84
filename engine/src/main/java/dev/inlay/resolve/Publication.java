package dev.inlay.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.MessageCodec;
import dev.inlay.cache.TreeCodec;
import dev.inlay.concurrent.Memo;
import dev.inlay.concurrent.Once;
import dev.inlay.concurrent.Workers;
import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.message.Rule;
import dev.inlay.resolve.content.KeyText;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.Layout;
import dev.inlay.resolve.page.MapNode;
import dev.inlay.resolve.page.Navigation;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.resolve.page.RelatedLinks;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.SourceRule;
import dev.inlay.source.Sources;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import dev.inlay.validate.Filtering;
import dev.inlay.validate.Slip;
import dev.inlay.validate.ValidateRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A context, resolved. Immutable and safe for many threads.
 *
 * <p>Nothing in its trees is left to resolve. A local or peer {@code href} is relative to the output folder. An empty
 * link has no text yet. Missing content is marked by a {@code required-cleanup} whose {@code outputclass} is
 * {@code inlay-gap}.
 */
public final class Publication {
    private static final MessageCodec MESSAGE_CODEC =
            new MessageCodec(Stream.<Rule[]>of(SourceRule.values(), ValidateRule.values(), ResolveRule.values())
                    .flatMap(Stream::of)
                    .toList());
    private static final Derived<List<Message>> MESSAGES =
            new Derived<>("messages", MESSAGE_CODEC::write, MESSAGE_CODEC::read);
    private static final Derived<List<String>> FILTERS = Derived.ofTexts("filters");
    private static final Derived<Integer> PAGE_COUNT =
            new Derived<>("size", (count, out) -> out.count(count), CacheReader::count);
    private static final Derived<Set<Unit>> REACHED = new Derived<>(
            "reached",
            (wholes, out) -> out.list(wholes, whole -> TreeCodec.write(whole, out)),
            in -> new HashSet<>(in.list(() -> TreeCodec.unit(in))));

    private final Context context;
    private final Documents documents;
    private final Once<LaidOut> laidOut;
    private final @Nullable StoredPublication stored;
    private final Memo<String, Object> derived = new Memo<>();
    private final Set<String> consulted = ConcurrentHashMap.newKeySet();
    private final Once<List<Entry>> navigation =
            new Once<>(() -> Navigation.of(layout().root().children(), this::target));
    private final Once<List<Slip>> slips =
            new Once<>(() -> ValidatedSources.slips(layout(), documents().noting(consulted::add)));
    private final Once<List<Use>> uses = new Once<>(() -> uses(page -> true));
    private final Once<Map<Unit, List<UseGroup>>> groupsByWhole = new Once<>(() -> UseGroup.byWhole(useGroups()));
    private @Nullable UseGroup usesInMap;
    private @Nullable RelatedLinks related;
    private volatile @Nullable Set<String> read;

    Publication(Context context, Documents documents, Layout layout) {
        this(context, documents, Once.of(LaidOut.of(layout, null)), null);
    }

    private Publication(
            Context context, Documents documents, Once<LaidOut> laidOut, @Nullable StoredPublication stored) {
        this.context = context;
        this.documents = documents;
        this.laidOut = laidOut;
        this.stored = stored;
    }

    /**
     * One that no edit has reached since an earlier run. It is resolved only if it is asked for more than that run has kept.
     *
     * @param read what it will read then
     */
    static Publication putOff(
            Context context,
            Documents documents,
            StoredPublication stored,
            List<String> read,
            Supplier<Publication> resolver) {
        Once<LaidOut> later = new Once<>(() -> Workers.apart(resolver).laidOut.get());
        Publication publication = new Publication(context, documents, later, stored);
        publication.read = Collections.unmodifiableSet(new HashSet<>(read));
        return publication;
    }

    /** The same, with a store for what is derived from it. */
    Publication keptIn(StoredPublication store) {
        return new Publication(context, documents, laidOut, store);
    }

    /** With a layout that differs only in the content of some pages. */
    synchronized Publication patched(Documents edited, Layout patched) {
        Publication next = new Publication(context, edited, Once.of(LaidOut.of(patched, map())), null);
        next.usesInMap = usesInMap;
        next.read = read;
        return next;
    }

    /** False while it is put off. */
    public boolean isResolved() {
        return laidOut.ifMade().isPresent();
    }

    Optional<StoredPublication> stored() {
        return Optional.ofNullable(stored);
    }

    /** A value that depends on this publication alone. It is made once, unless an earlier run has kept it. */
    @SuppressWarnings("unchecked") // A name stands for one kind.
    public <T> T derived(Derived<T> kind, Supplier<T> maker) {
        return (T) derived.get(
                kind.name() + kind.premise(),
                name -> requireNonNull(stored == null ? maker.get() : stored.get(kind, maker)));
    }

    /** Whether an element wraps text that was drawn from a link's target. Such text belongs to the link, not to reach. */
    public static boolean isLinkText(Element element) {
        return KeyText.DRAWN.equals(element.attribute("outputclass"));
    }

    public Context context() {
        return context;
    }

    public Sources sources() {
        return documents.sources();
    }

    public Documents documents() {
        return documents;
    }

    /** The resolver's own view of it: its key scopes, filters and copies. */
    public Layout layout() {
        return laidOut.get().layout();
    }

    /** The root map with its submaps merged in. */
    public Element map() {
        return laidOut.get().map();
    }

    /** The root map's path in the output folder. */
    String mapPath() {
        return context.map().substring(Address.folder(context.map()).length());
    }

    /** The map's title; of a book, the element that holds its main title too. */
    public Optional<Element> title() {
        return map().first("topic/title")
                .or(() -> Optional.ofNullable(map().attribute("title"))
                        .map(text -> Vocabulary.create("title", map().origin(), List.of(new Text(text)))));
    }

    public List<Entry> navigation() {
        return navigation.get();
    }

    /** In reading order; then those that only links reach. */
    public List<Page> pages() {
        return laidOut.get().pages();
    }

    public int pageCount() {
        return derived(PAGE_COUNT, () -> pages().size());
    }

    /** The source of each file that is copied as it is, by its output path. */
    public Map<String, String> assets() {
        return Collections.unmodifiableMap(layout().assets());
    }

    /** The faults that the resolver met, and the slips in the sources. The first call validates those. */
    public List<Message> messages() {
        return derived(MESSAGES, this::allMessages);
    }

    private List<Message> allMessages() {
        return Message.merged(ValidatedSources.together(layout().messages(), slips())).stream()
                .map(message -> message.in(List.of(context.name())))
                .toList();
    }

    /** What validation finds in its sources, with the fixes, in no order. */
    public List<Slip> slips() {
        return slips.get();
    }

    /** The files that validation has asked for, to tell a slip from a condition of the doc repo's own. */
    Set<String> consulted() {
        return consulted;
    }

    /** The paths of its DITAVAL files: the context's, and those of its branches. */
    public List<String> filterFiles() {
        return derived(FILTERS, () -> List.copyOf(findFilterFiles()));
    }

    private Set<String> findFilterFiles() {
        Set<String> files = new HashSet<>();
        layout().tree().branches().stream()
                .map(Branch::filter)
                .distinct()
                .flatMap(filter -> Stream.<Filtering>iterate(
                        filter, Objects::nonNull, inner -> inner.outer().orElse(null)))
                .forEach(filter -> filter.ditavals().forEach(ditaval -> files.add(ditaval.path())));
        return files;
    }

    /** The topics and maps that it parsed. */
    public Set<Document> sourceDocuments() {
        Set<Document> all = new HashSet<>(layout().sources());
        layout().copies().forEach(copy -> all.addAll(copy.sources()));
        all.removeIf(document -> !document.isMap() && !document.hasTopics());
        return all;
    }

    /** Resolves, side by side, whatever an earlier build has let it put off. Call it before reading all pages in turn. */
    public void load() {
        pages().parallelStream().forEach(page -> page.root().walk(element -> {}));
    }

    /** Where a local href leads; empty for a dead link. */
    public Optional<Target> target(String href) {
        return target(Address.of("", href));
    }

    public Optional<Target> target(Address address) {
        return page(address.file()).flatMap(page -> page.target(address.fragment()));
    }

    /** By its {@link Page#path()}. */
    public Optional<Page> page(String path) {
        PageLayout found = laidOut.get().byPath().get(path);
        return found == null ? Optional.empty() : Optional.of(found.page());
    }

    /** Every inclusion and link, in reading order. A unit inside another is used wherever that one is, unless filtered out. */
    public List<Use> uses() {
        return uses.get();
    }

    /** The uses in the map and on some of the pages. */
    public List<Use> uses(Predicate<Page> wanted) {
        List<Use> all = new ArrayList<>();
        groups(pageLayout -> wanted.test(pageLayout.page())).forEach(group -> all.addAll(group.all()));
        return Collections.unmodifiableList(all);
    }

    /** The {@link #uses()} in the map, and then those of each page. */
    public List<UseGroup> useGroups() {
        return groups(pageLayout -> true);
    }

    /** Each {@link Unit#whole} that its uses reach. */
    public Set<Unit> reached() {
        return derived(REACHED, () -> groupsByWhole.get().keySet());
    }

    /** The groups that have uses of one of those, in order. */
    public List<UseGroup> useGroups(Unit whole) {
        return groupsByWhole.get().getOrDefault(whole, List.of());
    }

    /** Those of the map, and of the pages that draw on a file or link to it. */
    public List<UseGroup> useGroupsThatRead(String file) {
        Set<PageLayout> reading = new HashSet<>();
        for (Copy copy : layout().copies()) {
            if (copy.read().contains(file)) {
                copy.parts().forEach(part -> reading.add(part.pageLayout()));
            }
        }
        return groups(reading::contains);
    }

    private List<UseGroup> groups(Predicate<PageLayout> wanted) {
        List<UseGroup> groups = new ArrayList<>(List.of(usesInMap()));
        for (PageLayout pageLayout : layout().published()) {
            if (wanted.test(pageLayout)) {
                groups.add(group(pageLayout));
            }
        }
        return groups;
    }

    /** The uses on one of its pages. */
    public List<Use> usesOn(Page page) {
        return group(requireNonNull(laidOut.get().byPath().get(page.path()))).all();
    }

    private UseGroup group(PageLayout pageLayout) {
        return pageLayout.page().uses(() -> ReadUses.onPage(context, pageLayout));
    }

    private synchronized UseGroup usesInMap() {
        if (usesInMap == null) {
            usesInMap = UseGroup.of(Uses.inMap(context, layout().root()));
        }
        return usesInMap;
    }

    public boolean hasRelationshipTables() {
        return laidOut.get().hasTables();
    }

    /** The links that the map gives a topic of one of the pages. */
    public synchronized List<RelatedLink> related(Element topic) {
        if (related == null) {
            related = new RelatedLinks(layout().root(), this::target);
        }
        return related.of(topic);
    }

    /** The element that defines each key, by the key's name as seen from the root scope. */
    public Map<Unit, Element> keys() {
        Map<Unit, Element> keys = new TreeMap<>();
        layout().root()
                .branch()
                .scope()
                .keys()
                .forEach(key -> keys.putIfAbsent(key.unit(), key.definition().element()));
        return keys;
    }

    /** Every path that the resolver asked for, missing ones too. An edit of any other file cannot change this publication. */
    public Set<String> read() {
        Set<String> known = read;
        if (known == null) {
            known = Collections.unmodifiableSet(layout().reads().all());
            read = known;
        }
        return known;
    }

    /** The elements that ask for a saved query's list. */
    public List<Element> lists() {
        // One that has any is never put off.
        return isResolved() ? layout().lists() : List.of();
    }

    /** Whether the context's own filter drops an element with these attributes. Branch filters do not count. */
    public boolean excludes(Element element) {
        return layout().root().branch().filter().excludes(element);
    }

    /** The topics that links reach but readers do not get. Only resolved DITA holds them, as resources. */
    List<Page> withheld() {
        return laidOut.get().withheld();
    }

    /** The files that only withheld topics show or link to. */
    public Map<String, String> withheldAssets() {
        return layout().withheldAssets();
    }

    /** What another publication reaches by one of this one's keys. */
    Optional<Target> targetOfKey(String keyref) throws Fault {
        Optional<Key> key = layout().root().branch().scope().find(Key.name(keyref));
        if (key.isEmpty()) {
            return Optional.empty();
        }
        Binding binding = Binding.of(key.get(), keyref, key.get().definition().element());
        List<MapNode> nodes = new ArrayList<>(List.of(layout().root()));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).children());
        }
        Address address = binding.address();
        return nodes.stream()
                .filter(node -> (node.part() != null && node.reference().name().equals(address.file()))
                        || node.branch().equals(binding.resource()))
                .min(Comparator.comparing(node -> !node.branch().equals(binding.resource())))
                .flatMap(node -> Optional.ofNullable(node.part()).map(part -> {
                    String topic = address.topic();
                    return part.href(topic.isEmpty() ? node.topicId() : topic, Key.element(address.fragment()), true);
                }))
                .flatMap(this::target);
    }
}
