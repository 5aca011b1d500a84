package dev.inlay.rules.compare;

import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Address;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which new page each old page of a context became, and so where an old link would point now. */
final class Successors {
    private final Comparison comparison;
    private final Publication old;
    private final Publication now;
    private final Map<String, Page> successors = new HashMap<>();

    Successors(Comparison comparison, Publication old, Publication now) {
        this.comparison = comparison;
        this.old = old;
        this.now = now;
        pairPages();
    }

    /** Empty for a page that is gone. */
    Optional<Page> of(Page page) {
        return Optional.ofNullable(successors.get(page.path()));
    }

    /** By address, where the source is the same or a fork took its place; else by source, which may have been renamed. */
    private void pairPages() {
        Map<String, Page> free = new LinkedHashMap<>();
        now.pages().forEach(page -> free.put(page.path(), page));
        List<Page> rest = new ArrayList<>();
        for (Page page : old.pages()) {
            Page same = free.remove(page.path());
            if (same == null) {
                rest.add(page);
            } else {
                successors.put(page.path(), same);
            }
        }
        for (Page page : rest) {
            String source = comparison.renamed(page.source());
            free.values().stream()
                    .filter(other -> other.source().equals(source))
                    .findFirst()
                    .ifPresent(other -> successors.put(page.path(), free.remove(other.path())));
        }
    }

    /** Where an old link would point, now that files and ids have other names. */
    String newAddress(String href) {
        Address address = Address.of("", href);
        Page page = successors.get(address.file());
        if (page == null) {
            return renamedElsewhere(address).orElse(href);
        }
        String source =
                old.target(href).map(target -> target.topic().origin().file()).orElse(page.source());
        Address moved = new Address(
                page.path(),
                comparison.renamed(new Unit(source, address.fragment())).fragment());
        return moved.equals(address) ? href : moved.href();
    }

    /** A download, or a page of another context. */
    private Optional<String> renamedElsewhere(Address address) {
        String asset = old.assets().get(address.file());
        if (asset != null) {
            String source = comparison.renamed(asset);
            return now.assets().entrySet().stream()
                    .filter(entry -> !source.equals(asset) && entry.getValue().equals(source))
                    .findFirst()
                    .map(entry -> new Address(entry.getKey(), address.fragment()).href());
        }
        String[] parts = address.file().split("/", 3);
        if (parts.length < 3 || !parts[0].equals("..")) {
            return Optional.empty();
        }
        return comparison
                .before()
                .context(parts[1])
                .flatMap(peer -> comparison.now(peer).map(successor -> {
                    Unit unit = comparison.renamed(new Unit(Address.folder(peer.map()) + parts[2], address.fragment()));
                    return "../" + parts[1] + "/"
                            + Address.relative(successor.map(), new Address(unit.file(), unit.fragment()).href());
                }));
    }
}
