package dev.inlay.publish.structure;

import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.IndexTerms;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Labels;
import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The back-of-book index: terms, their places and ranges, and cross-references, sorted as the language sorts. */
public final class Index {

    private static final class Term {
        private final Map<String, Term> below = new HashMap<>();
        private final Map<String, Tag> places = new LinkedHashMap<>();
        private final Set<String> see = new LinkedHashSet<>();
        private final Set<String> seeAlso = new LinkedHashSet<>();
        private String sortAs = "";
        /** Given only to a term that another refers to. */
        private String id = "";
    }

    private final Term root = new Term();
    private final Map<String, Term> byName = new HashMap<>();
    private final Map<String, Term> byLowerName = new HashMap<>();
    private final Edition edition;
    private final Collator collator;

    /** @param mentions in reading order */
    public Index(Edition edition, List<Mention> mentions) {
        this.edition = edition;
        Map<String, Tag> open = new HashMap<>();
        for (Mention mention : mentions) {
            Optional.ofNullable(open.remove(mention.end())).ifPresent(place -> place.set("end", mention.address()));
            Term term = root;
            String name = "";
            for (IndexTerms.Word word : levels(mention)) {
                term = term.below.computeIfAbsent(word.text(), text -> new Term());
                name = name.isEmpty() ? word.text() : name + ", " + word.text();
                byName.putIfAbsent(name, term);
                byLowerName.putIfAbsent(name.toLowerCase(Locale.ROOT), term);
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
        int referred = 0;
        for (Mention mention : mentions) {
            for (String name : Stream.concat(mention.see().stream(), mention.seeAlso().stream())
                    .toList()) {
                Optional<Term> term = named(name).filter(found -> found.id.isEmpty());
                if (term.isPresent()) {
                    term.get().id = "term-" + ++referred;
                }
            }
        }
        this.collator = Collator.getInstance(Labels.locale(edition.language()));
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    }

    /** The entries that a mention makes, outermost first. The end of a range makes none. */
    public static List<IndexTerms.Word> levels(Mention mention) {
        return mention.end().isEmpty() ? mention.path() : List.of();
    }

    private Optional<Term> named(String name) {
        return Optional.ofNullable(byName.getOrDefault(name, byLowerName.get(name.toLowerCase(Locale.ROOT))));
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
        Tag tag = out.child("index-term").set("id", term.id);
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
        if (others.isEmpty()) {
            return;
        }
        Tag see = term.child("see").add(new Tag("i").add(edition.words().get(word)));
        for (String other : others) {
            see.add(see.children().size() == 1 ? " " : "; ");
            String prefix = edition.isPrint() ? "" : "#";
            named(other)
                    .ifPresentOrElse(
                            found -> see.child("xref")
                                    .set("scope", "topic")
                                    .set("href", prefix + found.id)
                                    .add(other),
                            () -> see.add(other));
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
