package dev.inlay.uses;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.resolve.Use;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Unit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Who owns a use: its context's owner, else the CODEOWNERS of the referring file, else nobody. */
public final class Ownership {
    private final Map<String, String> ownerOfContext = new HashMap<>();
    private final CodeOwners codeOwners;

    /** One reference in the sources, as one topic publishes it. */
    private record Referrer(Unit unit, Location location, Unit topic) {}

    private Ownership(List<Context> contexts, CodeOwners codeOwners) {
        this.codeOwners = codeOwners;
        contexts.forEach(context ->
                Optional.ofNullable(context.owner()).ifPresent(owner -> ownerOfContext.put(context.name(), owner)));
    }

    public static Ownership of(List<Context> contexts, CodeOwners codeOwners) {
        return new Ownership(contexts, codeOwners);
    }

    public static Ownership of(DocRepo repo) {
        return of(repo.settings().contexts(), CodeOwners.read(repo.documents().sources(), repo.root()));
    }

    /** A hash of who owns what. */
    long digest() {
        return QuickHash.add(codeOwners.digest(), new TreeMap<>(ownerOfContext).toString());
    }

    public List<String> owners(Use use) {
        String owner = ownerOfContext.get(use.context());
        return owner != null ? List.of(owner) : codeOwners.owners(use.location().file());
    }

    /** A context's owner, else the CODEOWNERS of its root map. */
    public List<String> owners(Context context) {
        return context.owner() != null ? List.of(context.owner()) : codeOwners.owners(context.map());
    }

    /** Whether a use belongs to someone. */
    public boolean isOwnedBy(Use use, String name) {
        return owners(use).stream().anyMatch(owner -> isNameOf(owner, name));
    }

    /** Whether a name stands for an owner. {@code docs} and {@code org/docs} both name the CODEOWNERS team {@code @org/docs}. */
    public static boolean isNameOf(String owner, String name) {
        return owner.equalsIgnoreCase(name)
                || (owner.startsWith("@")
                        && (owner.substring(1).equalsIgnoreCase(name)
                                || owner.substring(owner.indexOf('/') + 1).equalsIgnoreCase(name)));
    }

    /**
     * How many uses these are. Among contexts without an owner, one reference counts once however many of them publish
     * it; otherwise a team with a web and a print filter would have to accept every edit.
     */
    public int count(List<Use> uses) {
        int owned = 0;
        Map<Referrer, Map<String, Integer>> ownerless = new HashMap<>();
        for (Use use : uses) {
            if (ownerOfContext.containsKey(use.context())) {
                owned++;
            } else {
                ownerless
                        .computeIfAbsent(new Referrer(use.unit(), use.location(), use.topic()), key -> new HashMap<>())
                        .merge(use.context(), 1, Integer::sum);
            }
        }
        return owned
                + ownerless.values().stream()
                        .mapToInt(byContext -> Collections.max(byContext.values()))
                        .sum();
    }
}
