package dev.inlay.publish.structure;

import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Target;
import dev.inlay.source.Element;
import java.text.Collator;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an empty {@code glossarylist} holds: the terms that the publication links to and has nowhere else, in alphabetical order. */
public final class Glossary {
    private final Edition edition;
    private final Set<Page> sources = new HashSet<>();
    private final Set<Target> used = new LinkedHashSet<>();

    public Glossary(Edition edition) {
        this.edition = edition;
        if (!edition.generatesGlossary()) {
            return;
        }
        edition.publication().load();
        List<Page> pages =
                edition.publication().pages().stream().filter(edition::includes).toList();
        pages.stream().filter(Glossary::holdsTerms).forEach(sources::add);
        removeListed(edition.publication().navigation());
        Deque<Element> unread = pages.stream()
                .filter(page -> !sources.contains(page))
                .map(Page::root)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!unread.isEmpty()) {
            unread.remove().find(link -> link.has("href")).stream()
                    .flatMap(link -> edition.publication().target(link.attribute("href", "")).stream())
                    .filter(target -> sources.contains(target.page()))
                    .flatMap(Glossary::entries)
                    .filter(used::add)
                    .forEach(term -> unread.add(term.topic()));
        }
    }

    /** Whether a page is printed only through the glossary. */
    public boolean draws(Page page) {
        return sources.contains(page);
    }

    public List<Target> terms() {
        Collator collator = Collator.getInstance(Labels.locale(edition.language()));
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        return used.stream()
                .sorted(Comparator.comparing(term -> sortKey(term.topic()).replace(' ', '_'), collator))
                .toList();
    }

    private String sortKey(Element entry) {
        return entry.elements().stream()
                .filter(part -> part.is("topic/title") || part.is("topic/prolog"))
                .flatMap(part -> part.elements("ut-d/sort-as").stream())
                .map(key -> key.attribute("value", key.text()).strip())
                .findFirst()
                .orElse(edition.title(entry));
    }

    private static boolean holdsTerms(Page page) {
        return TopicPlaces.tops(page).stream()
                .allMatch(topic -> topic.is("glossentry/glossentry") || topic.is("glossgroup/glossgroup"));
    }

    /** A link to a group uses all of its terms. */
    private static Stream<Target> entries(Target target) {
        return target.topic().find(topic -> topic.is("glossentry/glossentry")).stream()
                .map(entry -> new Target(target.page(), entry, entry));
    }

    private void removeListed(List<Entry> entries) {
        for (Entry entry : entries) {
            boolean hidden = entry.topicref().is("glossref-d/glossref")
                    && !(edition.isPrint() ? edition.includes(entry) : entry.inToc());
            if (entry.target() != null && !hidden) {
                sources.remove(entry.target().page());
            }
            removeListed(entry.children());
        }
    }
}
