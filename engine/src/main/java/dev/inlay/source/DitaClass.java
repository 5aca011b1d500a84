package dev.inlay.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An element's ancestry, as its {@code class} attribute gives it. */
public final class DitaClass {
    /** The class of foreign and unknown elements. */
    public static final DitaClass NONE = new DitaClass("");

    private final String value;
    private final String base;
    private final String[] types;
    private final List<String> elementNames;

    public DitaClass(String value) {
        List<String> found = Stream.of(value.strip().split("\\s+", -1))
                .filter(token -> token.contains("/"))
                .map(String::intern)
                .toList();
        String sign = value.strip().startsWith("+") ? "+ " : "- ";
        this.value = found.isEmpty() ? "" : sign + String.join(" ", found) + " ";
        this.base = found.isEmpty() ? "" : found.get(0);
        this.types = found.toArray(new String[0]);
        List<String> names = new ArrayList<>();
        for (String type : types) {
            names.add(type.substring(type.indexOf('/') + 1));
        }
        this.elementNames = List.copyOf(names);
    }

    /** Whether it is, or specialises, a type such as {@code topic/li}. */
    public boolean is(String type) {
        // Nearly every call is a miss, and two cached hashes tell that faster than a set or equals does.
        int hash = type.hashCode();
        for (String own : types) {
            if (own.hashCode() == hash && own.equals(type)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has all of another class's ancestry, and more. */
    public boolean specialises(DitaClass other) {
        return types.length > other.types.length && Stream.of(other.types).allMatch(this::is);
    }

    /** Whether it is another class, or specialises it. */
    public boolean includes(DitaClass other) {
        return other.types.length > 0 && is(other.types[other.types.length - 1]);
    }

    /** Whether it is of a domain element, which may stand wherever its ancestor may. */
    public boolean isDomain() {
        return value.startsWith("+");
    }

    /** The element names of its types, the most general first. */
    public List<String> elementNames() {
        return elementNames;
    }

    /** The most general type, such as {@code topic/li} for a step; empty for {@link #NONE}. */
    public String base() {
        return base;
    }

    /** The attribute's value, with its closing space. */
    @Override
    public String toString() {
        return value;
    }
}
