package dev.inlay.resolve;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.content.Conrefs;
import dev.inlay.resolve.content.Content;
import dev.inlay.resolve.content.Frame;
import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.content.Pushes;
import dev.inlay.resolve.content.QueryLists;
import dev.inlay.resolve.content.ResolverState;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.lookup.Assets;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.Reads;
import dev.inlay.resolve.lookup.ReuseBudget;
import dev.inlay.resolve.lookup.SkippedTopics;
import dev.inlay.resolve.map.MapTree;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.resolve.page.Chunks;
import dev.inlay.resolve.page.Copies;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.CopyTable;
import dev.inlay.resolve.page.Layout;
import dev.inlay.resolve.page.LayoutPatch;
import dev.inlay.resolve.page.Links;
import dev.inlay.resolve.page.MapNode;
import dev.inlay.resolve.page.PageNames;
import dev.inlay.resolve.page.Part;
import dev.inlay.resolve.page.ResolutionCache;
import dev.inlay.resolve.page.ResolvedMaps;
import dev.inlay.resolve.page.StoredCopies;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.SourceRule;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Resolves one context. The result depends on nothing but the sources and the context, not on the number of threads. */
public final class Resolver {
    private final Documents documents;
    private final Context context;
    private final List<Context> contexts;
    private final QueryLists lists;
    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();
    private final Reads reads = new Reads();
    private ResolutionCache cache = ResolutionCache.NONE;
    private SkippedTopics skipped = SkippedTopics.NONE;
    private @Nullable ResolutionStore store;
    private @Nullable Set<String> named;

    private Resolver(Documents documents, Context context, List<Context> contexts, Function<String, List<Unit>> lists) {
        this.documents = documents;
        this.context = context;
        this.contexts = contexts;
        this.lists = new QueryLists(lists);
    }

    /**
     * Never fails for a fault in the content: the publication holds what could be resolved, and says what could not.
     *
     * @param contexts those that peer maps may lead to
     */
    public static Publication resolve(Documents documents, Context context, List<Context> contexts) {
        return resolve(documents, context, contexts, name -> List.of());
    }

    /** The same, with the topics that each saved query finds, for the lists that ask for it. */
    public static Publication resolve(
            Documents documents, Context context, List<Context> contexts, Function<String, List<Unit>> lists) {
        return new Resolver(documents, context, contexts, lists).resolve();
    }

    /**
     * The same as {@link #resolve} after some files were edited, if only the pages that read them need be made anew.
     *
     * @param changed those of the earlier publication's files that differ, none of them added or deleted
     */
    static Optional<Publication> patch(
            Publication earlier,
            Set<String> changed,
            Documents documents,
            List<Context> contexts,
            SkippedTopics skipped) {
        Resolver resolver = new Resolver(documents, earlier.context(), contexts, name -> List.of());
        ResolvedMaps maps = earlier.layout().maps();
        ResolverState state = resolver.state(
                maps.tree(), new Locator(documents, maps.copyNames(), skipped), maps.references(), maps.pushes());
        try {
            return new LayoutPatch(earlier.layout(), changed, documents)
                    .apply(earlier.documents(), state, earlier.context())
                    .map(layout -> earlier.patched(documents, layout));
        } catch (ReuseBudget.Exceeded e) {
            return Optional.empty();
        }
    }

    /** With what can be reused of an earlier publication or build, and without some topics. */
    static Publication resolve(
            Documents documents,
            Context context,
            List<Context> contexts,
            ResolutionCache cache,
            SkippedTopics skipped,
            @Nullable ResolutionStore store) {
        Resolver resolver = new Resolver(documents, context, contexts, name -> List.of());
        resolver.store = store;
        resolver.cache = cache;
        resolver.skipped = skipped;
        resolver.reads.other().addAll(skipped.wouldRead());
        return skipped.isAll() ? resolver.empty(List.of()) : resolver.resolve();
    }

    private Publication resolve() {
        Document map = documents.noting(reads.tree()::add).get(context.map());
        if (map.root().isEmpty()) {
            return empty(map.messages());
        }
        Element root = map.isMap() ? map.root().get() : mapOf(map);
        try {
            return resolve(root);
        } catch (ReuseBudget.Exceeded e) {
            return empty(List.of(Message.of(
                    SourceRule.LIMIT_EXCEEDED,
                    root.location(),
                    "reuse multiplies or nests this publication's content past the limit",
                    "Look for content references, submaps or branch filters that each bring in several more.")));
        }
    }

    /** A single topic can be built too, as if a map named it. */
    private static Element mapOf(Document topic) {
        Origin origin = topic.root().orElseThrow().origin();
        Element topicref = Vocabulary.create("topicref", origin, List.of())
                .with("href", Address.relative(topic.path(), Address.encode(topic.path())));
        return Vocabulary.create("map", origin, List.of(topicref));
    }

    private Publication empty(List<Message> why) {
        messages.clear();
        messages.addAll(why);
        cache = ResolutionCache.NONE;
        store = null;
        return resolve(Vocabulary.create("map", new Origin(context.map(), 1, 1, 1, -1, -1, "", null), List.of()));
    }

    private Publication resolve(Element rootMap) {
        MapTree tree =
                cache.tree(reads).orElseGet(() -> MapTree.read(documents.noting(reads.tree()::add), context, rootMap));
        messages.addAll(tree.messages());
        Map<String, String> copyNames = Copies.names(tree, documents.noting(reads.other()::add));
        Locator locator = new Locator(documents.noting(reads.other()::add), copyNames, skipped);
        // Every file that the maps name is parsed first: any of them may push content into any other.
        List<TopicRef> files = tree.branches().parallelStream()
                .map(branch -> TopicRef.ofResource(branch, locator))
                .toList();
        ResolverState state = state(tree, locator, files, pushes(files, locator));
        ResolverState inMap = state.noting(documents.noting(reads.metadata()::add), context);
        List<Hrefs.Linked> mapLinks = new ArrayList<>();
        List<TopicRef> references = files.stream()
                .map(file -> resolve(file, inMap, locator, mapLinks))
                .toList();

        cache = cache.withPushes(reads);
        Set<String> everywhere = reads.everywhere();
        inMap.locator().opened().forEach(document -> everywhere.add(document.path()));
        Optional<ResolutionStore.OfContext> stores =
                Optional.ofNullable(store).map(open -> open.open(context, everywhere, references));
        StoredCopies stored = stores.map(ResolutionStore.OfContext::copies).orElse(StoredCopies.NONE);
        Copies copies = new Copies(references, state, documents, context, cache, stored);
        CopyTable table = copies.table();
        try {
            copies.resolveListed();
            copies.resolveLinked(mapLinks, file -> isWithheld(file, rootMap), messages);
        } finally {
            table.all().forEach(copy -> reads.other().addAll(copy.read()));
        }

        Chunks chunks = new Chunks(references, table, new PageNames(table.all(), state.assets(), messages));
        MapNode root = chunks.layOut();
        Links links = new Links(references, table, state);
        List<Part> parts = chunks.pageLayouts().stream()
                .flatMap(pageLayout -> pageLayout.allParts().stream())
                .toList();
        cache.reuseLinks(parts, table.all(), mapLinks);
        stores.ifPresent(open -> open.pages().take(chunks.pageLayouts(), table.all()));
        parts.parallelStream().forEach(part -> part.link(links));
        stores.ifPresent(open -> open.pages().restore());

        Map<String, String> assets = new TreeMap<>(tree.assets().copied());
        Map<String, String> withheldAssets = new TreeMap<>();
        assets.putAll(inMap.assets().copied());
        for (Copy copy : table.all()) {
            if (copy.standing() == Copy.Standing.WITHHELD) {
                withheldAssets.putAll(copy.assets());
            } else {
                assets.putAll(copy.assets());
            }
        }
        MapNode linked = link(root, links);
        reads.tree().addAll(documents.grammarFiles());
        Set<Document> sources = new HashSet<>(tree.sources());
        sources.addAll(inMap.locator().opened());
        files.stream().map(TopicRef::document).filter(Objects::nonNull).forEach(sources::add);
        return new Publication(
                context,
                documents,
                new Layout(
                        new ResolvedMaps(tree, references, copyNames, state.pushes(), List.copyOf(messages)),
                        linked,
                        chunks.pageLayouts(),
                        table,
                        assets,
                        withheldAssets,
                        reads,
                        sources,
                        lists.asked()));
    }

    private ResolverState state(MapTree tree, Locator locator, List<TopicRef> files, Pushes pushes) {
        Set<String> names = new HashSet<>();
        files.forEach(file -> names.add(file.name()));
        return new ResolverState(
                locator,
                new Assets(locator.documents().sources(), context.map()),
                pushes,
                new Peers(tree.peers(), locator.documents(), context, contexts),
                new ReuseBudget(names.size()),
                lists);
    }

    private TopicRef resolve(TopicRef file, ResolverState state, Locator locator, List<Hrefs.Linked> links) {
        if (file.branch().isResource() && file.branch().inTable()) {
            // Such a table only links topics that others publish: it brings in no topic, and a missing one is no fault.
            List<Message> ignored = new ArrayList<>();
            return TopicRef.of(file.branch(), new Content(state, ignored), locator, ignored);
        }
        if (file.branch().isResource() && file.branch().index() > 0) {
            return file;
        }
        Content content = new Content(state, messages);
        TopicRef reference = TopicRef.of(file.branch(), content, locator, messages);
        links.addAll(content.hrefs().linked());
        return reference;
    }

    private Pushes pushes(List<TopicRef> files, Locator locator) {
        Pushes pushes = new Pushes();
        Conrefs conrefs = new Conrefs(locator.over(documents.noting(reads.pushes()::add)), new Pushes(), messages);
        for (TopicRef file : files) {
            Document document = file.document();
            if (document != null && document.pushes() && !file.branch().inTable()) {
                reads.pushes().add(document.path());
                pushes.collect(document.root().stream().toList(), Frame.at(file.branch()), conrefs, messages);
            }
        }
        pushes.confine(path -> files.stream()
                .filter(file -> file.publishes() && file.name().equals(path))
                .map(file -> file.branch().scope())
                .toList());
        return pushes;
    }

    /** A topic that the unfiltered maps name, but that has no page, was kept out on purpose. */
    private boolean isWithheld(String file, Element rootMap) {
        if (named == null) {
            named = MapTree.read(
                            documents.noting(reads.other()::add),
                            Context.of(context.name(), context.map(), List.of()),
                            rootMap)
                    .branches()
                    .stream()
                    .filter(branch -> !branch.inTable()
                            && branch.element().has("href")
                            && !"external".equals(branch.attribute("scope")))
                    .map(branch -> Address.of(
                                    branch.element().origin().file(),
                                    branch.element().attribute("href", ""))
                            .file())
                    .collect(Collectors.toSet());
        }
        return named.contains(file);
    }

    private MapNode link(MapNode node, Links links) {
        Branch branch = node.branch();
        Collection<Message> said = branch.isResource() && branch.inTable() ? new ArrayList<>() : messages;
        Element element =
                links.resolve(node.element(), "", new Links.From(null, branch.scope(), branch.filter(), said, false));
        List<MapNode> children = new ArrayList<>(node.children().size());
        for (MapNode child : node.children()) {
            children.add(link(child, links));
        }
        return new MapNode(node.reference(), element, node.part(), node.topicId(), node.merged(), children);
    }
}
