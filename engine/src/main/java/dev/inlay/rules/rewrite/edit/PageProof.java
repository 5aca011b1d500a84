package dev.inlay.rules.rewrite.edit;

import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.text.Token;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.NamedNodeMap;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Comparison;
import org.xmlunit.diff.ComparisonControllers;

/** Puts two publications of one context to XMLUnit: the merged map and each page, whole. */
final class PageProof {
    /** Ids and conditions count only through what they do: where links lead, and what filters keep and flag. */
    private static final Set<String> UNREAD = Set.of(
            "id",
            "rev",
            "xtrf",
            "xtrc",
            "domains",
            "specializations",
            "ditaarch.DITAArchVersion",
            "xsi.noNamespaceSchemaLocation");

    // Shared, because setting up a parser takes far longer than a comparison. It never parses: both sides are DOMs.
    private static final DocumentBuilderFactory FACTORY = DocumentBuilderFactory.newDefaultNSInstance();

    private final Publication expected;
    private final Publication result;
    private final boolean renamed;
    private final Set<String> conditions = new HashSet<>(ConditionalAttributes.STANDARD);
    private final PageDom expectedDom;
    private final PageDom resultDom;

    /** @param renamed whether files and ids may have other names, so that pages are paired by their order */
    PageProof(Publication expected, Publication result, boolean renamed) {
        this.expected = expected;
        this.result = result;
        this.renamed = renamed;
        this.expectedDom = new PageDom(expected, this::counts, renamed);
        this.resultDom = new PageDom(result, this::counts, renamed);
        for (Publication publication : List.of(expected, result)) {
            Stream.concat(
                            publication.context().filters().stream(),
                            publication.read().stream().filter(file -> file.endsWith(".ditaval")))
                    .flatMap(file -> publication.documents().get(file).root().stream())
                    .forEach(root -> root.walk(prop -> conditions.add(prop.attribute("att", "props"))));
        }
    }

    private boolean counts(String attribute) {
        String name = attribute.replace(':', '.');
        return !UNREAD.contains(name) && !conditions.contains(name) && !name.startsWith("xmlns.");
    }

    /** The first place where a reader would get something else: its file, and what differs. */
    Optional<String> difference() {
        Map<String, Page> pages = byKey(result);
        for (Map.Entry<String, Page> entry : byKey(expected).entrySet()) {
            Page old = entry.getValue();
            Page now = pages.remove(entry.getKey());
            if (now == null) {
                return Optional.of(old.source() + ":\n  | the page " + old.path() + " would be gone");
            }
            Optional<String> found =
                    isUntouched(old.root(), old, now.root(), now) ? Optional.empty() : compare(old, now);
            if (found.isPresent()) {
                return Optional.of(old.source() + ":\n  | " + found.get());
            }
        }
        return pages.values().stream()
                .findFirst()
                .map(page -> page.source() + ":\n  | the page " + page.path() + " would be new")
                .or(() -> compare(null, null).map(what -> expected.context().map() + ":\n  | " + what));
    }

    private Map<String, Page> byKey(Publication publication) {
        Map<String, Page> pages = new LinkedHashMap<>();
        publication.pages().forEach(page -> pages.put(renamed ? String.valueOf(pages.size()) : page.path(), page));
        return pages;
    }

    /** Most pages are the same character for character, ids and all, and need no DOM. */
    private boolean isUntouched(Element old, Page oldPage, Element now, Page page) {
        if (!old.name().equals(now.name())
                || old.children().size() != now.children().size()) {
            return false;
        }
        if (old.attributes().size() + now.attributes().size() > 0
                && !expectedDom.attributes(old, oldPage).equals(resultDom.attributes(now, page))) {
            return false;
        }
        for (int i = 0; i < old.children().size(); i++) {
            Node one = old.children().get(i);
            Node other = now.children().get(i);
            boolean same = one instanceof Element first
                    ? other instanceof Element second && isUntouched(first, oldPage, second, page)
                    : one.equals(other);
            if (!same) {
                return false;
            }
        }
        return true;
    }

    private Optional<String> compare(@Nullable Page old, @Nullable Page now) {
        Document control = expectedDom.of(old);
        Document test = resultDom.of(now);
        var differences = DiffBuilder.compare(control)
                .withTest(test)
                .withDocumentBuilderFactory(FACTORY)
                .withAttributeFilter(attribute -> counts(attribute.getName()))
                .withComparisonController(ComparisonControllers.StopWhenDifferent)
                .build()
                .getDifferences()
                .iterator();
        return differences.hasNext()
                ? Optional.of(describe(differences.next().getComparison(), control, test))
                : Optional.empty();
    }

    /** As a word diff; where that shows nothing, as XMLUnit puts it. */
    private String describe(Comparison comparison, Document control, Document test) {
        WordDiff words = WordDiff.of(tokens(control), tokens(test));
        return words.pieces().isEmpty() ? comparison.toString() : words.toString();
    }

    private List<Token> tokens(org.w3c.dom.Node node) {
        if (node.getNodeType() == org.w3c.dom.Node.TEXT_NODE) {
            return Token.split(node.getNodeValue(), "");
        }
        StringBuilder tag = new StringBuilder("<" + node.getNodeName());
        NamedNodeMap attributes = node.getAttributes();
        for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
            org.w3c.dom.Node attribute = attributes.item(i);
            if (counts(attribute.getNodeName())) {
                tag.append(" " + attribute.getNodeName() + "=\"" + attribute.getNodeValue() + "\"");
            }
        }
        List<Token> tokens = new ArrayList<>(List.of(new Token(Token.Kind.BLOCK_TAG, tag + ">", "")));
        for (var child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            tokens.addAll(tokens(child));
        }
        tokens.add(new Token(Token.Kind.BLOCK_TAG, "</" + node.getNodeName() + ">", ""));
        return tokens;
    }
}
