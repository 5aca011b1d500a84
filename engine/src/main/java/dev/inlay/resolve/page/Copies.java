package dev.inlay.resolve.page;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.content.ResolverState;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.resolve.map.Cascade;
import dev.inlay.resolve.map.MapTree;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Resolves, in parallel, each copy that a context needs: those that its maps publish, then those that only links reach. */
public final class Copies {
    private final List<TopicRef> references;
    private final ResolverState state;
    private final Documents documents;
    private final Context context;
    private final StoredCopies stored;
    private final ResolutionCache cache;
    private final CopyTable table = new CopyTable();
    private final Map<Copy, Runnable> waiting = new LinkedHashMap<>();

    /** @param references one for each branch, by its index */
    public Copies(
            List<TopicRef> references,
            ResolverState state,
            Documents documents,
            Context context,
            ResolutionCache cache,
            StoredCopies stored) {
        this.documents = documents;
        this.context = context;
        this.stored = stored;
        this.cache = cache;
        this.references = references;
        this.state = state;
    }

    public void resolveListed() {
        Map<Copy.Identity, Copy> listed = new HashMap<>();
        for (TopicRef reference : references) {
            Document document = reference.document();
            if (document != null && reference.publishes()) {
                Branch.Setting setting = reference.branch().setting();
                String name = renamed(reference.name(), setting);
                Copy.Identity identity = new Copy.Identity(document.path(), name, setting.scope(), setting.filter());
                Copy copy = listed.get(identity);
                if (copy == null) {
                    copy = new Copy(identity, name, Copy.Standing.LISTED, withMetadata(references, reference));
                    listed.put(identity, add(copy, document));
                    table.register(reference.name(), copy);
                }
                table.register(reference.branch(), copy);
            }
        }
    }

    /** The files that only {@code copy-to} and branch filters make, with their sources. */
    public static Map<String, String> names(MapTree tree, Documents documents) {
        Map<String, String> names = new HashMap<>();
        for (Branch branch : tree.branches()) {
            Branch.Setting setting = branch.setting();
            if (branch.element().has("copy-to")
                    || !setting.prefix().isEmpty()
                    || !setting.suffix().isEmpty()) {
                Element named = branch.scope()
                        .find(Key.name(branch.element().attribute("keyref", "")))
                        .map(key -> key.definition().element())
                        .orElse(branch.element());
                String copy = TopicRef.copyTo(branch.element());
                documents
                        .existing(Address.of(named.origin().file(), named.attribute("href", ""))
                                .file())
                        .filter(source -> named.has("href"))
                        .ifPresent(source -> {
                            names.putIfAbsent(copy.isEmpty() ? source : copy, source);
                            names.putIfAbsent(renamed(copy.isEmpty() ? source : copy, setting), source);
                        });
            }
        }
        return names;
    }

    /** A path with the prefix and suffix of the branch filters around it. */
    private static String renamed(String path, Branch.Setting setting) {
        if (setting.prefix().isEmpty() && setting.suffix().isEmpty()) {
            return path;
        }
        String folder = Address.folder(path);
        String stem = Address.stem(path);
        return Address.normalise(folder
                + setting.prefix()
                + stem.substring(folder.length())
                + setting.suffix()
                + path.substring(stem.length()));
    }

    /**
     * Follows links until no new topic turns up.
     *
     * @param fromMap the links in the maps
     * @param withheld whether the maps keep a file from readers
     */
    public void resolveLinked(
            Collection<Hrefs.Linked> fromMap, Predicate<String> withheld, Collection<Message> messages) {
        Set<String> glossary = glossarySources();
        List<Hrefs.Linked> later = new ArrayList<>();
        List<Hrefs.Linked> links = new ArrayList<>(run());
        links.addAll(fromMap);
        while (!links.isEmpty()) {
            for (Hrefs.Linked link : links) {
                String file = link.document().path();
                if (table.has(file) || state.locator().skips(file)) {
                    continue;
                }
                if (glossary.contains(file)) {
                    add(link, Copy.Standing.UNLISTED);
                } else if (withheld.test(file)) {
                    later.add(link);
                } else if (!link.document().isMap()) {
                    add(link, Copy.Standing.UNLISTED);
                    messages.add(Message.of(
                            ResolveRule.UNLISTED_TOPIC,
                            link.link().location(),
                            "'" + file + "' is published only because of links to it"));
                }
            }
            links = run();
        }
        for (links = later; !links.isEmpty(); links = run()) {
            for (Hrefs.Linked link : links) {
                String file = link.document().path();
                if (!table.has(file) && !state.locator().skips(file)) {
                    add(link, Copy.Standing.WITHHELD);
                }
            }
        }
    }

    /** Where an empty {@code glossarylist} asks for a glossary: the files of terms that the filtered maps hold as resources. */
    private Set<String> glossarySources() {
        if (references.stream()
                .map(TopicRef::branch)
                .noneMatch(branch -> branch.element().is("bookmap/glossarylist")
                        && !branch.isResource()
                        && !branch.element().has("href")
                        && !branch.element().has("keyref")
                        && branch.children().stream().allMatch(Branch::isResource))) {
            return Set.of();
        }
        return references.stream()
                .filter(reference -> reference.branch().isResource())
                .map(TopicRef::document)
                .filter(Objects::nonNull)
                .filter(document -> document.topics().stream().anyMatch(topic -> topic.is("glossentry/glossentry")))
                .filter(document -> document.topics().stream()
                        .allMatch(topic -> topic.is("glossentry/glossentry") || topic.is("glossgroup/glossgroup")))
                .map(Document::path)
                .collect(Collectors.toSet());
    }

    private void add(Hrefs.Linked link, Copy.Standing standing) {
        String file = link.document().path();
        Copy.Identity identity = new Copy.Identity(file, file, link.scope(), link.filter());
        add(new Copy(identity, file, standing, UnaryOperator.identity()), link.document());
    }

    private Copy add(Copy copy, Document document) {
        if (table.has(document.path())) {
            copy.markFurther();
        }
        table.add(copy);
        table.register(document.path(), copy);
        table.register(copy.wanted(), copy);
        waiting.put(copy, () -> fill(copy, document));
        return copy;
    }

    /** From memory, else from an earlier build, else from its sources. */
    private void fill(Copy copy, Document document) {
        Optional<Copy> same = cache.copy(copy.identity());
        same.ifPresent(earlier -> copy.reuse(earlier, cache.sameMetadata()));
        if (same.isPresent() || stored.restore(copy, document, documents, () -> whole(copy, document))) {
            state.budget().share().spend(copy.spent());
        } else {
            resolve(copy, document, state);
        }
    }

    private Copy whole(Copy outline, Document document) {
        Copy whole = outline.successor();
        resolve(whole, document, state.uncounted(references.size()));
        return whole;
    }

    private void resolve(Copy copy, Document document, ResolverState with) {
        copy.resolve(document, listener -> with.noting(documents.noting(listener), context));
    }

    /** Resolves the copies that wait, and gives their links. */
    private List<Hrefs.Linked> run() {
        List.copyOf(waiting.values()).parallelStream().forEach(Runnable::run);
        List<Hrefs.Linked> links = waiting.keySet().stream()
                .flatMap(copy -> copy.linked().stream())
                .toList();
        waiting.clear();
        return links;
    }

    /** A copy keeps this, so it must not hold on to the state of the resolution. */
    private static UnaryOperator<Element> withMetadata(List<TopicRef> references, TopicRef reference) {
        return root -> withMetadata(root, references, reference);
    }

    private static Element withMetadata(Element root, List<TopicRef> references, TopicRef reference) {
        List<Element> own = reference.element().elements("map/topicmeta");
        List<Element> outer = new ArrayList<>();
        for (Optional<Branch> at = reference.branch().parent();
                at.isPresent();
                at = at.get().parent()) {
            outer.addAll(references.get(at.get().index()).element().elements("map/topicmeta"));
        }
        if (own.isEmpty() && outer.isEmpty()) {
            return root;
        }
        // Only a copy-to takes its short description from the map (DITA 1.3, 2.2.4.5).
        Optional<Element> shortdesc = own.stream()
                .filter(meta -> reference.branch().element().has("copy-to"))
                .flatMap(meta -> meta.first("map/shortdesc").stream())
                .findFirst();
        UnaryOperator<Element> change = topic -> Cascade.intoTopic(
                shortdesc.map(text -> Cascade.withShortdesc(topic, text)).orElse(topic), own, outer);
        return root.is("topic/topic") ? change.apply(root) : root.mapElements(change);
    }

    public CopyTable table() {
        return table;
    }
}
