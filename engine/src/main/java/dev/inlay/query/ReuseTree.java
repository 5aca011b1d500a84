package dev.inlay.query;

import dev.inlay.config.Context;
import dev.inlay.resolve.Use;
import dev.inlay.source.Attributes;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Blocks;
import dev.inlay.uses.Item;
import dev.inlay.uses.Neighbours;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.UsesAnswer;
import dev.inlay.uses.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import net.sf.saxon.s9api.BuildingStreamWriter;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;

/** The reuse data as the XML that queries see. docs/reuse.md describes it. */
final class ReuseTree {
    static final Set<String> ELEMENTS = Set.of("reuse", "context", "unit", "attributes", "text", "use", "link");
    static final Set<String> ATTRIBUTES =
            Set.of(("address type element title verdict count idle words file line uses used-by links-to linked-from"
                            + " context owner kind topic depth name map frozen")
                    .split(" ", -1));

    private final Reuse reuse;
    private final BuildingStreamWriter out;
    private final Map<Unit, Integer> ids = new HashMap<>();

    private ReuseTree(Reuse reuse, BuildingStreamWriter out) {
        this.reuse = reuse;
        this.out = out;
        reuse.items().keySet().forEach(unit -> ids.put(unit, ids.size()));
    }

    /** The {@code reuse} element. */
    static XdmNode of(Reuse reuse, @Nullable String asker, Processor processor) {
        try {
            BuildingStreamWriter out = processor.newDocumentBuilder().newBuildingStreamWriter();
            new ReuseTree(reuse, out).write(asker);
            return out.getDocumentNode().children().iterator().next();
        } catch (SaxonApiException | XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void write(@Nullable String asker) throws XMLStreamException {
        Neighbours neighbours = new Neighbours(reuse.backpointers());
        out.writeStartDocument();
        out.writeStartElement("reuse");
        for (Context context : reuse.contexts()) {
            element(
                    "context",
                    "name",
                    context.name(),
                    "map",
                    context.map(),
                    "owner",
                    Objects.toString(context.owner(), ""),
                    "frozen",
                    String.valueOf(context.frozen()));
            out.writeEndElement();
        }
        for (Item item : reuse.items().values()) {
            unit(item, asker, neighbours);
        }
        out.writeEndElement();
        out.writeEndDocument();
    }

    private void unit(Item item, @Nullable String asker, Neighbours neighbours) throws XMLStreamException {
        Unit unit = item.unit();
        Backpointers all = reuse.backpointers();
        String text = reuse.content(item)
                .filter(content -> item.type() != Item.Type.MAP)
                .map(Blocks::text)
                .orElse("");
        element(
                "unit",
                "address",
                unit.toString(),
                "type",
                item.type().id(),
                "element",
                item.source() == null ? "" : item.source().name(),
                "title",
                reuse.title(item),
                "verdict",
                all.verdict(unit, asker).id(),
                "count",
                String.valueOf(all.count(unit)),
                "idle",
                String.valueOf(reuse.isIdle(item)),
                "words",
                String.valueOf(Words.count(text)),
                "file",
                item.location().file(),
                "line",
                String.valueOf(item.location().line()),
                "uses",
                ids(neighbours.uses(unit)),
                "used-by",
                ids(neighbours.usedBy(unit)),
                "links-to",
                ids(neighbours.linksTo(unit)),
                "linked-from",
                ids(neighbours.linkedFrom(unit)));
        out.writeAttribute("xml", XMLConstants.XML_NS_URI, "id", "u" + ids.get(unit));
        out.writeStartElement("attributes");
        Attributes attributes = item.source() == null || reuse.conceals()
                ? Attributes.NONE
                : item.source().attributes();
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.name(i).matches("[\\w-]+")) {
                out.writeAttribute(attributes.name(i), attributes.value(i));
            }
        }
        out.writeEndElement();
        out.writeStartElement("text");
        out.writeCharacters(text);
        out.writeEndElement();
        uses("use", all.uses(unit));
        uses("link", all.links(unit));
        out.writeEndElement();
    }

    private void uses(String name, List<Use> uses) throws XMLStreamException {
        for (Use use : uses) {
            element(
                    name,
                    "context",
                    use.context(),
                    "owner",
                    String.join(" ", reuse.backpointers().ownership().owners(use)),
                    "kind",
                    use.kind().id(),
                    "file",
                    use.location().file(),
                    "line",
                    String.valueOf(use.location().line()),
                    "topic",
                    use.topic().toString(),
                    "depth",
                    String.valueOf(UsesAnswer.depth(use)));
            out.writeEndElement();
        }
    }

    private void element(String name, String... attributes) throws XMLStreamException {
        out.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            out.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }

    private String ids(Collection<Unit> units) {
        return units.stream()
                .map(ids::get)
                .filter(Objects::nonNull)
                .sorted()
                .map(id -> "u" + id)
                .collect(Collectors.joining(" "));
    }
}
