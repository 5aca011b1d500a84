package dev.inlay.source;

import dev.inlay.concurrent.Once;
import dev.inlay.message.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One parsed file, and the means to find what a fragment names in it. Safe for many threads. */
public final class Document {
    private final String path;
    private final @Nullable Synopsis synopsis;
    private final Supplier<Tree> tree;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>(2);
    private volatile @Nullable Map<Element, Element> parents;

    /**
     * All that maps, links and the validator need of a topic file that is sound and pushes nothing. With it, a file that has not
     * changed since an earlier run is parsed only if its content is needed.
     *
     * @param topics in document order
     * @param conditions the names and values, in turn, of its attributes that may be conditions
     * @param ownAttributes the attribute domains that it declares
     */
    public record Synopsis(List<Unit> topics, List<String> conditions, Set<String> ownAttributes) {}

    /** What parsing gives, indexed. */
    private static final class Tree {
        private final @Nullable Element root;
        private final List<Message> messages;
        private final Doctype doctype;
        private final Map<String, List<Element>> units = new LinkedHashMap<>();
        private final List<Element> topics = new ArrayList<>();
        private boolean pushes;

        Tree(@Nullable Element root, List<Message> messages, Doctype doctype) {
            this.root = root;
            this.messages = List.copyOf(messages);
            this.doctype = doctype;
            if (root != null) {
                root.walk(this::index);
            }
        }

        private void index(Element element) {
            Unit unit = element.origin().unit();
            if (unit != null) {
                units.computeIfAbsent(unit.fragment(), fragment -> new ArrayList<>(1))
                        .add(element);
            }
            if (element.is("topic/topic")) {
                topics.add(element);
            }
            pushes |= element.has("conaction");
        }
    }

    public Document(String path, @Nullable Element root, List<Message> messages) {
        this(path, root, messages, Doctype.NONE);
    }

    public Document(String path, @Nullable Element root, List<Message> messages, Doctype doctype) {
        Tree parsed = new Tree(root, messages, doctype);
        this.path = path;
        this.synopsis = null;
        this.tree = () -> parsed;
    }

    /** One that is parsed when it is first asked for more than its synopsis tells. */
    Document(String path, Synopsis synopsis, Supplier<Document> parser) {
        this.path = path;
        this.synopsis = synopsis;
        this.tree = new Once<>(() -> parser.get().tree.get())::get;
    }

    /** Present if an earlier run has told it. */
    public Optional<Synopsis> synopsis() {
        return Optional.ofNullable(synopsis);
    }

    public String path() {
        return path;
    }

    /** Empty if the file is missing or cannot be parsed; {@link #messages()} then says why. */
    public Optional<Element> root() {
        return Optional.ofNullable(tree.get().root);
    }

    public boolean hasRoot() {
        return synopsis != null || root().isPresent();
    }

    public List<Message> messages() {
        return synopsis != null ? List.of() : tree.get().messages;
    }

    public Doctype doctype() {
        return tree.get().doctype;
    }

    /** A value that depends on this document alone, made once and kept as long as the document is. */
    public <T> T derived(Class<T> kind, Function<Document, T> maker) {
        Object known = derived.get(kind);
        return kind.cast(known != null ? known : derived.computeIfAbsent(kind, key -> maker.apply(this)));
    }

    /** Each group of elements that share an address. */
    public List<List<Element>> sameIds() {
        List<List<Element>> groups = new ArrayList<>();
        for (List<Element> group : tree.get().units.values()) {
            if (group.size() > 1) {
                groups.add(List.copyOf(group));
            }
        }
        return groups;
    }

    public boolean isMap() {
        return synopsis == null && root().filter(root -> root.is("map/map")).isPresent();
    }

    /** Every topic, nested ones too, in document order. */
    public List<Element> topics() {
        return Collections.unmodifiableList(tree.get().topics);
    }

    public boolean hasTopics() {
        return synopsis != null || !topics().isEmpty();
    }

    /** The address of the topic with an id, or of the first for no id, if the synopsis has it. */
    public Optional<Unit> knownTopic(String id) {
        for (Unit topic : synopsis == null ? List.<Unit>of() : synopsis.topics()) {
            if (id.isEmpty() || topic.fragment().equals(id)) {
                return Optional.of(topic);
            }
        }
        return Optional.empty();
    }

    /** Whether any element has {@code conaction}. */
    public boolean pushes() {
        return synopsis == null && tree.get().pushes;
    }

    /** The fragment of every unit in it, in document order. */
    public Set<String> fragments() {
        return Collections.unmodifiableSet(tree.get().units.keySet());
    }

    /** The first element with a unit's address. */
    public Optional<Element> find(Unit unit) {
        return all(unit.fragment()).stream().findFirst();
    }

    /**
     * The elements that a fragment names; writers give variants under different conditions one id. No fragment names
     * the first topic, or the root.
     */
    public List<Element> all(String fragment) {
        if (fragment.isEmpty()) {
            List<Element> topics = tree.get().topics;
            return topics.isEmpty() ? root().stream().toList() : List.of(topics.get(0));
        }
        return Collections.unmodifiableList(tree.get().units.getOrDefault(fragment, List.of()));
    }

    /** The parent of one of its elements. */
    public Optional<Element> parent(Element element) {
        Map<Element, Element> known = parents;
        if (known == null) {
            Map<Element, Element> found = new HashMap<>();
            root().ifPresent(top -> top.walk(parent -> parent.elements().forEach(child -> found.put(child, parent))));
            known = found;
            parents = found;
        }
        return Optional.ofNullable(known.get(element));
    }
}
