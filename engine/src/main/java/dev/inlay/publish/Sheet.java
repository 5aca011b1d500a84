package dev.inlay.publish;

import dev.inlay.resolve.Page;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One web page's content, prepared. */
record Sheet(Page page, Tag content, List<Passage> passages, List<Index.Mention> mentions) {

    static Sheet of(Edition edition, Page page) {
        Tag tag = new Tag("content");
        Tag notes = new Tag("footnotes");
        Numbering numbering = new Numbering();
        Content content = new Content(edition, page, numbering, new HashSet<>(Set.of("inlay-main")), notes);
        content.topic(page.root(), 1, tag);
        numbering.finish();
        return new Sheet(page, tag, Passage.of(notes.children().isEmpty() ? tag : tag.add(notes)), content.mentions());
    }

    /** The pages of a site, in order. Where two claim one address, the first has it. */
    static List<Page> pages(Edition edition) {
        Map<String, Page> pages = new LinkedHashMap<>();
        for (Page page : edition.publication().pages()) {
            Page first = edition.includes(page) ? pages.putIfAbsent(Addresses.file(page.path()), page) : null;
            if (first != null) {
                edition.report(PublishRule.ADDRESS_CLASH, page.root().location(), "this topic and " + first.source() + " would both be published as " + Addresses.file(page.path()));
            }
        }
        return List.copyOf(pages.values());
    }
}
