package dev.inlay.publish.html;

import dev.inlay.config.Context;
import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.SiteSurroundings;
import dev.inlay.publish.tree.JsonText;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.resolve.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a site's scripts load once for all pages: the whole navigation, their words, and the way to other contexts. */
public final class SiteData {
    private static final List<String> WORDS = List.of(
            "search",
            "no-results",
            "results",
            "more",
            "copy",
            "copied",
            "theme",
            "contents",
            "expand",
            "other-contexts",
            "not-there",
            "review",
            "close");

    private SiteData() {}

    static void write(
            Edition edition,
            SiteNavigation navigation,
            List<Page> pages,
            Map<String, Object> search,
            boolean hasIndex,
            Output out) {
        Context context = edition.publication().context();
        SiteSurroundings site = edition.site();
        List<Object> tree = new ArrayList<>(tree(navigation.top()));
        if (hasIndex) {
            tree.add(List.of(edition.words().get("index"), SiteNavigation.INDEX));
        }
        List<String> others = site.contexts().stream()
                .map(Context::name)
                .filter(name -> site.together() && site.shows(context, name))
                .toList();
        write(context.name(), others, edition.words(), search, site.hasPdf() ? Addresses.pdf(context) : "", tree, out);
        if (site.together()) {
            // Other contexts load this when a reader opens their switch, so none of them depends on this one's content.
            Map<String, String> sources = pages.stream().collect(Collectors.toMap(Addresses::page, Page::source));
            out.write(
                    Addresses.OWN + "pages.js",
                    JsonText.script(
                            "pages",
                            JsonText.of(
                                    Map.of("context", context.name(), "title", edition.title(), "sources", sources))));
        }
    }

    /** The top of a site has only the words. */
    public static void writeTop(Labels words, Output out) {
        write("", List.of(), words, "", "", List.of(), out);
    }

    private static void write(
            String context,
            List<String> others,
            Labels words,
            Object search,
            String pdf,
            List<Object> tree,
            Output out) {
        Map<String, String> wanted = WORDS.stream().collect(Collectors.toMap(word -> word, words::get));
        out.write(
                Addresses.OWN + "site.js",
                JsonText.script(
                        "site",
                        JsonText.of(Map.of(
                                "context",
                                context,
                                "contexts",
                                others,
                                "words",
                                wanted,
                                "search",
                                search,
                                "pdf",
                                pdf,
                                "tree",
                                tree))));
    }

    private static List<Object> tree(List<SiteNavigation.Line> lines) {
        return lines.stream()
                .<Object>map(line -> line.children.isEmpty()
                        ? List.of(line.title, line.address)
                        : List.of(line.title, line.address, tree(line.children)))
                .toList();
    }
}
