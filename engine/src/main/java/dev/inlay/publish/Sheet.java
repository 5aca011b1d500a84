package dev.inlay.publish;

import dev.inlay.resolve.Page;
import java.util.HashSet;
import java.util.List;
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

    /** The pages of a site, in order. */
    static List<Page> pages(Edition edition) {
        return edition.publication().pages().stream().filter(edition::includes).toList();
    }
}
