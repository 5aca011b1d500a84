package dev.inlay.resolve;

import dev.inlay.config.Context;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Uses that have been read off resolved content. */
final class ReadUses implements UseGroup {
    private final List<Use> uses;
    private final long sections;
    private final Map<Unit, List<Use>> byWhole = new LinkedHashMap<>();
    private final Map<Unit, Long> digests = new ConcurrentHashMap<>();

    /** @param sections a hash of where the sections of their page lie, and of their titles */
    ReadUses(List<Use> uses, long sections) {
        this.uses = uses;
        this.sections = sections;
        Unit last = null;
        List<Use> same = List.of();
        for (Use use : uses) {
            Unit unit = use.unit();
            if (last == null || unit.isKey() || !unit.file().equals(last.file())) {
                same = byWhole.computeIfAbsent(unit.whole(), whole -> new ArrayList<>(2));
            }
            same.add(use);
            last = unit;
        }
    }

    static ReadUses onPage(Context context, PageLayout page) {
        return new ReadUses(
                Uses.onPage(context, page),
                withSections(QuickHash.START, page.page().root()));
    }

    private static long withSections(long digest, Element parent) {
        long all = digest;
        for (Element child : parent.elements()) {
            if (child.is("topic/topic") || child.is("topic/body") || child.is("topic/bodydiv")) {
                all = withSections(all, child);
            } else if (child.is("topic/section") || child.is("topic/example")) {
                Origin written = child.written();
                all = QuickHash.add(QuickHash.add(all, written.line()), written.endLine());
                all = QuickHash.add(
                        all, child.first("topic/title").map(Element::digest).orElse(0L));
            }
        }
        return all;
    }

    @Override
    public List<Use> all() {
        return uses;
    }

    @Override
    public Set<Unit> wholes() {
        return byWhole.keySet();
    }

    @Override
    public List<Use> into(Unit whole) {
        return byWhole.getOrDefault(whole, List.of());
    }

    @Override
    public long digest(Unit whole) {
        return digests.computeIfAbsent(whole, this::hash);
    }

    private long hash(Unit whole) {
        long digest = sections;
        for (Use use : into(whole)) {
            // The hashes that strings keep are enough for these: the content's digest covers most of them once more.
            long way = 31L * (31L * use.via().hashCode() + use.topic().hashCode())
                    + use.kind().name().hashCode();
            long place = 31L * (31L * use.context().hashCode() + use.page().hashCode())
                    + use.location().file().hashCode();
            digest =
                    QuickHash.add(QuickHash.add(digest + way, place), use.unit().fragment());
            digest = QuickHash.add(
                    digest + use.location().line(),
                    use.content().digest() + use.location().column());
        }
        return digest;
    }
}
