package dev.inlay.resolve.page;

import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.key.Branch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A context's copies, in the order in which they were found, by the branches and addresses that reach them. */
public final class CopyTable {
    private final List<Copy> copies;
    private final Map<Branch, Integer> byBranch;
    private final Map<String, List<Integer>> byAddress;

    CopyTable() {
        this(new ArrayList<>(), new HashMap<>(), new HashMap<>());
    }

    private CopyTable(List<Copy> copies, Map<Branch, Integer> byBranch, Map<String, List<Integer>> byAddress) {
        this.copies = copies;
        this.byBranch = byBranch;
        this.byAddress = byAddress;
    }

    /** The same, with other copies in the places of some. */
    CopyTable replacing(Collection<Copy> successors) {
        List<Copy> all = new ArrayList<>(copies);
        successors.forEach(copy -> all.set(copy.index(), copy));
        return new CopyTable(all, byBranch, byAddress);
    }

    void add(Copy copy) {
        copy.setIndex(copies.size());
        copies.add(copy);
    }

    void register(Branch branch, Copy copy) {
        byBranch.put(branch, copy.index());
    }

    void register(String address, Copy copy) {
        List<Integer> known = byAddress.computeIfAbsent(address, key -> new ArrayList<>(1));
        if (known.isEmpty() || known.get(known.size() - 1) != copy.index()) {
            known.add(copy.index());
        }
    }

    public List<Copy> all() {
        return copies;
    }

    Optional<Copy> of(Branch branch) {
        return Optional.ofNullable(byBranch.get(branch)).map(copies::get);
    }

    boolean has(String address) {
        return byAddress.containsKey(address);
    }

    /** The copies that a link to a file or a {@code copy-to} name may mean, in the order of the map. */
    List<Copy> at(String address) {
        List<Integer> indexes = byAddress.getOrDefault(address, List.of());
        return indexes.size() == 1
                ? List.of(copies.get(indexes.get(0)))
                : indexes.stream().map(copies::get).toList();
    }

    /** A copy's links to topics that no map publishes. Such a link adds a copy, and the others change no layout. */
    List<Hrefs.Linked> linksBeyondMaps(Copy copy) {
        return copy.linked().stream()
                .filter(link -> !isListed(link.document().path()))
                .toList();
    }

    private boolean isListed(String file) {
        List<Copy> found = at(file);
        return !found.isEmpty() && found.get(0).standing() == Copy.Standing.LISTED;
    }
}
