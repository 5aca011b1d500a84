package dev.inlay.rules.compare;

import dev.inlay.concurrent.Memo;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.text.Alignment;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Attributes;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import dev.inlay.source.Reference;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares one context's old and new publication: its map, and each page that both have. */
final class PublicationDiff {
    private final Comparison comparison;
    private final Publication old;
    private final Publication now;
    private final Successors successors;
    private final Set<String> conditions = new HashSet<>(ConditionalAttributes.STANDARD);
    private final List<Difference> found = new ArrayList<>();
    /** Whether equal trees may still read differently, because a picture or a filter changed. */
    private final boolean indirect;

    PublicationDiff(Comparison comparison, Publication old, Publication now) {
        this.comparison = comparison;
        this.old = old;
        this.now = now;
        this.successors = new Successors(comparison, old, now);
        List<String> filters = Stream.of(old, now)
                .flatMap(publication -> filtersOf(publication).stream())
                .toList();
        for (String filter : filters) {
            Stream.of(comparison.before(), comparison.after())
                    .flatMap(state -> state.units().root(filter).stream())
                    .forEach(root -> root.walk(prop ->
                            conditions.add(prop.attribute("att", prop.name().equals("revprop") ? "rev" : "props"))));
        }
        this.indirect = !old.context().filters().equals(now.context().filters())
                || old.context().rev() != null
                || now.context().rev() != null
                || Stream.concat(filters.stream(), now.assets().values().stream())
                        .anyMatch(comparison.changedFiles()::contains);
    }

    /** The context's own DITAVALs, and those of its branches. */
    static List<String> filtersOf(Publication publication) {
        return Stream.concat(
                        publication.context().filters().stream(),
                        publication.read().stream()
                                .filter(file -> file.endsWith(".ditaval"))
                                .sorted())
                .distinct()
                .toList();
    }

    List<Difference> differences() {

        compare(null, old.map(), null, now.map());
        List<Difference> inMap = found.stream().map(this::withTopics).toList();
        found.clear();
        found.addAll(inMap);
        for (Page page : old.pages()) {
            successors
                    .of(page)
                    .filter(successor -> indirect || !successor.root().equals(page.root()))
                    .ifPresent(successor -> compare(page, page.root(), successor, successor.root()));
        }
        return found;
    }

    private void compare(@Nullable Page oldPage, Element oldRoot, @Nullable Page page, Element root) {
        ResolvedView oldView = new ResolvedView(
                comparison.before().units(),
                old,
                oldPage,
                conditions,
                file -> picture(old, file),
                successors::newAddress,
                inertReadings());
        ResolvedView view = new ResolvedView(
                comparison.after().units(),
                now,
                page,
                conditions,
                file -> picture(now, file),
                href -> href,
                inertReadings());
        if (!isIdentical(oldRoot, oldView, root, view, false)) {
            String path = page == null ? "" : page.path();
            String oldPath = oldPage == null ? "" : oldPage.path();
            descend(
                    new Difference(now.context().name(), path, oldPath, List.of(), List.of()),
                    Reading.of(oldRoot, oldView),
                    Reading.of(root, view));
        }
    }

    /** Text with no reference or condition reads the same in every context, unless a filter acts on its other attributes. */
    private Memo<Element, Reading> inertReadings() {
        return Collections.disjoint(conditions, Attributes.INERT) ? comparison.inertReadings() : new Memo<>();
    }

    /** The quick test that nearly every page passes. */
    private boolean isIdentical(
            Element one, ResolvedView oneView, Element other, ResolvedView otherView, boolean inPre) {
        if (!indirect && one.equals(other)) {
            return true;
        }
        Attributes a = one.attributes();
        Attributes b = other.attributes();
        if (!one.name().equals(other.name())
                || a.size() != b.size()
                || one.children().size() != other.children().size()) {
            return false;
        }
        for (int i = 0; i < a.size(); i++) {
            if (!a.name(i).equals(b.name(i)) || !a.value(i).equals(b.value(i))) {
                return false;
            }
        }
        if (indirect
                && a.size() > 0
                && (oneView.drawsOnOtherFiles(one) || otherView.drawsOnOtherFiles(other))
                && !oneView.attributes(one).equals(otherView.attributes(other))) {
            return false;
        }
        boolean pre = inPre || Reading.keepsSpace(one);
        for (int i = 0; i < one.children().size(); i++) {
            Node x = one.children().get(i);
            Node y = other.children().get(i);
            boolean same = x instanceof Element first
                    ? y instanceof Element second && isIdentical(first, oneView, second, otherView, pre)
                    : x.equals(y) || (!pre && y instanceof Text && PlainText.isSameFlow(x.text(), y.text()));
            if (!same) {
                return false;
            }
        }
        return true;
    }

    private void descend(Difference outer, Reading before, Reading after) {
        if (before.canonical().equals(after.canonical())) {
            return;
        }
        Difference here = inside(outer, before, after);
        List<Alignment.Pair<Reading>> children = Alignment.children(before, after);
        boolean allPaired = children.stream().allMatch(pair -> pair.before() != null && pair.after() != null);
        boolean differsItself = !before.element().name().equals(after.element().name())
                || !before.attributes().equals(after.attributes())
                || (allPaired ? !before.hasTextsOf(after) : !before.ownText().equals(after.ownText()));
        if (differsItself) {
            found.add(here);
        }
        for (Alignment.Pair<Reading> pair : children) {
            if (pair.before() != null && pair.after() != null) {
                descend(here, pair.before(), pair.after());
            } else {
                found.add(inside(here, pair.before(), pair.after()));
            }
        }
    }

    private static Difference inside(Difference outer, @Nullable Reading before, @Nullable Reading after) {
        List<Difference.Step> path = new ArrayList<>(outer.path());
        path.add(new Difference.Step(before, after));
        return new Difference(outer.context(), outer.page(), outer.oldPage(), path, List.of());
    }

    /** A place in the map alters the topics that it adds, drops or moves. */
    private Difference withTopics(Difference difference) {
        Difference.Step last = difference.last();
        Set<String> topics = new TreeSet<>();
        for (Reading side :
                Stream.of(last.before(), last.after()).filter(Objects::nonNull).toList()) {
            boolean paired = last.before() != null && last.after() != null;
            (paired ? List.of(side.element()) : side.element().find(element -> true))
                    .stream()
                            .flatMap(element -> element.references().stream())
                            .filter(reference -> reference.kind() == Reference.Kind.TOPICREF)
                            .forEach(reference -> topics.add(
                                    comparison.renamed(reference.unit().file())));
        }
        return new Difference(difference.context(), "", "", difference.path(), List.copyOf(topics));
    }

    /** A picture's name, and its digest too unless both versions have the very same file. */
    private String picture(Publication publication, String file) {
        boolean pinned = old.context().rev() != null || now.context().rev() != null;
        if (!pinned && !comparison.changedFiles().contains(file)) {
            return file;
        }
        return "picture "
                + new Units(new Documents(publication.sources(), List.of()))
                        .digest(Unit.ofFile(file))
                        .substring(0, 8);
    }
}
