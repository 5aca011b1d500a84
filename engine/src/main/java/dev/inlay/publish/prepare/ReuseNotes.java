package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Use;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts backpointers beside the text that they belong to, when a build asks for them. */
final class ReuseNotes {
    private static final int LISTED = 25;

    private ReuseNotes() {}

    static Tag mark(PageContent content, Element element, Tag made) {
        Edition edition = content.edition();
        Backpointers backpointers = edition.site().backpointers();
        if (backpointers == null || edition.isPrint() || content.scope().inLink()) {
            return made;
        }
        Set<Unit> units = new LinkedHashSet<>();
        for (Reference reference : element.references()) {
            // A product's name by key is in every sentence; marking it would hide the reuse that needs review.
            if (reference.kind().isInclusion()
                    && reference.kind() != Reference.Kind.KEY
                    && reference.kind() != Reference.Kind.MAPREF
                    && !reference.unit().isKey()) {
                units.add(reference.unit());
            }
        }
        Optional.ofNullable(element.origin().unit()).ifPresent(units::add);
        Tag tag = made;
        for (Unit unit : units) {
            List<Use> uses = backpointers.uses(unit);
            if (uses.size() > 1) {
                tag = (tag.is("xref") ? new Tag("ph").add(tag) : Flags.holder(tag)).addClass("reused");
                Flags.insert(list(content, unit, uses), tag, true);
            }
        }
        return tag;
    }

    /** A use in a context that this one must not reveal is counted and not listed. */
    private static Tag list(PageContent content, Unit unit, List<Use> uses) {
        Edition edition = content.edition();
        Tag list = new Tag("backpointers").set("unit", unit.toString()).set("count", uses.size());
        List<Use> shown = uses.stream()
                .filter(use -> edition.site().shows(edition.publication().context(), use.context()))
                .sorted(Comparator.comparing(Use::context)
                        .thenComparing(Use::location)
                        .thenComparing(Use::page))
                .limit(LISTED)
                .toList();
        for (Use use : shown) {
            boolean here = use.context().equals(edition.publication().context().name());
            String address = (here ? "" : "../" + Address.encode(use.context()) + "/") + Addresses.page(use.page());
            list.child("use")
                    .set("context", use.context())
                    .set("kind", use.kind().id())
                    .set("source", use.location().file() + ":" + use.location().line())
                    .set(
                            "href",
                            use.page().isEmpty() || !(here || edition.site().together())
                                    ? null
                                    : content.href(address));
        }
        return list.set("more", uses.size() > shown.size() ? Integer.toString(uses.size() - shown.size()) : null);
    }
}
