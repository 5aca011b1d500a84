package dev.inlay.publish.html;

import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.prepare.Numbering;
import dev.inlay.publish.prepare.PageContent;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Page;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One web page's content, prepared. */
record PreparedPage(Page page, Tag content, List<TopicPassage> passages, List<Mention> mentions) {

    static PreparedPage of(Edition edition, Page page) {
        Tag tag = new Tag("content");
        Tag notes = new Tag("footnotes");
        Numbering numbering = new Numbering();
        PageContent content = new PageContent(edition, page, numbering, new HashSet<>(Set.of("inlay-main")), notes);
        content.topic(page.root(), 1, edition.referenceTo(page.root()).orElse(null), tag);
        numbering.finish();
        return new PreparedPage(
                page, tag, TopicPassage.of(notes.children().isEmpty() ? tag : tag.add(notes)), content.mentions());
    }

    /** The pages of a site, in order. */
    static List<Page> pages(Edition edition) {
        return edition.publication().pages().stream().filter(edition::includes).toList();
    }
}
