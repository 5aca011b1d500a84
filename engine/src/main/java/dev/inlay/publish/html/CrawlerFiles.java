package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.structure.Imprint;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.XmlBytes;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The files through which search engines, feed readers and language models find a site that has an address. */
public final class CrawlerFiles {
    static final String FEED = "feed.xml";
    private static final String SITEMAP = "http://www.sitemaps.org/schemas/sitemap/0.9";
    /** The most addresses that the sitemap protocol allows in a file, less one for the front page. */
    private static final int PER_SITEMAP = 49_999;

    private static final int IN_FEED = 50;

    private final PageDates dates;

    public CrawlerFiles(PageDates dates) {
        this.dates = dates;
    }

    /** Writes one context's files, if it has an address. */
    void write(Edition edition, SiteNavigation navigation, List<Page> pages, String url, Output out) {
        if (url.isEmpty()) {
            return;
        }
        edition.publication().load();
        // The history is that of the working tree, which says nothing of a context built from another commit.
        Map<String, Instant> changed = edition.publication().context().rev() == null ? dates.of(pages) : Map.of();
        List<String> names = sitemaps(edition.publication());
        for (int i = 0; i < names.size(); i++) {
            Tag sitemap = new Tag("urlset", SITEMAP);
            if (i == 0 && HtmlSite.home(edition.publication()).equals("index.html")) {
                sitemap.child("url").child("loc").add(url + "index.html");
            }
            for (Page page : pages.subList(
                    Math.min(pages.size(), i * PER_SITEMAP), Math.min(pages.size(), (i + 1) * PER_SITEMAP))) {
                Tag entry = sitemap.add("\n").child("url").add(new Tag("loc").add(url + Addresses.page(page)));
                Optional.ofNullable(changed.get(page.path()))
                        .ifPresent(time -> entry.child("lastmod").add(time.toString()));
            }
            out.write(names.get(i), XmlBytes.of(sitemap));
        }
        out.write(FEED, XmlBytes.of(feed(edition, pages, changed, url)));
        StringBuilder text = new StringBuilder("# " + markdown(edition.title()) + "\n");
        String summary = new Imprint(edition).summary();
        text.append(summary.isEmpty() ? "" : "\n> " + markdown(summary) + "\n");
        navigation
                .top()
                .forEach(line -> list(
                        edition,
                        line,
                        url,
                        text.append("\n## ").append(markdown(line.title)).append("\n\n")));
        out.write("llms.txt", text.toString().getBytes(UTF_8));
        if (!edition.site().together()) {
            robots(names.stream().map(name -> url + name).toList(), out);
        }
    }

    /** Writes the files at the top of a site, which lead to those of its public contexts. */
    public static void writeTop(String title, String url, List<Edition> editions, Output out) {
        Tag index = new Tag("sitemapindex", SITEMAP);
        StringBuilder text = new StringBuilder("# " + markdown(title) + "\n\n## Docs\n\n");
        for (Edition edition : editions) {
            String own = edition.site().url(edition.publication().context(), edition.settings());
            if (!own.isEmpty()) {
                sitemaps(edition.publication())
                        .forEach(name ->
                                index.add("\n").child("sitemap").child("loc").add(own + name));
                text.append(link(
                        edition.title(),
                        own + "llms.txt",
                        edition.publication().context().name()));
            }
        }
        out.write("sitemap.xml", XmlBytes.of(index));
        out.write("llms.txt", text.toString().getBytes(UTF_8));
        robots(List.of(url + "sitemap.xml"), out);
    }

    private static List<String> sitemaps(Publication publication) {
        return IntStream.rangeClosed(0, Math.max(0, publication.pages().size() - 1) / PER_SITEMAP)
                .mapToObj(i -> i == 0 ? "sitemap.xml" : "sitemap-" + (i + 1) + ".xml")
                .toList();
    }

    private static void robots(List<String> sitemaps, Output out) {
        out.write(
                "robots.txt",
                ("User-agent: *\nAllow: /\n"
                                + sitemaps.stream()
                                        .map(url -> "Sitemap: " + url + "\n")
                                        .collect(Collectors.joining()))
                        .getBytes(UTF_8));
    }

    private static Tag feed(Edition edition, List<Page> pages, Map<String, Instant> changed, String url) {
        Tag feed = new Tag("feed", "http://www.w3.org/2005/Atom");
        String author = new Imprint(edition).author();
        feed.add(new Tag("id").add(url))
                .add(new Tag("title").add(edition.title()))
                .child("author")
                .child("name")
                .add(author.isEmpty() ? edition.title() : author);
        feed.child("updated")
                .add(changed.values().stream()
                        .max(Comparator.naturalOrder())
                        .or(edition.settings()::timestamp)
                        .orElse(Instant.EPOCH)
                        .toString());
        feed.add(new Tag("link").set("href", url))
                .add(new Tag("link").set("rel", "self").set("href", url + FEED));
        pages.stream()
                .filter(page -> changed.containsKey(page.path()))
                .sorted(Comparator.comparing((Page page) -> changed.getOrDefault(page.path(), Instant.EPOCH))
                        .reversed())
                .limit(IN_FEED)
                .forEach(page -> {
                    String address = url + Addresses.page(page);
                    Tag entry = feed.add("\n")
                            .child("entry")
                            .add(new Tag("id").add(address))
                            .add(new Tag("title").add(edition.title(page.root())))
                            .add(new Tag("link").set("href", address));
                    entry.add(new Tag("updated").add(String.valueOf(changed.get(page.path()))))
                            .add(new Tag("summary").add(edition.summary(page.root())));
                });
        return feed;
    }

    private static void list(Edition edition, SiteNavigation.Line line, String url, StringBuilder out) {
        if (line.topic != null) {
            out.append(link(line.title, url + line.address, edition.summary(line.topic)));
        }
        line.children.forEach(child -> list(edition, child, url, out));
    }

    private static String link(String title, String address, String note) {
        return "- [" + markdown(title) + "](" + address.replace("(", "%28").replace(")", "%29") + ")"
                + (note.isEmpty() ? "" : ": " + markdown(note)) + "\n";
    }

    private static String markdown(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>&#~|]", "\\\\$0");
    }
}
