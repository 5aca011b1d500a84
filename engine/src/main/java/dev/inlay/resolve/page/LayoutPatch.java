package dev.inlay.resolve.page;

import static java.util.Objects.requireNonNull;

import dev.inlay.config.Context;
import dev.inlay.resolve.content.ResolverState;
import dev.inlay.resolve.lookup.Anchors;
import dev.inlay.resolve.lookup.Reads;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A layout after an edit within some topics, as nearly every keystroke is: only the pages that read them are made anew. It gives
 * up wherever the edit could move a page, or change what the maps or other pages see of one.
 */
public final class LayoutPatch {
    /** More files than this come from a pull or a branch, and one of them is likely to make it give up. */
    private static final int MOST_FILES = 20;

    private final Layout earlier;
    private final Set<String> changed;
    private final Documents documents;
    private final Map<Copy, Copy> successors = new LinkedHashMap<>();

    /** @param changed the files that the earlier layout read, and that the documents have otherwise */
    public LayoutPatch(Layout earlier, Set<String> changed, Documents documents) {
        this.earlier = earlier;
        this.changed = changed;
        this.documents = documents;
    }

    /**
     * Empty where the context must be laid out again.
     *
     * @param before the documents of the earlier layout
     */
    public Optional<Layout> apply(Documents before, ResolverState state, Context context) {
        if (changed.size() > MOST_FILES
                || !earlier.followsItsReads()
                || !changed.stream().allMatch(file -> keepsItsTopics(file, before))
                || !findStaleCopies()) {
            return Optional.empty();
        }
        List.copyOf(successors.keySet()).parallelStream()
                .forEach(copy -> successor(copy)
                        .resolve(now(copy.document()), listener -> state.noting(documents.noting(listener), context)));
        return state.lists().asked().isEmpty() && successors.keySet().stream().allMatch(this::fitsItsPlace)
                ? Optional.of(patched(state))
                : Optional.empty();
    }

    private boolean keepsItsTopics(String file, Documents before) {
        Reads reads = earlier.reads();
        if (reads.tree().contains(file)
                || reads.pushes().contains(file)
                || reads.metadata().contains(file)
                || !before.isReadByExtension(file)) {
            return false;
        }
        Document old = before.get(file);
        Document now = documents.get(file);
        return !now.topics().isEmpty() && !now.pushes() && topics(old).equals(topics(now));
    }

    private static List<String> topics(Document document) {
        return document.topics().stream()
                .map(topic -> topic.origin().unit() + " " + topic.type())
                .toList();
    }

    /** Those that read a changed file, and those on a page with one. False if chunking has taken any apart. */
    private boolean findStaleCopies() {
        for (Copy copy : earlier.copies()) {
            if (!Collections.disjoint(copy.read(), changed)) {
                successors.computeIfAbsent(copy, Copy::successor);
                for (Part own : copy.parts()) {
                    for (Part part : own.pageLayout().allParts()) {
                        if (!part.isWholeCopy() || part.copy().index() < 0) {
                            return false;
                        }
                        successors.computeIfAbsent(part.copy(), Copy::successor);
                    }
                }
            }
        }
        return true;
    }

    private Copy successor(Copy copy) {
        return requireNonNull(successors.get(copy));
    }

    private Document now(Document document) {
        return changed.contains(document.path()) ? documents.get(document.path()) : document;
    }

    private boolean fitsItsPlace(Copy copy) {
        Copy next = successor(copy);
        if (!next.read().equals(copy.read())
                || !next.assets().equals(copy.assets())
                || !linksBeyondMaps(next).equals(linksBeyondMaps(copy))
                || next.root().isPresent() != copy.root().isPresent()) {
            return false;
        }
        if (next.root().isEmpty()) {
            return true;
        }
        Element old = copy.root().orElseThrow();
        Element now = next.root().orElseThrow();
        // Those who link to a changed file have read it, and are made anew. Those who link to any other are not.
        boolean linksHold = changed.contains(copy.identity().source())
                || (copy.standing() != Copy.Standing.WITHHELD && next.anchorsDigest() == copy.anchorsDigest());
        return linksHold && hasSameTopics(old, now) && old.location().equals(now.location());
    }

    private List<List<Object>> linksBeyondMaps(Copy copy) {
        return earlier.table().linksBeyondMaps(copy).stream()
                .map(link -> List.<Object>of(
                        link.document().path(),
                        link.scope(),
                        link.filter(),
                        link.link().location()))
                .toList();
    }

    private static boolean hasSameTopics(Element old, Element now) {
        List<Element> before = old.elements("topic/topic");
        List<Element> after = now.elements("topic/topic");
        return old.is("topic/topic") == now.is("topic/topic")
                && Anchors.id(old).equals(Anchors.id(now))
                && before.size() == after.size()
                && IntStream.range(0, before.size()).allMatch(i -> hasSameTopics(before.get(i), after.get(i)));
    }

    private Layout patched(ResolverState state) {
        Map<PageLayout, PageLayout> pages = new HashMap<>();
        successors.keySet().stream()
                .flatMap(copy -> copy.parts().stream())
                .forEach(part -> pages.computeIfAbsent(part.pageLayout(), page -> page.with(this::successor)));
        CopyTable table = earlier.table().replacing(successors.values());
        Links links = new Links(earlier.maps().references(), table, state);
        List.copyOf(successors.values()).parallelStream()
                .forEach(copy -> copy.parts().forEach(part -> part.link(links)));
        Set<Document> sources = earlier.sources().stream().map(this::now).collect(Collectors.toSet());
        return new Layout(
                earlier.maps(),
                patched(earlier.root()),
                earlier.pageLayouts().stream()
                        .map(page -> pages.getOrDefault(page, page))
                        .toList(),
                table,
                earlier.assets(),
                earlier.withheldAssets(),
                earlier.reads(),
                sources,
                earlier.lists());
    }

    private MapNode patched(MapNode node) {
        Part part = node.part();
        Copy next = part == null ? null : successors.get(part.copy());
        if (next == null && node.children().isEmpty()) {
            return node;
        }
        List<MapNode> children = new ArrayList<>(node.children());
        children.replaceAll(this::patched);
        return new MapNode(
                node.reference(),
                node.element(),
                next == null ? part : next.parts().get(0),
                node.topicId(),
                node.merged(),
                children);
    }
}
