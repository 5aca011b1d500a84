package dev.inlay.resolve.map;

import dev.inlay.message.Message;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.filter.Filters;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code ditavalref}: a filter for a copy of its branch, and how that copy's files and scopes are named (DITA 1.3,
 * 2.4.4).
 */
public record BranchFilter(
        @Nullable Filter filter, String prefix, String suffix, String scopePrefix, String scopeSuffix) {
    public static final BranchFilter NONE = new BranchFilter(null, "", "", "", "");

    /** One for each copy that is to be made of an element; {@link #NONE} alone where it has no {@code ditavalref}. */
    public static List<BranchFilter> of(
            Element element, Branch.Setting setting, Filters filters, Collection<Message> messages) {
        List<Element> references = element.elements("ditavalref-d/ditavalref");
        references.removeIf(setting.filter()::excludes);
        if (references.isEmpty()) {
            return List.of(NONE);
        }
        List<BranchFilter> copies = new ArrayList<>();
        for (Element reference : references) {
            try {
                copies.add(new BranchFilter(
                        filters.inside(setting.filter(), reference),
                        text(reference, "ResourcePrefix"),
                        text(reference, "ResourceSuffix"),
                        text(reference, "KeyscopePrefix"),
                        text(reference, "KeyscopeSuffix")));
            } catch (Fault fault) {
                // Without its filter, the copy would publish what it is meant to hide.
                messages.addAll(fault.messages());
            }
        }
        return copies;
    }

    private static String text(Element ditavalref, String name) {
        return ditavalref.find(element -> element.is("ditavalref-d/dvr" + name)).stream()
                .map(element -> element.text().strip())
                .findFirst()
                .orElse("");
    }

    /** An inner branch's prefix and suffix stand nearer to the name. */
    public Branch.Setting apply(Branch.Setting outer) {
        return filter == null
                ? outer
                : new Branch.Setting(
                        outer.scope(), filter, outer.cascaded(), outer.prefix() + prefix, suffix + outer.suffix());
    }

    /** The names of the copy's scope. A prefix or suffix makes a scope where the branch has none. */
    public List<String> scopeNames(List<String> written) {
        if (scopePrefix.isEmpty() && scopeSuffix.isEmpty()) {
            return written;
        }
        return (written.isEmpty() ? List.of("") : written)
                .stream().map(name -> scopePrefix + name + scopeSuffix).toList();
    }

    /** A scope further inside the copy is renamed too, and keeps its name for the references written within the branch. */
    public List<String> alsoNamed(List<String> names) {
        return names.isEmpty()
                ? names
                : Stream.concat(names.stream(), scopeNames(names).stream())
                        .distinct()
                        .toList();
    }

    /** The renaming of scopes under this and an inner branch filter. */
    public BranchFilter and(BranchFilter inner) {
        return inner.filter == null
                ? this
                : new BranchFilter(
                        inner.filter, "", "", scopePrefix + inner.scopePrefix, inner.scopeSuffix + scopeSuffix);
    }
}
