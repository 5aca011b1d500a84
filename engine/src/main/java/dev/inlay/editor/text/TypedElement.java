package dev.inlay.editor.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element as far as it is typed: its start tag may be unfinished, and its end tag missing. Fixed once it is scanned. */
public final class TypedElement {
    /** How its start tag ends. */
    public enum Ending {
        OPEN,
        EMPTY,
        UNFINISHED
    }

    private final @Nullable TypedElement parent;
    private final String name;
    private final Span startTag;
    private final Ending ending;
    private final List<TypedAttribute> attributes;
    private final List<TypedElement> children = new ArrayList<>();
    private int end;
    private @Nullable Span endTag;

    /** Adds itself to its parent. */
    TypedElement(
            @Nullable TypedElement parent, String name, Span startTag, Ending ending, List<TypedAttribute> attributes) {
        this.parent = parent;
        this.name = name;
        this.startTag = startTag;
        this.ending = ending;
        this.attributes = List.copyOf(attributes);
        this.end = startTag.end();
        if (parent != null) {
            parent.children.add(this);
        }
    }

    /** What holds the top elements of a text. */
    static TypedElement document(int length) {
        TypedElement document = new TypedElement(null, "", new Span(0, 0), Ending.OPEN, List.of());
        document.end = length;
        return document;
    }

    void close(Span tag) {
        endTag = tag;
        end = tag.end();
    }

    /** Ends an element that has no end tag. */
    void cutOff(int offset) {
        end = offset;
    }

    /** Empty for the document, and just after a {@code <}. */
    public String name() {
        return name;
    }

    public Span nameSpan() {
        return new Span(startTag.start() + 1, startTag.start() + 1 + name.length());
    }

    public Span startTag() {
        return startTag;
    }

    public Optional<Span> endTag() {
        return Optional.ofNullable(endTag);
    }

    public Ending ending() {
        return ending;
    }

    public Span span() {
        return new Span(startTag.start(), end);
    }

    /** Empty for the document alone. */
    public Optional<TypedElement> parent() {
        return Optional.ofNullable(parent);
    }

    public List<TypedElement> children() {
        return Collections.unmodifiableList(children);
    }

    public List<TypedAttribute> attributes() {
        return attributes;
    }

    public Optional<TypedAttribute> attribute(String attribute) {
        return attributes.stream().filter(each -> each.name().equals(attribute)).findFirst();
    }

    /** An attribute's value; empty if it has none. */
    public String value(String attribute) {
        return attribute(attribute).map(TypedAttribute::value).orElse("");
    }

    /** Whether a cursor is in its start tag. After the {@code >} it is in the content. */
    public boolean isInStartTag(int offset) {
        int last = ending == Ending.UNFINISHED ? startTag.end() : startTag.end() - 1;
        return parent != null && startTag.start() <= offset && offset <= last;
    }

    /** The innermost element around a cursor. */
    public TypedElement around(int offset) {
        for (TypedElement child : children) {
            boolean isInside = child.startTag.start() <= offset && offset < child.end;
            boolean isLeftOpen = offset == child.end && child.ending != Ending.EMPTY && child.endTag == null;
            if (child.isInStartTag(offset)) {
                return child;
            }
            if (isInside || isLeftOpen) {
                return child.around(offset);
            }
        }
        return this;
    }

    /** The element whose {@code <} is at an offset. */
    Optional<TypedElement> startingAt(int offset) {
        for (TypedElement child : children) {
            if (child.startTag.start() == offset) {
                return Optional.of(child);
            }
            if (child.startTag.start() < offset && offset < child.end) {
                return child.startingAt(offset);
            }
        }
        return Optional.empty();
    }

    /** Visits all below it, in document order. */
    public void walk(Consumer<TypedElement> visitor) {
        for (TypedElement child : children) {
            visitor.accept(child);
            child.walk(visitor);
        }
    }
}
