package dev.inlay.publish.html;

import dev.inlay.cache.BuildCache;
import dev.inlay.concurrent.Workers;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.IndexTerms;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.prepare.Metadata;
import dev.inlay.publish.prepare.SharedFiles;
import dev.inlay.publish.search.IndexedPage;
import dev.inlay.publish.search.SearchIndex;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.structure.Index;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes one context as a web site. A page goes through its stylesheet only if its prepared input has changed. */
public final class HtmlSite {
    private static final int DESCRIPTION = 300;

    private final Edition edition;
    private final Stylesheet stylesheet;
    private final Theme theme;
    private final @Nullable SharedHtml shared;
    private final SiteSearch search;
    private final SiteNavigation navigation;
    private final List<Page> pages;
    private final String home;
    private final String title;
    private final String url;
    private final Tag words;

    /** @param shared null if no other context will ask for the same content */
    public HtmlSite(
            Edition edition, Stylesheet stylesheet, Theme theme, SiteSearch search, @Nullable SharedHtml shared) {
        this.search = search;
        this.shared = shared;
        this.edition = edition;
        this.stylesheet = stylesheet;
        this.theme = theme;
        this.navigation = new SiteNavigation(edition);
        this.pages = PreparedPage.pages(edition);
        this.home = home(edition.publication());
        this.title = edition.title();
        this.url = edition.publication().context().isPrivate()
                ? ""
                : edition.site().url(edition.publication().context(), edition.settings());
        this.words = edition.words().tag("skip", "contents", "trail", "outline", "previous", "next", "edit");
    }

    /** The contents page is the front page, unless a topic has that address. */
    static String home(Publication publication) {
        return publication.pages().stream()
                        .anyMatch(page -> page.path().startsWith("index.")
                                && Addresses.file(page.path()).equals("index.html"))
                ? Addresses.OWN + "contents.html"
                : "index.html";
    }

    public void write(CrawlerFiles crawlerFiles, BuildCache last, Output out) {
        String look =
                stylesheet.fingerprint(frame(home, title, edition.language())).toString();
        SiteCache cache = new SiteCache(last, edition, navigation, look, out);
        // Files come first: they need no stylesheet, which may still be compiling.
        Set<String> taken =
                pages.stream().map(page -> Addresses.file(page.path())).collect(Collectors.toCollection(HashSet::new));
        taken.add(home);
        out.expect(taken);
        out.expect(edition.publication().assets().keySet());
        edition.publication().assets().entrySet().parallelStream().forEach(asset -> {
            if (taken.contains(asset.getKey())) {
                edition.report(
                        PublishRule.ADDRESS_CLASH,
                        Location.of(asset.getValue()),
                        "this file is left out, because a page is published as " + asset.getKey());
            } else if (SharedFiles.holds(edition, asset.getValue())) {
                // The top of the site gets the file. Reading it here reports a stand-in in this context.
                edition.assets().read(asset.getValue());
            } else if (MediaFiles.needsConverting(asset.getKey())) {
                edition.assets().copy(asset.getKey(), asset.getValue(), out);
            } else {
                cache.file(
                        asset.getKey(),
                        QuickHash.of(asset.getValue() + " " + edition.trusts()),
                        () -> edition.assets().copy(asset.getKey(), asset.getValue(), out));
            }
        });
        List<Mention> inMap = new ArrayList<>();
        mapTerms(edition.publication().navigation(), inMap);
        Map<String, List<Mention>> inMapByPage = inMap.stream()
                .collect(Collectors.groupingBy(mention -> mention.address().split("#", -1)[0]));
        List<PageResult> written = pages.parallelStream()
                .map(page -> {
                    List<Mention> own = inMapByPage.getOrDefault(Addresses.page(page), List.of());
                    String file = Addresses.file(page.path());
                    return cache.page(page, file, Mentions.of(own).digest(), () -> write(page, own, out));
                })
                .toList();
        List<Mentions> parts = new ArrayList<>();
        Set<String> languages = new HashSet<>();
        List<IndexedPage> listed = new ArrayList<>();
        for (int i = 0; i < pages.size(); i++) {
            parts.add(written.get(i).mentions());
            languages.addAll(written.get(i).languages());
            List<String> trail = navigation.trail(pages.get(i)).stream()
                    .map(line -> line.title)
                    .toList();
            listed.add(new IndexedPage(
                    Addresses.page(pages.get(i)), trail, written.get(i).search()));
        }
        parts.add(Mentions.of(inMap));
        Mentions mentions = Mentions.joined(parts);
        SearchIndex searchIndex = new SearchIndex(listed);
        List<Runnable> rest = new ArrayList<>(List.of(cache::savePages));
        rest.add(() -> {
            Tag front = frame(home, title, edition.language());
            edition.publication()
                    .map()
                    .elements("map/topicmeta")
                    .forEach(meta -> Metadata.addForHead(edition, meta, front));
            render(home, front.add(FrontPage.of(edition, navigation, home, mentions.hasTerms())), out);
        });
        if (mentions.hasTerms()) {
            String name = edition.words().get("index");
            rest.add(() -> cache.file(
                    SiteNavigation.INDEX,
                    QuickHash.add(mentions.digest(), look + name),
                    () -> render(
                            SiteNavigation.INDEX,
                            frame(SiteNavigation.INDEX, name, edition.language())
                                    .add(new Index(edition, mentions.all().get())
                                            .tag(href -> Addresses.relative(SiteNavigation.INDEX, href))
                                            .set("title", name)),
                            out)));
        }
        rest.add(() -> SiteData.write(
                edition,
                navigation,
                pages,
                searchIndex.description(search.lexicon(edition.language())),
                mentions.hasTerms(),
                out));
        rest.add(() -> theme.write(out, languages, SharedFiles.areOn(edition)));
        rest.add(() -> crawlerFiles.write(edition, navigation, pages, url, out));
        rest.add(() -> cache.write(searchIndex));
        Workers.run(rest);
        cache.saveFiles();
    }

    /** One topic's page, as {@link #write} would write it. */
    public Optional<byte[]> page(String file) {
        return pages.stream()
                .filter(page -> Addresses.file(page.path()).equals(file))
                .findFirst()
                .map(this::prepare)
                .flatMap(
                        prepared -> stylesheet.run(frame(prepared).add(prepared.content()), Map.of(), edition::report));
    }

    private PageResult write(Page page, List<Mention> inMap, Output out) {
        PreparedPage prepared = prepare(page);
        Tag frame = frame(prepared);
        String content = prepared.content().addTo(new Fingerprint()).toString();
        render(
                Addresses.file(page.path()),
                stylesheet.fingerprint(frame).add(content),
                said -> shared == null
                        ? stylesheet.run(frame.add(prepared.content()), Map.of(), said)
                        : shared.page(stylesheet, frame, prepared.content(), content, said),
                out);
        return new PageResult(
                search.terms(edition, prepared, inMap), Mentions.of(prepared.mentions()), prepared.languages());
    }

    /** The title that a topic has for search engines, if it has one of its own. */
    static Optional<String> searchTitle(Edition edition, Element topic) {
        return edition.referenceTo(topic)
                .flatMap(topicref -> AlternativeTitles.of(topicref, "search"))
                .or(() -> AlternativeTitles.of(topic, "search"))
                .or(() -> AlternativeTitles.of(topic, "linking"))
                .map(edition::text)
                .filter(text -> !text.isEmpty());
    }

    private PreparedPage prepare(Page page) {
        PreparedPage prepared = PreparedPage.of(edition, page);
        navigation.number(page, prepared.content());
        return prepared;
    }

    /** All of a topic's page but its content. */
    private Tag frame(PreparedPage prepared) {
        Page page = prepared.page();
        String address = Addresses.page(page);
        Element topic = Addresses.opening(page.root());
        String name = searchTitle(edition, topic).orElse(edition.title(topic));
        Tag input = frame(address, name, Edition.language(page, edition.language()))
                .set("address", address)
                .set("description", PlainText.shorten(edition.summary(topic), DESCRIPTION));
        input.set("edit", editUrl(page));
        topic.first("topic/prolog").ifPresent(prolog -> Metadata.addForHead(edition, prolog, input));
        navigation.describe(page, address, input);
        Tag outline = input.child("outline");
        for (TopicPassage passage : prepared.passages()) {
            if (!passage.anchor().isEmpty() && passage.headings().size() <= 3) {
                outline.child("entry")
                        .set("href", "#" + passage.anchor())
                        .set("title", passage.headings().get(passage.headings().size() - 1))
                        .set("level", Math.max(2, passage.headings().size()));
            }
        }
        return input;
    }

    /** Empty for a context that is built from a commit, whose sources cannot be edited. */
    private String editUrl(Page page) {
        String setting = edition.settings().get("edit-url");
        if (setting.isEmpty() || edition.publication().context().rev() != null) {
            return "";
        }
        String pattern = setting.contains("{path}") ? setting : setting.replaceAll("/?$", "") + "/{path}";
        return pattern.replace("{path}", Address.encode(page.source()));
    }

    private void mapTerms(List<Entry> entries, List<Mention> mentions) {
        for (Entry entry : entries) {
            Target target = entry.target();
            if (target != null && edition.includes(entry)) {
                String address = Addresses.page(target.page()) + "#" + Address.encode(Addresses.anchor(target));
                entry.topicref()
                        .elements("map/topicmeta")
                        .forEach(meta ->
                                IndexTerms.collect(edition, meta, address, edition.title(target.topic()), mentions));
            }
            mapTerms(entry.children(), mentions);
        }
    }

    private Tag frame(String address, String name, String language) {
        PublishSettings settings = edition.settings();
        Tag page = theme.page(address, name, language)
                .set("site-title", title)
                .set("home", Addresses.relative(address, home))
                .set("site-lang", edition.language());
        page.set("navigation", settings.get("navigation").isEmpty() ? "full" : settings.get("navigation"))
                .set("header", settings.get("header"))
                .set("footer", settings.get("footer"));
        page.set("shared-files", SharedFiles.areOn(edition));
        page.set("private", edition.publication().context().isPrivate())
                .set("review", edition.site().backpointers() != null);
        if (!url.isEmpty()) {
            page.set("canonical", url + address).set("feed", Addresses.relative(address, CrawlerFiles.FEED));
        }
        Metadata.attachOfMap(edition, page);
        return page.add(words);
    }

    private void render(String file, Tag input, Output out) {
        render(file, stylesheet.fingerprint(input), said -> stylesheet.run(input, Map.of(), said), out);
    }

    /** A page whose stylesheet gave messages is not cached, so that the next build gives them again. */
    private void render(
            String file, Fingerprint fingerprint, Function<Consumer<Message>, Optional<byte[]>> maker, Output out) {
        if (!out.keep(file, fingerprint)) {
            List<Message> said = new ArrayList<>();
            maker.apply(said::add)
                    .ifPresent(bytes -> out.write(file, said.isEmpty() ? fingerprint : new Fingerprint(), bytes));
            said.forEach(edition::report);
        }
    }
}
