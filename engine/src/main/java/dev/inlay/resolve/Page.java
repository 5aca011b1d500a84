package dev.inlay.resolve;

import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.filter.Flag;
import dev.inlay.resolve.lookup.Anchors;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One output file of a publication. */
public final class Page {
    private final String path;
    private final String source;
    private final Element root;
    private final boolean listed;
    private final Filter filter;
    private final Map<Element, Filter> otherFilters;
    private final Anchors anchors;

    /** 0 until it is asked for. */
    private volatile long digest;

    private @Nullable UseGroup uses;

    /** @param otherFilters for what chunking merged in from a branch with another filter */
    public Page(
            String path,
            String source,
            Element root,
            boolean listed,
            Filter filter,
            Map<Element, Filter> otherFilters) {
        this.path = path;
        this.source = source;
        this.root = root;
        this.listed = listed;
        this.filter = filter;
        this.otherFilters = otherFilters;
        this.anchors = new Anchors(root);
    }

    /** Relative to the output folder, with the extension of its source. */
    public String path() {
        return path;
    }

    /** The source file of its first topic. */
    public String source() {
        return source;
    }

    /** A topic, or a {@code dita} element that holds several. */
    public Element root() {
        return root;
    }

    /** False if only links reach it. */
    public boolean listed() {
        return listed;
    }

    /** How the DITAVALs mark one of its elements. */
    public List<Flag> flags(Element element) {
        return element.attributes().size() == 0
                ? List.of()
                : otherFilters.getOrDefault(element, filter).flags(element);
    }

    /** The conditions on one of its elements that the DITAVALs pass through to the output. */
    public Map<String, String> passthrough(Element element) {
        return element.attributes().size() == 0
                ? Map.of()
                : otherFilters.getOrDefault(element, filter).passthrough(element);
    }

    /** A hash of its address and its content. */
    public long digest() {
        long known = digest;
        if (known == 0) {
            known = QuickHash.add(root.digest(), List.of(path, source, filter.suffix(), String.valueOf(listed)));
            digest = known;
        }
        return known;
    }

    /** Read once, also for the later states of the doc repo that share the page. */
    synchronized UseGroup uses(Supplier<UseGroup> reader) {
        if (uses == null) {
            uses = reader.get();
        }
        return uses;
    }

    synchronized Optional<UseGroup> usesIfRead() {
        return Optional.ofNullable(uses);
    }

    /** Takes what an earlier build has worked out of the same page. */
    synchronized void restore(long knownDigest, @Nullable UseGroup knownUses) {
        digest = knownDigest;
        uses = knownUses;
    }

    Optional<Target> target(String fragment) {
        return anchors.topic(fragment)
                .flatMap(topic -> anchors.element(topic, fragment).map(element -> new Target(this, topic, element)));
    }

    @Override
    public String toString() {
        return path;
    }
}
