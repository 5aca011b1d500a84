package dev.inlay.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.TreeCodec;
import dev.inlay.concurrent.Once;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The uses on a page, as an earlier build has kept them. Those of a file that the page publishes whole are most of all, and
 * are needed only with the page's content, so they are read off that again.
 */
final class StoredUses implements UseGroup {
    /** The uses of one file or key; without a reader if they are not stored. */
    record Part(Unit whole, long digest, @Nullable Supplier<CacheReader> reader) {}

    private final String context;
    private final String page;
    private final Map<Unit, Part> parts = new LinkedHashMap<>();
    private final Once<UseGroup> read;

    /** @param read reads them off the page */
    StoredUses(String context, String page, List<Part> stored, Supplier<UseGroup> read) {
        this.context = context;
        this.page = page;
        this.read = new Once<>(read);
        stored.forEach(part -> parts.put(part.whole, part));
    }

    @Override
    public List<Use> all() {
        return read.get().all();
    }

    @Override
    public Set<Unit> wholes() {
        return parts.keySet();
    }

    @Override
    public long digest(Unit whole) {
        return requireNonNull(parts.get(whole)).digest;
    }

    @Override
    public List<Use> into(Unit whole) {
        Part part = parts.get(whole);
        if (part == null || part.reader == null) {
            return part == null ? List.of() : read.get().into(whole);
        }
        CacheReader in = part.reader.get();
        List<Use> uses = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            int index = uses.size();
            Supplier<Element> content = () -> read.get().into(whole).get(index).content();
            uses.add(new Use(
                    context,
                    new Unit(whole.file(), in.name()),
                    TreeCodec.kind(in),
                    TreeCodec.location(in),
                    in.list(() -> TreeCodec.unit(in)),
                    page,
                    TreeCodec.unit(in),
                    content));
        }
        return uses;
    }

    static void write(UseGroup group, CacheWriter out) {
        out.list(group.wholes(), whole -> {
            TreeCodec.write(whole, out);
            out.number(group.digest(whole));
            boolean isStored = group instanceof StoredUses stored
                    ? requireNonNull(stored.parts.get(whole)).reader != null
                    : group.into(whole).stream().noneMatch(use -> use.kind() == Reference.Kind.TOPICREF);
            out.flag(isStored);
            if (isStored) {
                out.aside(() -> out.list(group.into(whole), use -> write(use, out)));
            }
        });
    }

    private static void write(Use use, CacheWriter out) {
        out.name(use.unit().fragment());
        TreeCodec.write(use.kind(), out);
        TreeCodec.write(use.location(), out);
        out.list(use.via(), step -> TreeCodec.write(step, out));
        TreeCodec.write(use.topic(), out);
    }

    static List<Part> read(CacheReader in) {
        return in.list(
                () -> new Part(TreeCodec.unit(in), in.number(), in.flag() ? in.aside(Function.identity()) : null));
    }
}
