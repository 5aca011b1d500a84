package dev.inlay.resolve;

import dev.inlay.source.Unit;
import java.util.function.Function;
import java.util.concurrent.ConcurrentHashMap;
import dev.inlay.source.Sources;
import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.SourceRule;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Resolves one context. The result depends on nothing but the sources and the context, not on the number of threads. */
public final class Resolver {
    private final Documents documents;
    private final Context context;
    private final List<Context> contexts;
    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();
    private final QueryLists lists;
    private final Sources sources;
    private final Set<String> read = ConcurrentHashMap.newKeySet();
    private @Nullable Set<String> named;

    private Resolver(Documents documents, Context context, List<Context> contexts, QueryLists lists) {
        this.lists = lists;
        this.sources = documents.sources();
        this.documents = documents.noting(read::add);
        this.context = context;
        this.contexts = contexts;
    }

    /**
     * Never fails for a fault in the content: the publication holds what could be resolved, and says what could not.
     *
     * @param contexts those that peer maps may lead to
     */
    public static Publication resolve(Documents documents, Context context, List<Context> contexts) {
        return resolve(documents, context, contexts, name -> List.of());
    }

    /** @param lists the topics that each saved query finds, for the lists that ask for it */
    public static Publication resolve(Documents documents, Context context, List<Context> contexts, Function<String, List<Unit>> lists) {
        Resolver resolver = new Resolver(documents, context, contexts, new QueryLists(lists));
        Document map = documents.get(context.map());
        if (map.root().isEmpty()) {
            return resolver.empty(map.messages());
        }
        Element root = map.isMap() ? map.root().get() : mapOf(map);
        try {
            return resolver.resolve(root);
        } catch (Budget.Exceeded e) {
            return resolver.empty(List.of(Message.of(SourceRule.LIMIT_EXCEEDED, root.location(),
                    "reuse multiplies or nests this publication's content past the limit",
                    "Look for content references, submaps or branch filters that each bring in several more.")));
        }
    }

    /** A single topic can be built too, as if a map named it. */
    private static Element mapOf(Document topic) {
        Origin origin = topic.root().orElseThrow().origin();
        Element topicref = Vocabulary.create("topicref", origin, List.of()).with("href", Address.relative(topic.path(), Address.encode(topic.path())));
        return Vocabulary.create("map", origin, List.of(topicref));
    }

    private Publication empty(List<Message> why) {
        messages.clear();
        messages.addAll(why);
        return resolve(Vocabulary.create("map", new Origin(context.map(), 1, 1, 1, -1, -1, "", null), List.of()));
    }

    private Publication resolve(Element rootMap) {
        MapTree tree = MapTree.read(documents, context, rootMap);
        messages.addAll(tree.messages());
        Locator locator = new Locator(documents, copyNames(tree));
        // Every file that the maps name is parsed first: any of them may push content into any other.
        List<TopicRef> files = tree.branches().parallelStream().map(branch -> TopicRef.ofResource(branch, locator)).toList();
        int count = (int) files.stream().map(TopicRef::name).distinct().count();
        Workshop workshop = new Workshop(locator, tree.assets(), pushes(files, locator), new Peers(tree.peers(), documents, context, contexts), new Budget(count), lists);

        List<TopicRef> references = new ArrayList<>();
        List<Hrefs.Linked> mapLinks = new ArrayList<>();
        for (TopicRef file : files) {
            if (file.branch().isResource() && file.branch().index() > 0) {
                references.add(file);
            } else {
                Content content = new Content(workshop, messages);
                references.add(TopicRef.of(file.branch(), content, locator, messages));
                mapLinks.addAll(content.hrefs().linked());
            }
        }

        Copies copies = new Copies(references, workshop);
        Assets aside = new Assets(documents.sources(), context.map());
        copies.resolveListed();
        copies.resolveLinked(mapLinks, file -> isWithheld(file, rootMap), aside, messages);

        Chunks chunks = new Chunks(references, copies, new PageNames(copies.all(), tree.assets(), messages));
        Slot root = chunks.layOut();
        Links links = new Links(references, copies, workshop);
        chunks.sheets().parallelStream().forEach(sheet -> sheet.parts().forEach(part -> link(part, links)));
        copies.all().stream().filter(copy -> copy.standing() != Copy.Standing.WITHHELD).forEach(copy -> messages.addAll(copy.messages()));
        Slot linked = link(root, links);
        read.add(context.map());
        read.addAll(documents.grammarFiles());
        return new Publication(context, sources, new Publication.Layout(linked, chunks.sheets(), tree.assets(), aside, read, lists.asked()), messages);
    }

    /** The files that only {@code copy-to} and branch filters make, with their sources. */
    private Map<String, String> copyNames(MapTree tree) {
        Map<String, String> names = new HashMap<>();
        for (Branch branch : tree.branches()) {
            Branch.Setting setting = branch.setting();
            if (branch.element().has("copy-to") || !setting.prefix().isEmpty() || !setting.suffix().isEmpty()) {
                Element named = branch.scope().find(Key.name(branch.element().attribute("keyref", "")))
                        .map(key -> key.definition().element())
                        .orElse(branch.element());
                String copy = TopicRef.copyTo(branch.element());
                documents.existing(Address.of(named.origin().file(), named.attribute("href", "")).file())
                        .filter(source -> named.has("href"))
                        .ifPresent(source -> {
                            names.putIfAbsent(copy.isEmpty() ? source : copy, source);
                            names.putIfAbsent(Copies.renamed(copy.isEmpty() ? source : copy, setting), source);
                        });
            }
        }
        return names;
    }

    private Pushes pushes(List<TopicRef> files, Locator locator) {
        Pushes pushes = new Pushes();
        Conrefs conrefs = new Conrefs(locator, new Pushes(), messages);
        for (TopicRef file : files) {
            Document document = file.document();
            if (document != null && document.pushes() && !file.branch().inTable()) {
                pushes.collect(document.root().stream().toList(), Frame.at(file.branch()), conrefs, messages);
            }
        }
        pushes.confine(path -> files.stream().filter(file -> file.publishes() && file.name().equals(path)).map(file -> file.branch().scope()).toList());
        return pushes;
    }

    /** A topic that the unfiltered maps name, but that has no page, was kept out on purpose. */
    private boolean isWithheld(String file, Element rootMap) {
        if (named == null) {
            named = MapTree.read(documents, Context.of(context.name(), context.map(), List.of()), rootMap).branches().stream()
                    .filter(branch -> !branch.inTable() && branch.element().has("href") && !"external".equals(branch.attribute("scope")))
                    .map(branch -> Address.of(branch.element().origin().file(), branch.element().attribute("href", "")).file())
                    .collect(Collectors.toSet());
        }
        return named.contains(file);
    }

    private void link(Part part, Links links) {
        Copy.Identity identity = part.copy().identity();
        Collection<Message> said = part.sheet().standing() == Copy.Standing.WITHHELD ? new ArrayList<>() : messages;
        part.change(content -> links.resolve(content, "", new Links.From(part, identity.scope(), identity.filter(), said)));
        part.nested().forEach(inner -> link(inner, links));
    }

    private Slot link(Slot slot, Links links) {
        Branch branch = slot.branch();
        return new Slot(slot.reference(), links.resolve(slot.element(), "", new Links.From(null, branch.scope(), branch.filter(), messages)),
                slot.part(), slot.topicId(), slot.merged(), slot.children().stream().map(child -> link(child, links)).toList());
    }
}
