package dev.inlay.validate;

import dev.inlay.concurrent.Once;
import dev.inlay.message.Severity;
import dev.inlay.source.Doctype;
import dev.inlay.source.Document;
import dev.inlay.source.Document.Synopsis;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a document finds, whatever the context. It is kept with the document, so that contexts share it
 * and an edit repeats it for one file only.
 *
 * @param conditions each value of each attribute that is, or may be, a condition
 * @param places gives the elements that have each of those
 * @param sameIds each group of elements with one address
 * @param ownAttributes the attribute domains that it declares
 */
record CheckedDocument(
        List<Slip> slips,
        Set<AttributeValue> conditions,
        Supplier<Map<AttributeValue, List<Element>>> places,
        List<List<Element>> sameIds,
        Set<String> ownAttributes) {
    private static final CheckedDocument NOTHING =
            new CheckedDocument(List.of(), Set.of(), Map::of, List.of(), Set.of());

    /** An attribute with its whole value. */
    record AttributeValue(String attribute, String value) {
        // Written out, since a record's own are slow until the JIT has warmed up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof AttributeValue use && value.equals(use.value) && attribute.equals(use.attribute);
        }

        @Override
        public int hashCode() {
            return 31 * attribute.hashCode() + value.hashCode();
        }
    }

    static CheckedDocument of(Document document) {
        return document.derived(
                CheckedDocument.class,
                own -> own.synopsis().map(known -> of(known, own)).orElseGet(() -> check(own)));
    }

    private static CheckedDocument of(Synopsis known, Document document) {
        Set<AttributeValue> conditions = new HashSet<>();
        for (int i = 0; i < known.conditions().size(); i += 2) {
            conditions.add(new AttributeValue(
                    known.conditions().get(i), known.conditions().get(i + 1)));
        }
        Once<Map<AttributeValue, List<Element>>> places =
                new Once<>(() -> check(document).places.get());
        return new CheckedDocument(List.of(), conditions, places::get, List.of(), known.ownAttributes());
    }

    /** The elements that have a value. */
    List<Element> with(AttributeValue value) {
        return conditions.contains(value) ? places.get().getOrDefault(value, List.of()) : List.of();
    }

    private static CheckedDocument check(Document document) {
        Element root = document.root().orElse(null);
        if (root == null
                || !(document.isMap()
                        || !document.topics().isEmpty()
                        || root.name().equals("val")
                        || root.name().equals("dita"))) {
            return NOTHING;
        }
        Grammar grammar = Grammar.of(document);
        DocumentWalk walk = DocumentWalk.of(root, grammar, false);
        if (!walk.slips().isEmpty() && Dita2.isVersionOf(document, root)) {
            walk = DocumentWalk.of(root, grammar, true);
        }
        boolean isMarkdown = document.doctype().kind() == Doctype.Kind.MARKDOWN;
        // Markdown has no grammar to break, but the DITA tags in it can be misspelt.
        List<Slip> slips = new ArrayList<>(walk.slips());
        if (isMarkdown) {
            slips.removeIf(slip -> slip.message().severity() != Severity.ERROR
                    && slip.message().rule() != ValidateRule.UNKNOWN_ELEMENT);
        }
        boolean declares = root.has("domains")
                || root.has("specializations")
                || !document.doctype().globalAttributes().isEmpty();
        Map<AttributeValue, List<Element>> places = Map.copyOf(walk.conditions());
        return new CheckedDocument(
                List.copyOf(slips),
                places.keySet(),
                () -> places,
                isMarkdown ? List.of() : document.sameIds(),
                ownAttributes(grammar, declares));
    }

    private static Set<String> ownAttributes(Grammar grammar, boolean declares) {
        return declares ? grammar.globalAttributes() : Set.of();
    }
}
