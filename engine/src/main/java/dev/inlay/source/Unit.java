package dev.inlay.source;

import org.jspecify.annotations.Nullable;

/**
 * What can be reused, by its address: {@code file}, {@code file#topic}, {@code file#topic/element} or
 * {@code key:name}. An element of a map is {@code file#element}. A topic is always named with its id, if it has one.
 *
 * @param file the file; empty for a key
 * @param fragment what follows the {@code #}, or the key's name; may be empty
 */
public record Unit(String file, String fragment) implements Comparable<Unit> {
    public static Unit ofFile(String file) {
        return new Unit(file, "");
    }

    public static Unit ofKey(String name) {
        return new Unit("", name);
    }

    /** The inverse of {@link #toString()}. */
    public static Unit parse(String address) {
        if (address.startsWith("key:")) {
            return ofKey(address.substring("key:".length()));
        }
        int hash = address.lastIndexOf('#');
        return hash < 0 ? ofFile(address) : new Unit(address.substring(0, hash), address.substring(hash + 1));
    }

    public boolean isKey() {
        return file.isEmpty();
    }

    /** The file that it is or stands in, or the key that it is. */
    public Unit whole() {
        return isKey() || fragment.isEmpty() ? this : ofFile(file);
    }

    // Written out: a record's own are several times slower before the JIT has warmed up, and these are called millions
    // of times.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && fragment.equals(unit.fragment) && file.equals(unit.file);
    }

    @Override
    public int hashCode() {
        return 31 * file.hashCode() + fragment.hashCode();
    }

    @Override
    public int compareTo(Unit other) {
        int order = file.compareTo(other.file);
        return order != 0 ? order : fragment.compareTo(other.fragment);
    }

    @Override
    public String toString() {
        if (isKey()) {
            return "key:" + fragment;
        }
        return fragment.isEmpty() ? file : file + "#" + fragment;
    }
}
