package dev.inlay.publish.pdf;

import dev.inlay.publish.pdf.fop.PdfAddress;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Ties a book's links to what is really in it, gives them page numbers, and drops the ids that nothing points to. */
final class PageReferences {
    private static final Set<String> WITHOUT_PAGES = Set.of("title", "heading", "pre", "syntaxdiagram", "dt", "index");
    /** A formatter gives these no area of their own. */
    private static final Set<String> PLACELESS = Set.of("mark", "title", "body", "tbody", "thead", "row", "label");

    private final Edition edition;
    private final Map<String, String> places = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    private PageReferences(Edition edition) {
        this.edition = edition;
    }

    static void tie(Edition edition, Tag book) {
        PageReferences references = new PageReferences(edition);
        references.find(book, book);
        references.link(book, edition.language(), true);
        book.walk(tag -> {
            if (tag.namespace().isEmpty() && !references.used.contains(tag.get("id"))) {
                tag.unset("id");
            }
        });
    }

    /** An id that cannot stay where it is moves to the block around it, or from a row to its first cell. */
    private void find(Tag tag, Tag around) {
        String id = tag.namespace().isEmpty() ? tag.get("id") : "";
        boolean placeless = PLACELESS.contains(tag.name());
        if (!id.isEmpty()) {
            Tag holder = placeless ? around : tag;
            if (tag.is("row")) {
                holder = tag.first("entry").orElse(around);
            }
            places.put(id, holder.set("id", holder.has("id") ? null : id).get("id"));
            if (placeless) {
                tag.unset("id");
            }
        }
        for (Tag child : tag.tags()) {
            find(child, tag.isBlock() && !placeless ? tag : around);
        }
        if (tag.children().removeIf(child -> child instanceof Tag mark && mark.is("mark"))
                && !tag.is("pre")
                && !tag.is("lines")) {
            TagText.trim(tag);
        }
    }

    private void link(Tag tag, String outer, boolean pages) {
        String language = tag.has("lang") ? tag.get("lang") : outer;
        for (Tag child : tag.tags()) {
            link(child, language, pages && !WITHOUT_PAGES.contains(tag.name()));
        }
        if (tag.is("index-term")) {
            tag.children().removeIf(child -> child instanceof Tag place && place.is("place") && !place.has("href"));
        }
        if (tag.is("place")) {
            point(tag, "end");
        }
        if (tag.is("xref") && tag.has("href") && !tag.get("scope").equals("topic")) {
            String href = tag.get("href");
            tag.unset("href")
                    .set(
                            "href",
                            PdfAddress.of(href, edition.settings().siteUrl()).orElse(null));
        }
        if (tag.is("place") || tag.is("bookmark") || tag.is("toc-entry") || tag.is("fn-ref")) {
            point(tag, "href");
        } else if (tag.is("xref")
                && tag.get("scope").equals("topic")
                && point(tag, "href")
                && pages
                && !tag.hasClass("keyref")
                && TagText.line(tag).length() > 2) {
            String[] words = edition.words(language).get("on-page").split("#", 2);
            tag.child("on-page")
                    .add(words[0])
                    .add(new Tag("page").set("href", tag.get("href")))
                    .add(words[1]);
        }
    }

    private boolean point(Tag tag, String attribute) {
        String place = places.get(tag.get(attribute));
        tag.unset(attribute).set(attribute, place);
        if (place != null) {
            used.add(place);
        }
        return place != null;
    }
}
