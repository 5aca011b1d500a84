package dev.inlay.source;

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
import org.jspecify.annotations.Nullable;

/** One parsed file, and the means to find what a fragment names in it. Safe for many threads. */
public final class Document {
    private final String path;
    private final @Nullable Element root;
    private final List<Message> messages;
    private final Map<String, List<Element>> units = new LinkedHashMap<>();
    private final List<Element> topics = new ArrayList<>();
    private final Doctype doctype;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>(2);
    private boolean pushes;
    private volatile @Nullable Map<Element, Element> parents;

    public Document(String path, @Nullable Element root, List<Message> messages) {
        this(path, root, messages, Doctype.NONE);
    }

    public Document(String path, @Nullable Element root, List<Message> messages, Doctype doctype) {
        this.doctype = doctype;
        this.path = path;
        this.root = root;
        this.messages = List.copyOf(messages);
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

    public String path() {
        return path;
    }

    /** Empty if the file is missing or cannot be parsed; {@link #messages()} then says why. */
    public Optional<Element> root() {
        return Optional.ofNullable(root);
    }

    public List<Message> messages() {
        return messages;
    }

    public Doctype doctype() {
        return doctype;
    }

    /** A value that depends on this document alone, made once and kept as long as the document is. */
    public <T> T derived(Class<T> kind, Function<Document, T> maker) {
        Object known = derived.get(kind);
        return kind.cast(known != null ? known : derived.computeIfAbsent(kind, key -> maker.apply(this)));
    }

    /** Each group of elements that share an address. */
    public List<List<Element>> sameIds() {
        List<List<Element>> groups = new ArrayList<>();
        for (List<Element> group : units.values()) {
            if (group.size() > 1) {
                groups.add(List.copyOf(group));
            }
        }
        return groups;
    }

    public boolean isMap() {
        return root != null && root.is("map/map");
    }

    /** Every topic, nested ones too, in document order. */
    public List<Element> topics() {
        return Collections.unmodifiableList(topics);
    }

    /** Whether any element has {@code conaction}. */
    public boolean pushes() {
        return pushes;
    }

    /** The fragment of every unit in it, in document order. */
    public Set<String> fragments() {
        return Collections.unmodifiableSet(units.keySet());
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
            return topics.isEmpty() ? root().stream().toList() : List.of(topics.get(0));
        }
        return Collections.unmodifiableList(units.getOrDefault(fragment, List.of()));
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
