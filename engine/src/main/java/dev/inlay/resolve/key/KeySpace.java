package dev.inlay.resolve.key;

import dev.inlay.message.NearMiss;
import dev.inlay.source.Limits;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One key scope: the keys defined in it, and the scopes around and inside it (DITA 1.3, 2.3.4). */
public final class KeySpace {
    /** Of two definitions, the one in the shallower map wins, then the earlier one. */
    private static final Comparator<Ranked> PRECEDENCE =
            Comparator.comparingInt(Ranked::depth).thenComparingInt(Ranked::order);

    private record Ranked(Key key, int depth, int order) {}

    private final @Nullable KeySpace parent;
    private final List<String> names;
    private final String path;
    private final int depth;
    private final int order;
    private final Map<String, Ranked> own = new HashMap<>();
    private final Map<String, List<KeySpace>> inner = new HashMap<>();
    private final List<KeySpace> children = new ArrayList<>();
    private final Map<String, Optional<Ranked>> lookedUp = new ConcurrentHashMap<>();

    /** The root scope. Its names, if the root map gives any, qualify its own keys. */
    public KeySpace(List<String> names) {
        this(null, names, "", 0, 0);
    }

    private KeySpace(@Nullable KeySpace parent, List<String> names, String path, int depth, int order) {
        this.parent = parent;
        this.names = names;
        this.path = path;
        this.depth = depth;
        this.order = order;
    }

    /** A scope inside this one. Its qualified keys rank as if they were defined where it starts. */
    public KeySpace open(List<String> scopeNames, int mapDepth, int position) {
        KeySpace child = new KeySpace(this, scopeNames, path + scopeNames.get(0) + ".", mapDepth, position);
        scopeNames.forEach(
                name -> inner.computeIfAbsent(name, key -> new ArrayList<>()).add(child));
        children.add(child);
        return child;
    }

    public void define(String name, Branch definition, int mapDepth) {
        Ranked ranked = new Ranked(new Key(Unit.ofKey(path + name), definition), mapDepth, definition.index());
        own.merge(name, ranked, (first, next) -> PRECEDENCE.compare(first, next) <= 0 ? first : next);
    }

    /** The effective definition: an outer scope's wins. Only for use once every key is defined. */
    public Optional<Key> find(String name) {
        Optional<Key> outer = parent == null ? Optional.empty() : parent.find(name);
        return outer.isPresent() ? outer : within(name).map(Ranked::key);
    }

    private Optional<Ranked> within(String name) {
        Optional<Ranked> found = lookedUp.get(name);
        if (found == null) {
            List<Ranked> candidates = new ArrayList<>();
            Optional.ofNullable(own.get(name)).ifPresent(candidates::add);
            for (int dot = name.indexOf('.');
                    dot > 0 && name.length() <= Limits.DEPTH * 10;
                    dot = name.indexOf('.', dot + 1)) {
                String rest = name.substring(dot + 1);
                for (KeySpace child : inner.getOrDefault(name.substring(0, dot), List.of())) {
                    child.within(rest).ifPresent(key -> candidates.add(new Ranked(key.key, child.depth, child.order)));
                }
                if (parent == null && candidates.isEmpty() && names.contains(name.substring(0, dot))) {
                    within(rest).ifPresent(candidates::add);
                }
            }
            found = candidates.stream().min(PRECEDENCE);
            lookedUp.put(name, found);
        }
        return found;
    }

    /** The definitions of this scope and all inside it. */
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        own.values().forEach(ranked -> keys.add(ranked.key));
        children.forEach(child -> keys.addAll(child.keys()));
        return keys;
    }

    /** "Did you mean …?" for an undefined name: a scope that has it, else a slip. */
    String offer(String name) {
        if (parent != null) {
            String near = NearMiss.offer(name, own.keySet());
            return near.isEmpty() ? parent.offer(name) : near;
        }
        List<String> known = keys().stream().map(key -> key.unit().fragment()).toList();
        return known.stream()
                .filter(other -> other.endsWith("." + name))
                .min(Comparator.naturalOrder())
                .map(other -> "Did you mean '" + other + "'? ")
                .orElseGet(() -> NearMiss.offer(name, known));
    }

    /** The scope that stands at the same place in another reading of the maps, or the nearest around it. */
    public KeySpace counterpartIn(KeySpace otherRoot) {
        if (parent == null) {
            return otherRoot;
        }
        KeySpace around = parent.counterpartIn(otherRoot);
        return around.inner.getOrDefault(names.get(0), List.of(around)).get(0);
    }

    /** The first name of each scope from the root down, each with a dot after it. */
    public String path() {
        return path;
    }

    public boolean encloses(KeySpace other) {
        return equals(other) || (other.parent != null && encloses(other.parent));
    }

    /** How near two scopes are: by the depth of the innermost scope around both, and nearer still if one is that scope. */
    public int affinity(KeySpace other) {
        KeySpace common = this;
        while (common.parent != null && !common.encloses(other)) {
            common = common.parent;
        }
        return common.path.length() * 2 + (common.equals(other) ? 1 : 0);
    }
}
