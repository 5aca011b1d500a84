package dev.inlay.resolve.content;

import dev.inlay.message.Message;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ReuseBudget;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.Node;
import dev.inlay.source.Text;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Resolves the content of one copy of a topic, or of a map's metadata, in a single descent. Filters, conrefs, pushes and
 * keys meet here, so each applies to whatever another brings in. For one thread.
 */
public final class Content {
    private final ResolverState state;
    private final Collection<Message> messages;
    private final Conrefs conrefs;
    private final Hrefs hrefs;
    private final Keyrefs keyrefs;
    private final Inserts inserts;
    private final LandedIds ids;
    private int depth;
    private int elements;

    public Content(ResolverState state, Collection<Message> messages) {
        this.state = state;
        this.messages = messages;
        this.conrefs = new Conrefs(state.locator(), state.pushes(), messages);
        this.hrefs = new Hrefs(state, messages);
        this.keyrefs = new Keyrefs(state, this, hrefs, messages);
        this.inserts = new Inserts(state.locator(), state.budget());
        this.ids = new LandedIds(state.locator().documents());
    }

    public Hrefs hrefs() {
        return hrefs;
    }

    /** The topic files that some resolved content links to. */
    public List<Hrefs.Linked> linked(Element root) {
        Set<String> abandoned = ids.abandoned(root);
        return hrefs.linked().stream()
                .filter(link -> !abandoned.contains(link.document().path()))
                .toList();
    }

    public Optional<Element> peerLink(Element element, String keyref, Frame frame) throws Fault {
        return state.peers().link(element, keyref, frame);
    }

    /** What stands in an element's place: nothing if it is filtered out, several nodes for a range or a push. */
    public List<Node> resolve(Element element, Frame frame) {
        List<Node> out = new ArrayList<>(1);
        emit(element, element, Conrefs.Edge.NONE, frame, out);
        return out;
    }

    /** The first element of {@link #resolve}. */
    public Optional<Element> one(Element element, Frame frame) {
        return resolve(element, frame).stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .findFirst();
    }

    private void emit(Element element, Element source, Conrefs.Edge edge, Frame frame, List<Node> out) {
        if (element.isInert()
                && frame.trail() == null
                && !state.pushes().aimAt(element.origin().file())
                && !frame.filter().scheme().governsInertAttributes()) {
            out.add(element);
            return;
        }
        int start = out.size();
        if (state.pushes().aimAt(source)) {
            for (Conrefs.Pulled pushed : state.pushes().apply(element, source, edge, frame, messages)) {
                emitUnpushed((Element) pushed.node(), pushed.frame(), out);
            }
        } else {
            emitUnpushed(element, frame, out);
        }
        if (frame.trail() == null && (Conrefs.pulls(element) || state.pushes().aimAt(source))) {
            ids.land(out.subList(start, out.size()), element, frame.topic());
        }
    }

    private void emitUnpushed(Element element, Frame frame, List<Node> out) {
        if (frame.trail() != null) {
            state.budget().spend(element);
        }
        if (++elements > Limits.ELEMENTS || depth > Limits.DEPTH) {
            throw new ReuseBudget.Exceeded();
        }
        if (element.attributes().areInert() && !Inserts.isInsert(element)) {
            frame.filter().scheme().check(element, messages);
            out.add(withResolvedChildren(element, frame));
            return;
        }
        if (frame.filter().excludes(element) || "mark".equals(element.attribute("conaction"))) {
            return;
        }
        frame.filter().scheme().check(element, messages);
        Element plain = state.lists().fill(element).orElseGet(() -> Conrefs.withoutConref(element));
        try {
            if (Conrefs.pulls(element)) {
                pull(element, frame, out);
            } else if (Inserts.isInsert(plain)) {
                out.add(inserts.insert(plain, frame));
            } else {
                keyrefs.resolve(withResolvedChildren(plain, frame), frame).ifPresent(out::add);
            }
        } catch (Fault fault) {
            Optional<Element> fallback = plain.first("topic/fallback").filter(found -> Inserts.isInsert(plain));
            if (fallback.isPresent()) {
                out.addAll(withResolvedChildren(fallback.get(), frame).children());
            } else {
                messages.addAll(fault.messages());
                Element rest = Inserts.isInsert(plain)
                        ? Vocabulary.create("ph", plain.origin(), List.of())
                        : plain.with("keyref", null);
                out.add(fault.gap(withResolvedChildren(rest, frame)));
            }
        }
    }

    private void pull(Element referrer, Frame frame, List<Node> out) throws Fault {
        for (Conrefs.Pulled pulled : conrefs.pull(referrer, frame)) {
            if (pulled.node() instanceof Element node && pulled.source() instanceof Element source) {
                emit(node, source, pulled.edge(), pulled.frame(), out);
            } else {
                out.add(pulled.node());
            }
        }
    }

    private Element withResolvedChildren(Element element, Frame frame) {
        List<Node> children = element.children();
        if (children.isEmpty() || (children.size() == 1 && children.get(0) instanceof Text)) {
            return element;
        }
        Frame inside = element.is("topic/topic") ? frame.in(element.origin()) : frame;
        List<Node> resolved = new ArrayList<>(children.size());
        depth++;
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element child) {
                emit(Hrefs.inheriting(child, element), child, Conrefs.Edge.NONE, inside, resolved);
            } else {
                resolved.add(children.get(i));
            }
        }
        depth--;
        return element.withChildren(resolved);
    }
}
