package dev.inlay.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.concurrent.Once;
import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.content.KeyText;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.Layout;
import dev.inlay.resolve.page.MapNode;
import dev.inlay.resolve.page.MergedMap;
import dev.inlay.resolve.page.Navigation;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.resolve.page.RelatedLinks;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import dev.inlay.validate.Slip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A context, resolved. Immutable and safe for many threads.
 *
 * <p>Nothing in its trees is left to resolve. A local or peer {@code href} is relative to the output folder. An empty
 * link has no text yet. Missing content is marked by a {@code required-cleanup} whose {@code outputclass} is
 * {@code inlay-gap}.
 */
public final class Publication {
    private final Context context;
    private final Documents documents;
    private final Layout layout;
    private final List<Page> pages;
    private final List<Page> withheld;
    private final Map<String, PageLayout> byPath = new HashMap<>();
    private final Map<String, String> assets;
    private final Element map;
    private final boolean hasTables;
    private final Once<List<Entry>> navigation;
    private final Once<List<Slip>> slips;
    private final Once<List<Message>> messages;
    private final Once<List<Use>> uses = new Once<>(() -> uses(page -> true));
    private @Nullable UseGroup usesInMap;
    private @Nullable RelatedLinks related;
    private @Nullable Set<String> read;

    Publication(Context context, Documents documents, Layout layout) {
        this(context, documents, layout, null);
    }

    /** @param map null if it is yet to be merged */
    private Publication(Context context, Documents documents, Layout layout, @Nullable Element map) {
        this.context = context;
        this.documents = documents;
        this.layout = layout;
        this.pages = layout.published().stream().map(PageLayout::page).toList();
        this.withheld = layout.pageLayouts().stream()
                .filter(pageLayout -> pageLayout.standing() == Copy.Standing.WITHHELD)
                .map(PageLayout::page)
                .toList();
        this.assets = Collections.unmodifiableMap(layout.assets());
        this.slips = new Once<>(() -> ValidatedSources.slips(layout, documents));
        this.messages = new Once<>(this::allMessages);
        layout.published().forEach(page -> byPath.put(page.path(), page));
        this.map = map != null ? map : MergedMap.of(layout.root(), withheld);
        this.hasTables = this.map.first("map/reltable").isPresent();
        this.navigation = new Once<>(() -> Navigation.of(layout.root().children(), this::target));
    }

    /** With a layout that differs only in the content of some pages. */
    synchronized Publication patched(Documents edited, Layout patched) {
        Publication next = new Publication(context, edited, patched, map);
        next.usesInMap = usesInMap;
        next.read = read;
        return next;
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
        return layout;
    }

    /** The root map with its submaps merged in. */
    public Element map() {
        return map;
    }

    /** The root map's path in the output folder. */
    String mapPath() {
        return context.map().substring(Address.folder(context.map()).length());
    }

    /** The map's title; of a book, the element that holds its main title too. */
    public Optional<Element> title() {
        return map.first("topic/title")
                .or(() -> Optional.ofNullable(map.attribute("title"))
                        .map(text -> Vocabulary.create("title", map.origin(), List.of(new Text(text)))));
    }

    public List<Entry> navigation() {
        return navigation.get();
    }

    /** In reading order; then those that only links reach. */
    public List<Page> pages() {
        return pages;
    }

    /** The source of each file that is copied as it is, by its output path. */
    public Map<String, String> assets() {
        return assets;
    }

    /** The faults that the resolver met, and the slips in the sources. The first call validates those. */
    public List<Message> messages() {
        return messages.get();
    }

    private List<Message> allMessages() {
        return Message.merged(ValidatedSources.together(layout.messages(), slips())).stream()
                .map(message -> message.in(List.of(context.name())))
                .toList();
    }

    /** What validation finds in its sources, with the fixes, in no order. */
    public List<Slip> slips() {
        return slips.get();
    }

    /** The topics and maps that it parsed. */
    public Set<Document> sourceDocuments() {
        Set<Document> all = new HashSet<>(layout.sources());
        layout.copies().forEach(copy -> all.addAll(copy.sources()));
        all.removeIf(document -> !document.isMap() && !document.hasTopics());
        return all;
    }

    /** Resolves, side by side, whatever an earlier build has let it put off. Call it before reading all pages in turn. */
    public void load() {
        pages.parallelStream().forEach(page -> page.root().walk(element -> {}));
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
        PageLayout found = byPath.get(path);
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

    /** Those of the map, and of the pages that draw on a file or link to it. */
    public List<UseGroup> useGroupsThatRead(String file) {
        Set<PageLayout> reading = new HashSet<>();
        for (Copy copy : layout.copies()) {
            if (copy.read().contains(file)) {
                copy.parts().forEach(part -> reading.add(part.pageLayout()));
            }
        }
        return groups(reading::contains);
    }

    private List<UseGroup> groups(Predicate<PageLayout> wanted) {
        List<UseGroup> groups = new ArrayList<>(List.of(usesInMap()));
        for (PageLayout pageLayout : layout.published()) {
            if (wanted.test(pageLayout)) {
                groups.add(group(pageLayout));
            }
        }
        return groups;
    }

    /** The uses on one of its pages. */
    public List<Use> usesOn(Page page) {
        return group(requireNonNull(byPath.get(page.path()))).all();
    }

    private UseGroup group(PageLayout pageLayout) {
        return pageLayout.page().uses(() -> ReadUses.onPage(context, pageLayout));
    }

    private synchronized UseGroup usesInMap() {
        if (usesInMap == null) {
            usesInMap = UseGroup.of(Uses.inMap(context, layout.root()));
        }
        return usesInMap;
    }

    public boolean hasRelationshipTables() {
        return hasTables;
    }

    /** The links that the map gives a topic of one of the pages. */
    public synchronized List<RelatedLink> related(Element topic) {
        if (related == null) {
            related = new RelatedLinks(layout.root(), this::target);
        }
        return related.of(topic);
    }

    /** The element that defines each key, by the key's name as seen from the root scope. */
    public Map<Unit, Element> keys() {
        Map<Unit, Element> keys = new TreeMap<>();
        layout.root()
                .branch()
                .scope()
                .keys()
                .forEach(key -> keys.putIfAbsent(key.unit(), key.definition().element()));
        return keys;
    }

    /** Every path that the resolver asked for, missing ones too. An edit of any other file cannot change this publication. */
    public synchronized Set<String> read() {
        if (read == null) {
            read = Collections.unmodifiableSet(layout.reads().all());
        }
        return read;
    }

    /** The elements that ask for a saved query's list. */
    public List<Element> lists() {
        return layout.lists();
    }

    /** Whether the context's own filter drops an element with these attributes. Branch filters do not count. */
    public boolean excludes(Element element) {
        return layout.root().branch().filter().excludes(element);
    }

    /** The topics that links reach but readers do not get. Only resolved DITA holds them, as resources. */
    List<Page> withheld() {
        return withheld;
    }

    /** The files that only withheld topics show or link to. */
    public Map<String, String> withheldAssets() {
        return layout.withheldAssets();
    }

    /** What another publication reaches by one of this one's keys. */
    Optional<Target> targetOfKey(String keyref) throws Fault {
        Optional<Key> key = layout.root().branch().scope().find(Key.name(keyref));
        if (key.isEmpty()) {
            return Optional.empty();
        }
        Binding binding = Binding.of(key.get(), keyref, key.get().definition().element());
        List<MapNode> nodes = new ArrayList<>(List.of(layout.root()));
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
