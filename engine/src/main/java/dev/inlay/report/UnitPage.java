package dev.inlay.report;

import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Use;
import dev.inlay.source.PlainText;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Block;
import dev.inlay.uses.Blocks;
import dev.inlay.uses.Item;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The data of one unit's page: its text, its uses, what it includes, and its links. */
final class UnitPage {
    /** These keep a page under 2 MB. */
    private static final int MOST_TEXT = 900_000;

    private static final int MOST_REFERENCES = 500;

    /** What the markup around a row, a reading or a reused phrase adds to the page, generously. */
    private static final int MARKUP = 260;

    private final Directory directory;
    private final Item item;
    private final Readings readings;

    UnitPage(Directory directory, Item item, Readings readings) {
        this.directory = directory;
        this.item = item;
        this.readings = readings;
    }

    Tag datum(Relations relations) {
        Unit unit = item.unit();
        Backpointers all = directory.reuse().backpointers();
        List<Use> uses = all.uses(unit);
        Tag page = new Tag("unit")
                .set("title", directory.title(unit))
                .set("address", unit.toString())
                .set("type", item.type().id())
                .set("page", directory.page(unit))
                .set("verdict", all.verdict(unit, null).id())
                .set("count", directory.count(unit))
                .set("file", item.location().file())
                .set("line", item.location().line())
                .set("source", directory.source(item.location(), item.topic()))
                .set("lends", uses.isEmpty() && !directory.reuse().isIdle(item) ? "yes" : null);
        Map<String, Set<String>> readers = new LinkedHashMap<>();
        uses.forEach(use -> readers.computeIfAbsent(use.context(), context -> new TreeSet<>())
                .addAll(all.ownership().owners(use)));
        readers.forEach((context, owners) ->
                page.child("reader").set("context", context).set("owners", String.join(", ", owners)));
        if (!item.topic().equals(unit)) {
            directory.refer(page.child("within"), item.topic()).add(directory.title(item.topic()));
        }
        page.add(text()).add(new UseList(directory, "uses", uses).datum());
        if (item.type() == Item.Type.TOPIC) {
            page.add(references("includes", relations.includes())).add(references("links-out", relations.linksOut()));
        }
        return page.add(new UseList(
                        directory, "links-in", item.type() == Item.Type.TOPIC ? relations.linksIn() : all.links(unit))
                .datum());
    }

    private Tag references(String name, Map<Unit, Reference.Kind> units) {
        Tag list = new Tag(name).set("total", units.size());
        units.entrySet().stream()
                .limit(MOST_REFERENCES)
                .forEach(entry -> directory
                        .refer(list.child("ref"), entry.getKey())
                        .set("kind", entry.getValue().id())
                        .add(directory.title(entry.getKey())));
        return list;
    }

    private Tag text() {
        Tag text = new Tag("text").set("views", String.join(" ", readings.views()));
        Set<Unit> before = Set.of();
        String section = "";
        int sections = 0;
        int size = 0;
        for (Readings.Row row : readings.rows()) {
            if (size > MOST_TEXT) {
                return text.set("cut", "yes");
            }
            Block first = row.readings().get(0).block();
            sections += first.section().equals(section) ? 0 : 1;
            section = first.section();
            Set<Unit> around = new LinkedHashSet<>();
            Set<Unit> marked = new LinkedHashSet<>();
            Tag datum = text.child("row")
                    .set("role", first.role().name().toLowerCase(Locale.ROOT))
                    .set("line", first.line())
                    .set("section", sections);
            for (Readings.Reading reading : row.readings()) {
                reading.block()
                        .around()
                        .forEach(element ->
                                Blocks.unit(element).filter(this::isMarked).ifPresent(around::add));
                size += reading(datum.child("reading"), reading, marked);
            }
            datum.set("reused", around.isEmpty() ? null : "yes");
            for (Unit unit : around) {
                if (!before.contains(unit)) {
                    directory.refer(datum.child("mark"), unit);
                }
            }
            marked.forEach(unit -> directory.refer(datum.child("mark"), unit));
            size += MARKUP * (1 + marked.size() + around.size());
            before = around;
        }
        return text;
    }

    private boolean isMarked(Unit unit) {
        return directory.isReused(unit) && !unit.equals(item.unit()) && directory.hasPage(unit);
    }

    /** Gives the size that it adds to the page. */
    private int reading(Tag datum, Readings.Reading reading, Set<Unit> marked) {
        String views = reading.views().cardinality() >= readings.views().size()
                ? ""
                : reading.views().stream().mapToObj(readings.views()::get).collect(Collectors.joining(" "));
        datum.set("views", views);
        int size = MARKUP + 2 * views.length();
        for (Block.Span span : reading.block().spans()) {
            Unit unit = span.unit();
            String words =
                    span.text().length() > MOST_TEXT / 10 ? PlainText.brief(span.text(), MOST_TEXT / 10) : span.text();
            if (unit != null && isMarked(unit)) {
                marked.add(unit);
                datum.child("part").set("href", directory.page(unit)).add(words);
                size += MARKUP / 2;
            } else {
                datum.add(words);
            }
            size += words.length() + 4 * escaped(words);
        }
        return size;
    }

    private static int escaped(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            count += c > 0x7F || c == '<' || c == '>' || c == '&' ? 1 : 0;
        }
        return count;
    }
}
