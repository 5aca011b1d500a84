package dev.inlay.source;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element's attributes by qualified name, in order and immutable. {@code class} is kept apart, as a {@link DitaClass}. */
public final class Attributes {
    /** Standard attributes that are neither a reference nor a condition. */
    public static final Set<String> INERT = Set.of(
            "id",
            "outputclass",
            "rev",
            "xml:space",
            "xml:lang",
            "dir",
            "translate",
            "type",
            "status",
            "importance",
            "base",
            "frame",
            "cols",
            "colname",
            "colnum",
            "colwidth",
            "colsep",
            "rowsep",
            "align",
            "valign",
            "namest",
            "nameend",
            "morerows");

    public static final Attributes NONE = new Attributes(new String[0]);

    private final String[] pairs;
    private final boolean inert;

    private Attributes(String[] pairs) {
        this.pairs = pairs;
        boolean all = true;
        for (int i = 0; all && i < pairs.length; i += 2) {
            all = INERT.contains(pairs[i]);
        }
        this.inert = all;
    }

    /** Whether all are {@link #INERT}. */
    public boolean areInert() {
        return inert;
    }

    /** From names and values in turn. */
    public static Attributes of(String... pairs) {
        return pairs.length == 0 ? NONE : new Attributes(pairs.clone());
    }

    public int size() {
        return pairs.length / 2;
    }

    public String name(int index) {
        return pairs[2 * index];
    }

    public String value(int index) {
        return pairs[2 * index + 1];
    }

    public @Nullable String get(String name) {
        int at = find(name);
        return at < 0 ? null : pairs[at + 1];
    }

    /** With the attribute set, or removed where the value is null. */
    public Attributes with(String name, @Nullable String value) {
        int at = find(name);
        if (value == null) {
            return at < 0 ? this : without(at);
        }
        if (at >= 0 && pairs[at + 1].equals(value)) {
            return this;
        }
        String[] copy = Arrays.copyOf(pairs, pairs.length + (at < 0 ? 2 : 0));
        int slot = at < 0 ? pairs.length : at;
        copy[slot] = name;
        copy[slot + 1] = value;
        return new Attributes(copy);
    }

    private Attributes without(int at) {
        String[] copy = Arrays.copyOf(pairs, pairs.length - 2);
        System.arraycopy(pairs, at + 2, copy, at, copy.length - at);
        return new Attributes(copy);
    }

    private int find(String name) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
