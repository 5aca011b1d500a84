package dev.inlay.source;

import dev.inlay.concurrent.DeferredList;
import dev.inlay.message.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable element of a source or resolved tree. Compared by identity; a change gives a new element, and no change
 * gives the same one, so that untouched subtrees stay shared.
 *
 * <p>Names are qualified as written. An element in a namespace has it in {@link #namespace()}; a prefixed attribute
 * other than {@code xml:} has its {@code xmlns:} declaration beside it, and no other declarations are kept.
 */
public final class Element implements Node {
    private final String name;
    private final String namespace;
    private final DitaClass type;
    private final Attributes attributes;
    private final List<Node> children;
    private final Origin origin;
    private final List<Reference> references;
    private final boolean inert;

    /** 0 until it is asked for. */
    private volatile long digest;

    public Element(
            String name,
            String namespace,
            DitaClass type,
            Attributes attributes,
            List<? extends Node> children,
            Origin origin) {
        this(name, namespace, type, attributes, List.copyOf(children), origin, List.of());
    }

    private Element(
            String name,
            String namespace,
            DitaClass type,
            Attributes attributes,
            List<Node> children,
            Origin origin,
            List<Reference> references) {
        this.name = name;
        this.namespace = namespace;
        this.type = type;
        this.attributes = attributes;
        this.children = children;
        this.origin = origin;
        this.references = references;
        boolean all = attributes.areInert() && references.isEmpty() && !(children instanceof DeferredList);
        for (int i = 0; all && i < children.size(); i++) {
            all = !(children.get(i) instanceof Element child) || child.inert;
        }
        this.inert = all;
    }

    /** Whether there is no reference and no condition anywhere in it, so that it reads the same in every context. */
    public boolean isInert() {
        return inert;
    }

    /** A hash of all that it holds, and of where that was written. Trees with the same one are published alike. */
    public long digest() {
        long known = digest;
        if (known == 0) {
            known = addChildren(ownDigest());
            digest = known;
        }
        return known;
    }

    private long ownDigest() {
        // The short hashes that strings keep are enough for names, of which there are few.
        long own = QuickHash.add(name.hashCode(), type.toString().hashCode());
        own = QuickHash.add(own, namespace.hashCode());
        own = QuickHash.add(QuickHash.add(own, origin.hashCode()), origin.endLine());
        own += origin.ownConditions().isEmpty() ? 0 : origin.ownConditions().hashCode();
        for (int i = 0; i < attributes.size(); i++) {
            own = QuickHash.add(QuickHash.add(own, attributes.name(i).hashCode()), attributes.value(i));
        }
        for (int i = 0; i < references.size(); i++) {
            Reference reference = references.get(i);
            own = QuickHash.add(own, reference.kind().name().hashCode());
            own = QuickHash.add(
                    QuickHash.add(own, reference.unit().hashCode()),
                    reference.from().hashCode());
            own = QuickHash.add(own, reference.from().endLine());
        }
        return own;
    }

    private long addChildren(long own) {
        long all = own;
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element child) {
                all = QuickHash.add(all, child.digest());
            } else if (children.get(i) instanceof Text text) {
                all = QuickHash.add(all, text.digest());
            }
        }
        return all;
    }

    public String name() {
        return name;
    }

    /** Empty for DITA's own elements and their specialisations, with a prefix or without. */
    public String namespace() {
        return namespace;
    }

    public DitaClass type() {
        return type;
    }

    /** Whether it is, or specialises, a type such as {@code topic/li}. */
    public boolean is(String ditaType) {
        return type.is(ditaType);
    }

    public Attributes attributes() {
        return attributes;
    }

    public @Nullable String attribute(String attribute) {
        return attributes.get(attribute);
    }

    public String attribute(String attribute, String otherwise) {
        String value = attributes.get(attribute);
        return value == null ? otherwise : value;
    }

    public boolean has(String attribute) {
        return attributes.get(attribute) != null;
    }

    public List<Node> children() {
        return children;
    }

    public Origin origin() {
        return origin;
    }

    public Location location() {
        return origin.location();
    }

    /** The references that the resolver followed to make this element, outermost first. Empty in a source. */
    public List<Reference> references() {
        return references;
    }

    /** Where it, or the reference that brought it in, stands in the source of what holds it. */
    public Origin written() {
        return references.isEmpty() ? origin : references.get(0).from();
    }

    /** The child elements. */
    public List<Element> elements() {
        List<Element> found = new ArrayList<>();
        for (Node child : children) {
            if (child instanceof Element element) {
                found.add(element);
            }
        }
        return found;
    }

    /** The child elements of a DITA type. */
    public List<Element> elements(String ditaType) {
        List<Element> found = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element element && element.is(ditaType)) {
                found.add(element);
            }
        }
        return found;
    }

    /** The first child element of a DITA type. */
    public Optional<Element> first(String ditaType) {
        for (Node child : children) {
            if (child instanceof Element element && element.is(ditaType)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    /** Visits this element and all below it, in document order. */
    public void walk(Consumer<Element> visitor) {
        visitor.accept(this);
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element element) {
                element.walk(visitor);
            }
        }
    }

    /** This element and all below it that match, in document order. */
    public List<Element> find(Predicate<Element> wanted) {
        List<Element> found = new ArrayList<>();
        walk(element -> {
            if (wanted.test(element)) {
                found.add(element);
            }
        });
        return found;
    }

    @Override
    public String text() {
        StringBuilder text = new StringBuilder();
        children.forEach(child -> text.append(child.text()));
        return text.toString();
    }

    /** With the attribute set, or removed where the value is null. */
    public Element with(String attribute, @Nullable String value) {
        return with(attributes.with(attribute, value));
    }

    @SuppressWarnings("ReferenceEquality") // Identity is what keeps subtrees shared.
    public Element with(Attributes other) {
        return other == attributes ? this : new Element(name, namespace, type, other, children, origin, references);
    }

    @SuppressWarnings("ReferenceEquality")
    public Element withChildren(List<? extends Node> other) {
        boolean same = other.size() == children.size();
        for (int i = 0; same && i < other.size(); i++) {
            same = other.get(i) == children.get(i);
        }
        return same ? this : new Element(name, namespace, type, attributes, List.copyOf(other), origin, references);
    }

    /** With children that are made only if something looks at them. */
    public Element deferring(Supplier<List<Node>> later) {
        return new Element(name, namespace, type, attributes, new DeferredList<>(later), origin, references);
    }

    public boolean isDeferred() {
        return children instanceof DeferredList;
    }

    /** The same content under another element's name and class. */
    public Element as(Element other) {
        return new Element(other.name, other.namespace, other.type, attributes, children, origin, references);
    }

    /** With references that led here, placed before those that it has. */
    public Element through(List<Reference> outer) {
        if (outer.isEmpty()) {
            return this;
        }
        List<Reference> all = new ArrayList<>(outer);
        all.addAll(references);
        return withReferences(all);
    }

    public Element withReferences(List<Reference> other) {
        return new Element(name, namespace, type, attributes, children, origin, List.copyOf(other));
    }

    /** With each child element replaced by what the change gives for it. */
    public Element mapElements(UnaryOperator<Element> change) {
        List<Node> changed = null;
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element child) {
                Element result = change.apply(child);
                if (!result.equals(child)) {
                    changed = changed == null ? new ArrayList<>(children) : changed;
                    changed.set(i, result);
                }
            }
        }
        return changed == null ? this : withChildren(changed);
    }

    @Override
    public String toString() {
        return "<" + name + "> at " + location();
    }
}
