package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The back-of-book index: terms, their places and ranges, and cross-references, sorted as the language sorts. */
public final class Index {
    /** One level of a term. */
    record Word(String text, String sortAs) {}

    /** An index term at a place. {@code start} and {@code end} name the range that it opens or closes. */
    public record Mention(
            List<Word> path,
            String address,
            String title,
            String start,
            String end,
            List<String> see,
            List<String> seeAlso) {}

    private static final class Term {
        private final Map<String, Term> below = new HashMap<>();
        private final Map<String, Tag> places = new LinkedHashMap<>();
        private final Set<String> see = new LinkedHashSet<>();
        private final Set<String> seeAlso = new LinkedHashSet<>();
        private String sortAs = "";
    }

    private final Term root = new Term();
    private final Edition edition;
    private final Collator collator;

    /** @param mentions in reading order */
    public Index(Edition edition, List<Mention> mentions) {
        this.edition = edition;
        Map<String, Tag> open = new HashMap<>();
        for (Mention mention : mentions) {
            Optional.ofNullable(open.remove(mention.end())).ifPresent(place -> place.set("end", mention.address()));
            Term term = root;
            for (Word word : mention.end().isEmpty() ? mention.path() : List.<Word>of()) {
                term = term.below.computeIfAbsent(word.text(), text -> new Term());
                term.sortAs = term.sortAs.isEmpty() ? word.sortAs() : term.sortAs;
            }
            term.see.addAll(mention.see());
            term.seeAlso.addAll(mention.seeAlso());
            if (mention.see().isEmpty() && mention.end().isEmpty()) {
                Tag place = term.places.computeIfAbsent(
                        mention.address(),
                        address -> new Tag("place").set("href", address).set("title", mention.title()));
                if (!mention.start().isEmpty()) {
                    open.put(mention.start(), place);
                }
            }
        }
        this.collator = Collator.getInstance(Labels.locale(edition.language()));
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    }

    /** Notes a term in the text. On paper it leaves a mark, for the page number; on the web its topic is near enough. */
    public static @Nullable Tag mark(PageContent content, Element term) {
        if (content.isQuote()) {
            return null;
        }
        Tag mark = content.edition().isPrint()
                ? new Tag("mark")
                        .set("id", content.newId("index_" + content.numbering().next("index")))
                : null;
        collect(content, term, content.address(mark == null ? content.scope().topic() : mark.get("id")));
        return mark;
    }

    /** Notes every term in an element. */
    public static void collect(PageContent content, Element element, String address) {
        collect(content.edition(), element, List.of(), address, content.scope().title(), content.mentions());
    }

    /** Notes the terms that a map gives for an entry's topic. */
    public static void collect(Edition edition, Entry entry, List<Mention> out) {
        Target target = entry.target();
        if (target != null && edition.includes(entry)) {
            for (Element meta : entry.topicref().elements("map/topicmeta")) {
                collect(
                        edition,
                        meta,
                        List.of(),
                        Addresses.page(target.page()) + "#" + Address.encode(Addresses.anchor(target)),
                        edition.title(target.topic()),
                        out);
            }
        }
    }

    private static void collect(
            Edition edition, Element element, List<Word> above, String address, String title, List<Mention> out) {
        if (!element.is("topic/indexterm")) {
            element.elements().forEach(child -> collect(edition, child, above, address, title, out));
            return;
        }
        List<Word> path = new ArrayList<>(above);
        String text = PageContent.quote(edition, element, true);
        if (!text.isEmpty()) {
            path.add(new Word(
                    text,
                    element.first("indexing-d/index-sort-as")
                            .or(() -> element.first("ut-d/sort-as"))
                            .map(key -> key.attribute("value", key.text()).strip())
                            .orElse("")));
        }
        List<Element> below = element.elements("topic/indexterm");
        below.forEach(child -> collect(edition, child, path, address, title, out));
        if (below.isEmpty()) {
            out.add(new Mention(
                    path,
                    address,
                    title,
                    element.attribute("start", ""),
                    element.attribute("end", ""),
                    references(edition, element, "indexing-d/index-see"),
                    references(edition, element, "indexing-d/index-see-also")));
        }
    }

    private static List<String> references(Edition edition, Element term, String type) {
        return term.elements(type).stream()
                .map(see -> see.find(level -> level.equals(see) || level.is("topic/indexterm")).stream()
                        .map(level -> PageContent.quote(edition, level, true))
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    public boolean isEmpty() {
        return root.below.isEmpty();
    }

    /** The terms, in a group for each initial. */
    public Tag tag(UnaryOperator<String> href) {
        Tag index = new Tag("index");
        Collator letters = (Collator) collator.clone();
        letters.setStrength(Collator.PRIMARY);
        Tag group = null;
        String initial = "";
        for (Map.Entry<String, Term> term : sorted(root)) {
            String own = initial(key(term));
            if (group == null || letters.compare(own, initial) != 0) {
                initial = own;
                String bare = Normalizer.normalize(own, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
                group = index.child("index-group");
                String letter = letters.compare(bare, own) == 0 ? bare : own;
                group.child("heading").add(own.isEmpty() ? edition.words().get("symbols") : letter);
            }
            add(term, group, href);
        }
        return index;
    }

    private void add(Map.Entry<String, Term> entry, Tag out, UnaryOperator<String> href) {
        Term term = entry.getValue();
        Tag tag = out.child("index-term");
        tag.child("words").add(entry.getKey());
        term.places.values().forEach(place -> tag.add(place.set("href", href.apply(place.get("href")))));
        // "See" sends the reader away from a term that has no place; beside places it can only mean "see also".
        Set<String> also = new LinkedHashSet<>(term.places.isEmpty() ? Set.of() : term.see);
        also.addAll(term.seeAlso);
        refer(tag, "see", term.places.isEmpty() ? term.see : Set.of());
        refer(tag, "see-also", also);
        sorted(term).forEach(below -> add(below, tag, href));
    }

    private void refer(Tag term, String word, Set<String> others) {
        if (!others.isEmpty()) {
            term.child("see").add(new Tag("i").add(edition.words().get(word))).add(" " + String.join("; ", others));
        }
    }

    private List<Map.Entry<String, Term>> sorted(Term parent) {
        record Sorted(boolean letter, CollationKey key, Map.Entry<String, Term> term) {}
        // The collator ignores spaces, which would sort "data type" after "database"; an index goes word by word.
        return parent.below.entrySet().stream()
                .map(term -> new Sorted(
                        !initial(key(term)).isEmpty(),
                        collator.getCollationKey(key(term).replace(' ', '_')),
                        term))
                .sorted(Comparator.comparing(Sorted::letter)
                        .thenComparing(Sorted::key)
                        .thenComparing(sorted -> sorted.term().getKey()))
                .map(Sorted::term)
                .toList();
    }

    private static String key(Map.Entry<String, Term> term) {
        return term.getValue().sortAs.isEmpty() ? term.getKey() : term.getValue().sortAs;
    }

    /** The capital first letter, or for Hangul the first consonant; empty for a digit or a sign. */
    private static String initial(String key) {
        int first = key.codePointAt(0);
        if (first >= '가' && first <= '힣') {
            return String.valueOf("가까나다따라마바빠사싸아자짜차카타파하".charAt((first - '가') / 588));
        }
        return Character.isLetter(first) ? Character.toString(Character.toUpperCase(first)) : "";
    }
}
