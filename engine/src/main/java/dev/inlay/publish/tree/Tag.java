package dev.inlay.publish.tree;

import dev.inlay.output.Fingerprint;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element of the tree that stylesheets receive. Unlike a source, it is built in place, by one thread. */
public final class Tag {
    /** Names that stand on lines of their own. */
    private static final Set<String> BLOCKS = Set.of(
            "topic title shortdesc abstract body bodydiv section sectiondiv example div itemgroup p note lq pre lines ul ol li sl sli dl dlentry dt dd fig figgroup desc table tgroup link thead tbody row entry links footnotes fn heading imagemap syntaxdiagram equation-block page-break"
                    .split(" "));

    private final String name;
    private final String namespace;
    private final List<String> attributes = new ArrayList<>();
    private final List<Object> children = new ArrayList<>();
    private List<Tag> metadata = List.of();

    public Tag(String name) {
        this(name, "");
    }

    public Tag(String name, String namespace) {
        this.name = name;
        this.namespace = namespace;
    }

    /** The same tree, with its DITA classes as attributes. */
    public static Tag of(Element element) {
        Tag tag = new Tag(element.name(), element.namespace());
        for (int i = 0; i < element.attributes().size(); i++) {
            tag.attributes.add(element.attributes().name(i));
            tag.attributes.add(element.attributes().value(i));
        }
        tag.set("class", element.type().toString());
        for (Node child : element.children()) {
            tag.children.add(child instanceof Element inner ? of(inner) : child.text());
        }
        return tag;
    }

    public String name() {
        return name;
    }

    public String namespace() {
        return namespace;
    }

    public boolean is(String other) {
        return name.equals(other) && namespace.isEmpty();
    }

    public boolean isBlock() {
        return namespace.isEmpty() && BLOCKS.contains(name);
    }

    /** Names and values in turn. */
    public List<String> attributes() {
        return attributes;
    }

    /** Tags and strings; the list is live. */
    public List<Object> children() {
        return children;
    }

    /** The value, or an empty string. */
    public String get(String attribute) {
        int at = find(attribute);
        return at < 0 ? "" : attributes.get(at + 1);
    }

    public boolean has(String attribute) {
        return find(attribute) >= 0;
    }

    /** Sets an attribute, unless the value is null or empty. */
    public Tag set(String attribute, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            int at = find(attribute);
            if (at < 0) {
                attributes.add(attribute);
                attributes.add(value);
            } else {
                attributes.set(at + 1, value);
            }
        }
        return this;
    }

    public Tag set(String attribute, int value) {
        return set(attribute, Integer.toString(value));
    }

    public Tag set(String attribute, boolean value) {
        return value ? set(attribute, "true") : this;
    }

    public Tag unset(String attribute) {
        int at = find(attribute);
        if (at >= 0) {
            attributes.subList(at, at + 2).clear();
        }
        return this;
    }

    public Tag addClass(String token) {
        if (token.isEmpty()) {
            return this;
        }
        return set("class", has("class") ? get("class") + " " + token : token);
    }

    public boolean hasClass(String token) {
        String tokens = get("class");
        return tokens.contains(token) && (" " + tokens + " ").contains(" " + token + " ");
    }

    public Tag add(Tag child) {
        children.add(child);
        return this;
    }

    public Tag add(String text) {
        if (!text.isEmpty()) {
            children.add(text);
        }
        return this;
    }

    /** Adds a declaration to the {@code style} attribute. */
    public Tag addStyle(String declaration) {
        return set("style", has("style") ? get("style") + ";" + declaration : declaration);
    }

    /** Adds metadata. A stylesheet sees it after the children, and nothing that lays out or reads the content meets it. */
    public Tag attach(Tag item) {
        metadata = metadata.isEmpty() ? new ArrayList<>() : metadata;
        metadata.add(item);
        return this;
    }

    public List<Tag> metadata() {
        return metadata;
    }

    /** Adds an empty child and returns it. */
    public Tag child(String childName) {
        Tag child = new Tag(childName);
        children.add(child);
        return child;
    }

    public List<Tag> tags() {
        List<Tag> found = new ArrayList<>();
        for (Object child : children) {
            if (child instanceof Tag tag) {
                found.add(tag);
            }
        }
        return found;
    }

    public List<Tag> tags(String childName) {
        List<Tag> found = tags();
        found.removeIf(tag -> !tag.is(childName));
        return found;
    }

    public Optional<Tag> first(String childName) {
        for (Object child : children) {
            if (child instanceof Tag tag && tag.is(childName)) {
                return Optional.of(tag);
            }
        }
        return Optional.empty();
    }

    /** Visits this tag and all below it, in document order. */
    public void walk(Consumer<Tag> visitor) {
        visitor.accept(this);
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Tag tag) {
                tag.walk(visitor);
            }
        }
    }

    /** Adds all that a stylesheet could see of it. */
    public Fingerprint addTo(Fingerprint fingerprint) {
        return fingerprint.add(Long.toHexString(digest(QuickHash.START)));
    }

    private long digest(long start) {
        // The short hashes that strings keep are enough for names, of which there are few.
        long hash = QuickHash.add(start, (long) namespace.hashCode() << Integer.SIZE ^ name.hashCode());
        for (int i = 0; i < attributes.size(); i += 2) {
            hash = QuickHash.add(hash + attributes.get(i).hashCode(), attributes.get(i + 1));
        }
        for (int i = 0; i < children.size(); i++) {
            hash = children.get(i) instanceof Tag tag
                    ? tag.digest(hash)
                    : QuickHash.add(hash, (String) children.get(i));
        }
        for (int i = 0; i < metadata.size(); i++) {
            hash = metadata.get(i).digest(hash);
        }
        return QuickHash.add(hash, attributes.size() + children.size());
    }

    private int find(String attribute) {
        for (int i = 0; i < attributes.size(); i += 2) {
            if (attributes.get(i).equals(attribute)) {
                return i;
            }
        }
        return -1;
    }
}
