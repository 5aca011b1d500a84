package dev.inlay.resolve.content;

import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Keeps ids unique where reused content lands, and points the links within that content at its own copy. */
final class LandedIds {
    private final Documents documents;
    private final Set<String> taken = new HashSet<>();
    private final Set<String> left = new HashSet<>();

    LandedIds(Documents documents) {
        this.documents = documents;
    }

    /** @param nodes what took the place of the referrer in a topic; changed in place */
    void land(List<Node> nodes, Element referrer, Origin topic) {
        Landing landing = new Landing(referrer, documents.get(topic.file()));
        nodes.forEach(node -> landing.collectLinks(node));
        nodes.replaceAll(node -> node instanceof Element element ? landing.name(element, topic.topic(), ".") : node);
        if (!landing.linked.isEmpty()) {
            nodes.replaceAll(node -> node instanceof Element element ? landing.relink(element) : node);
        }
    }

    /** The files that links led to before they were pointed at their own copies, and that no other link leads to. */
    Set<String> abandoned(Element root) {
        if (!left.isEmpty()) {
            root.find(element -> element.has(Hrefs.PENDING))
                    .forEach(link -> left.remove(
                            Address.of("", link.attribute("href", "")).file()));
        }
        return left;
    }

    private final class Landing {
        private final Element referrer;
        private final Document home;
        private final Set<String> linked = new HashSet<>();
        private final Map<String, String> moved = new HashMap<>();

        Landing(Element referrer, Document home) {
            this.referrer = referrer;
            this.home = home;
        }

        void collectLinks(Node node) {
            if (node instanceof Element root) {
                root.walk(element -> {
                    if (element.has(Hrefs.PENDING)) {
                        linked.add(element.attribute("href", ""));
                    }
                });
            }
        }

        /** @param within the landed topic that the element is in, or {@code .} for the topic that it landed in */
        Element name(Element element, String homeTopic, String within) {
            Unit unit = element.origin().unit();
            if (unit == null && !element.has("id")) {
                return element.mapElements(child -> name(child, homeTopic, within));
            }
            boolean isTopic = element.is("topic/topic");
            String address = unit == null ? "" : new Address(unit.file(), unit.fragment()).href();
            String sourceId = unit == null
                    ? ""
                    : unit.fragment().substring(unit.fragment().indexOf('/') + 1);
            String sameTopic = new Address("", "./" + sourceId).href();
            String id = element.attribute("id");
            if (id == null && (linked.contains(address) || linked.contains(sameTopic))) {
                id = sourceId;
            }
            if (id != null && element.namespace().isEmpty() && (isTopic || within.equals("."))) {
                id = free(isTopic ? "" : homeTopic + "/", id);
            }
            if (id != null && unit != null) {
                String href = new Address("", isTopic ? id : within + "/" + id).href();
                moved.putIfAbsent(address, href);
                if (!isTopic && within.equals(".")) {
                    moved.putIfAbsent(sameTopic, href);
                }
            }
            String inner = isTopic ? Objects.toString(id, "") : within;
            return element.with("id", id).mapElements(child -> name(child, homeTopic, inner));
        }

        /** The topic's own elements keep their ids; those that the referrer held are free again. */
        private String free(String prefix, String id) {
            if (!referrer.find(element -> id.equals(element.attribute("id"))).isEmpty()) {
                return id;
            }
            String candidate = id;
            for (int n = 2; !home.all(prefix + candidate).isEmpty() || !taken.add(prefix + candidate); n++) {
                candidate = id + "-" + (n < 10 ? n : taken.size() + n);
            }
            return candidate;
        }

        Element relink(Element element) {
            String href = element.has(Hrefs.PENDING) ? moved.get(element.attribute("href", "")) : null;
            if (href != null) {
                left.add(Address.of("", element.attribute("href", "")).file());
            }
            return (href == null ? element : element.with("href", href)).mapElements(this::relink);
        }
    }
}
