package dev.inlay.publish.html;

import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.prepare.Numbering;
import dev.inlay.publish.prepare.PageContent;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Page;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * One web page's content, prepared.
 *
 * @param languages those of its code blocks, as the highlighter names them
 */
record PreparedPage(
        Page page, Tag content, List<TopicPassage> passages, List<Mention> mentions, List<String> languages) {
    private static final Map<String, String> LANGUAGES = Map.of(
            "bourne",
            "bash",
            "cmd",
            "dos",
            "batch",
            "dos",
            "bat",
            "dos",
            "ps1",
            "powershell",
            "docker",
            "dockerfile",
            "xslt",
            "xml",
            "dtd",
            "xml");

    static PreparedPage of(Edition edition, Page page) {
        Tag tag = new Tag("content");
        Tag notes = new Tag("footnotes");
        Numbering numbering = new Numbering();
        PageContent content = new PageContent(edition, page, numbering, new HashSet<>(Set.of("inlay-main")), notes);
        content.topic(page.root(), 1, edition.referenceTo(page.root()).orElse(null), tag);
        numbering.finish();
        List<TopicPassage> passages = TopicPassage.of(notes.children().isEmpty() ? tag : tag.add(notes));
        Set<String> languages = new TreeSet<>();
        tag.walk(inner -> markLanguage(inner, languages));
        return new PreparedPage(page, tag, passages, content.mentions(), List.copyOf(languages));
    }

    private static void markLanguage(Tag tag, Set<String> languages) {
        if (tag.is("pre")) {
            for (String token : tag.get("class").split(" ", -1)) {
                if (token.startsWith("language-")) {
                    String name = token.substring("language-".length()).toLowerCase(Locale.ROOT);
                    tag.set("data-language", LANGUAGES.getOrDefault(name, name));
                    languages.add(tag.get("data-language"));
                }
            }
        }
    }

    /** The pages of a site, in order. */
    static List<Page> pages(Edition edition) {
        return edition.publication().pages().stream().filter(edition::includes).toList();
    }
}
