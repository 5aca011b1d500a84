package dev.inlay.resolve.page;

import dev.inlay.concurrent.Once;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.source.Attributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A page while it is laid out: its name, its parts, and the topic ids that are taken on it. */
public final class PageLayout {
    private final String path;
    private final Copy.Standing standing;
    private final List<Part> parts = new ArrayList<>();
    private final Set<String> ids = new LinkedHashSet<>();
    private final Once<Page> page = new Once<>(this::assemble);

    PageLayout(String path, Copy.Standing standing) {
        this.path = path;
        this.standing = standing;
    }

    /** The same page with the successors of its copies, not yet linked. */
    PageLayout with(UnaryOperator<Copy> successors) {
        PageLayout next = new PageLayout(path, standing);
        next.ids.addAll(ids);
        parts.forEach(part -> next.parts.add(new Part(part, successors, next)));
        return next;
    }

    public String path() {
        return path;
    }

    public Copy.Standing standing() {
        return standing;
    }

    /** Those at its top level. */
    public List<Part> parts() {
        return parts;
    }

    /** The nested ones too. */
    public List<Part> allParts() {
        List<Part> all = new ArrayList<>(parts);
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).nested());
        }
        return all;
    }

    String freeId(String wanted) {
        String base = wanted.isEmpty() ? "topic" : wanted;
        String id = base;
        for (int n = 2; !ids.add(id); n++) {
            id = base + "-" + (n < 10 ? n : ids.size() + n);
        }
        return id;
    }

    String firstId() {
        return ids.iterator().next();
    }

    /** Only for a page that has parts, once they are linked. */
    public Page page() {
        return page.get();
    }

    private Page assemble() {
        Part first = parts.get(0);
        Element root = parts.size() == 1
                ? first.assembled()
                : new Element(
                        "dita",
                        "",
                        DitaClass.NONE,
                        Attributes.NONE,
                        parts.stream()
                                .flatMap(part -> Part.tops(part.assembled()).stream())
                                .toList(),
                        first.content().origin().generated());
        Map<Element, Filter> filters = new HashMap<>();
        Filter filter = first.copy().identity().filter();
        allParts().stream()
                .filter(part -> !part.copy().identity().filter().equals(filter))
                .forEach(part -> part.content()
                        .walk(element ->
                                filters.put(element, part.copy().identity().filter())));
        return new Page(
                path, first.copy().identity().source(), root, standing == Copy.Standing.LISTED, filter, filters);
    }
}
