package dev.inlay.publish;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.cache.BuildCache;
import dev.inlay.concurrent.Once;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.git.RecentCommits;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.Output;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.html.CrawlerFiles;
import dev.inlay.publish.html.HtmlSite;
import dev.inlay.publish.html.PageDates;
import dev.inlay.publish.html.RetrievalChunks;
import dev.inlay.publish.html.SharedHtml;
import dev.inlay.publish.html.SiteData;
import dev.inlay.publish.html.SiteSearch;
import dev.inlay.publish.html.Theme;
import dev.inlay.publish.pdf.PdfBook;
import dev.inlay.publish.pdf.font.InstalledFonts;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.SharedFiles;
import dev.inlay.publish.prepare.SiteSurroundings;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.resolve.DitaOutput;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Address;
import dev.inlay.source.Sources;
import dev.inlay.uses.Backpointers;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes publications. Start it before resolving, so that its stylesheets compile meanwhile. Safe for many threads.
 *
 * <p>Bad settings and stylesheets that do not compile end in a {@link Refusal}; faults in content are returned.
 */
public final class Publisher {
    private static final String HTML = "html/html.xsl";
    private static final String PDF = "pdf/pdf.xsl";

    private final DocRepo repo;
    private final Set<Format> formats;
    private final Map<String, String> overrides;
    private final Map<String, Stylesheet> builtIn;
    private final Map<String, Stylesheet> custom = new ConcurrentHashMap<>();
    private final PageDates dates;
    private final Map<String, PublishSettings> settings = new ConcurrentHashMap<>();
    private final SiteSearch search = new SiteSearch();
    private final SharedHtml shared = new SharedHtml();
    private volatile @Nullable Backpointers backpointers;
    private volatile boolean single;

    private Publisher(
            DocRepo repo, Set<Format> formats, Map<String, String> overrides, Map<String, Stylesheet> builtIn) {
        this.repo = repo;
        this.formats = Set.copyOf(formats);
        this.overrides = Map.copyOf(overrides);
        this.builtIn = builtIn;
        this.dates = new PageDates(repo.root(), repo.documents());
        for (String context : names().toList()) {
            PublishSettings own = settings(context);
            formats.stream()
                    .filter(format -> !context.isEmpty() && (format == Format.HTML || format == Format.PDF))
                    .forEach(format -> stylesheet(own, format));
        }
    }

    /** The overrides are values for attributes of {@code <publish>}, which win over those in {@code inlay.xml}. */
    public static Publisher start(DocRepo repo, Set<Format> formats, Map<String, String> overrides) {
        return new Publisher(repo, formats, overrides, new ConcurrentHashMap<>());
    }

    /** A publisher for a later state of the doc repo, which need not compile Inlay's stylesheets again. */
    public Publisher again(DocRepo later) {
        return new Publisher(later, formats, overrides, builtIn);
    }

    /** Whether any context asks for review marks, and so for a call of {@link #review}. */
    public boolean needsBackpointers() {
        return formats.contains(Format.HTML)
                && names().anyMatch(context -> settings(context).isOn("review"));
    }

    public void review(Backpointers all) {
        backpointers = all;
    }

    /** Tells it how many contexts it will write. With one, it keeps nothing for others to share. */
    public void expect(int contexts) {
        single = contexts == 1;
    }

    /** Writes one format of a publication, and removes what an earlier build left of that format. */
    public List<Message> publish(Publication publication, Format format, OutputFolder folder) {
        return publish(publication, format, folder, BuildCache.none());
    }

    /** The same, without the work that the last build into that folder has done already. */
    public List<Message> publish(Publication publication, Format format, OutputFolder folder, BuildCache cache) {
        Context context = publication.context();
        PublishSettings own = settings(context.name());
        SiteSurroundings site = placeInSite(
                context,
                folder.name().equals(context.name()),
                format,
                formats.contains(Format.PDF) || Files.exists(folder.path().resolve(Addresses.pdfFile(context))));
        Once<Edition> edition = new Once<>(() -> new Edition(publication, own, site, format == Format.PDF));
        Output out = folder.part(folder.name().isEmpty() ? partOfMap(edition.get(), format) : format.id());
        Optional<String> surroundings = cache.remembers() ? surroundings(context, site, format) : Optional.empty();
        Optional<StoredEdition> stored =
                surroundings.map(known -> new StoredEdition(cache, publication, format, known));
        return stored.flatMap(last -> last.keep(out)).orElseGet(() -> {
            Set<String> read = edition.get().inputs().files();
            write(edition.get(), format, repo.documents().sources().noting(read::add), cache, out);
            List<Message> messages = edition.get().messages();
            stored.ifPresent(next -> next.save(read, messages, out));
            return messages;
        });
    }

    /** All that an edition depends on but its sources. Empty where that includes other contexts, git's history or withheld pages. */
    private Optional<String> surroundings(Context context, SiteSurroundings site, Format format) {
        PublishSettings own = settings(context.name());
        if (context.rev() != null || site.backpointers() != null) {
            return Optional.empty();
        }
        String shared = own + " " + site + " " + context;
        Supplier<String> styled = () -> shared + stylesheet(own, format).fingerprint(new Tag(format.id()));
        return switch (format) {
            case HTML -> own.siteUrl().isEmpty() ? Optional.of(styled.get()) : Optional.empty();
            case PDF ->
                Optional.of(styled.get()
                        + InstalledFonts.fingerprint()
                        + own.timestamp().or(() -> committed(context)));
            case CHUNKS -> Optional.of(shared);
            case DITA -> Optional.empty();
        };
    }

    private Optional<Instant> committed(Context context) {
        return RecentCommits.time(repo.root(), requireNonNullElse(context.rev(), "HEAD"));
    }

    /** @param own the working tree, which holds the files that the settings name */
    private void write(Edition edition, Format format, Sources own, BuildCache cache, Output out) {
        Publication publication = edition.publication();
        if (format != Format.HTML) {
            publication.load();
        }
        switch (format) {
            case HTML -> site(edition, own).write(new CrawlerFiles(dates), cache, out);
            case PDF ->
                new PdfBook(edition, stylesheet(edition.settings(), format), own)
                        .write(out, InstalledFonts::find, () -> committed(publication.context()));
            case CHUNKS -> RetrievalChunks.write(edition, out);
            case DITA -> {
                DitaOutput.files(publication).entrySet().parallelStream()
                        .forEach(file -> out.write(file.getKey(), file.getValue()));
                Map<String, String> assets = new HashMap<>(publication.withheldAssets());
                assets.putAll(publication.assets());
                assets.entrySet().parallelStream()
                        .forEach(asset -> edition.assets().copyUnchanged(asset.getKey(), asset.getValue(), out));
            }
        }
        out.finish();
    }

    /** One topic's page, as {@link #publish} writes it into the context's folder of a site; empty for any other file. */
    public Optional<byte[]> page(Publication publication, String file) {
        return site(edition(publication), repo.documents().sources()).page(file);
    }

    /**
     * Writes the top of a site, which leads to each public context.
     *
     * @param report whether the reuse report is, or will be, in {@code reuse/}
     */
    public void writeIndex(List<Publication> publications, OutputFolder top, boolean report) {
        PublishSettings general = settings("");
        List<Publication> shown = publications.stream()
                .filter(publication -> !publication.context().isPrivate())
                .toList();
        String language = shown.isEmpty() ? "en" : blurb(shown.get(0)).language();
        Labels words = Labels.of(language);
        String title = general.get("title").isEmpty() ? words.get("documentation") : general.get("title");
        Theme theme = new Theme(general, repo.documents().sources(), saidByEachContext -> {});
        Tag page = theme.page("index.html", title, language)
                .set("site-title", title)
                .set("home", "index.html")
                .set("navigation", "none")
                .set("header", general.get("header"))
                .set("footer", general.get("footer"));
        Tag site = page.add(words.tag("skip", "contents")).child("site").set("title", title);
        for (Publication publication : shown) {
            Context context = publication.context();
            Blurb blurb = blurb(publication);
            Tag entry = site.child("publication")
                    .set("title", blurb.title())
                    .set("context", context.name())
                    .set("summary", blurb.summary());
            Map<Format, String> files =
                    new EnumMap<>(Map.of(Format.HTML, "index.html", Format.PDF, Addresses.pdfFile(context)));
            files.forEach((format, file) -> {
                if (formats.contains(format)
                        || Files.exists(top.path().resolve(context.name()).resolve(file))) {
                    entry.child("action")
                            .set("title", format.name())
                            .set("href", Address.encode(context.name() + "/" + file));
                }
            });
        }
        if (report) {
            site.child("action").set("title", words.get("report")).set("href", "reuse/index.html");
        }
        Output out = top.part("site");
        Stylesheet stylesheet = stylesheet(general, Format.HTML);
        List<Message> said = new ArrayList<>();
        out.write(
                "index.html",
                stylesheet.fingerprint(page),
                () -> stylesheet.run(page, Map.of(), said::add).orElseThrow(() -> Refusal.of(said)));
        theme.write(out, Set.of(), false);
        List<Edition> sharing = shown.stream()
                .filter(publication -> settings(publication.context().name()).isOn("shared-files"))
                .map(this::edition)
                .filter(SharedFiles::areOn)
                .toList();
        if (!sharing.isEmpty()) {
            Set<String> written = new HashSet<>();
            sharing.forEach(edition -> SharedFiles.write(edition, written, out));
            Theme.writeShared(out);
        }
        SiteData.writeTop(words, out);
        if (!general.siteUrl().isEmpty()) {
            CrawlerFiles.writeTop(
                    title, general.siteUrl(), shown.stream().map(this::edition).toList(), out);
        }
        out.finish();
    }

    private Blurb blurb(Publication publication) {
        String surroundings =
                settings(publication.context().name()) + " " + repo.settings().contexts();
        return Blurb.of(publication, surroundings, () -> edition(publication));
    }

    /** Scripts build one map after another into the same folder, so there each map removes only its own stale files. */
    private static String partOfMap(Edition edition, Format format) {
        String own = format == Format.PDF
                ? PdfBook.file(edition)
                : edition.publication().context().map();
        return format.id() + ":" + Address.encode(own);
    }

    private HtmlSite site(Edition edition, Sources own) {
        Stylesheet stylesheet = stylesheet(edition.settings(), Format.HTML);
        boolean sharing = !single
                && stylesheet.isOwn()
                && edition.site().together()
                && edition.site().contexts().size() > 1;
        return new HtmlSite(
                edition,
                stylesheet,
                new Theme(edition.settings(), own, edition::report),
                search,
                sharing ? shared : null);
    }

    /** As it stands in a site of web pages. */
    private Edition edition(Publication publication) {
        Context context = publication.context();
        return new Edition(
                publication, settings(context.name()), placeInSite(context, true, Format.HTML, false), false);
    }

    private SiteSurroundings placeInSite(Context context, boolean together, Format format, boolean hasPdf) {
        boolean isReviewed = settings(context.name()).isOn("review") && format == Format.HTML;
        return new SiteSurroundings(repo.settings().contexts(), together, hasPdf, isReviewed ? backpointers : null);
    }

    /** The empty name stands for the site as a whole. */
    private Stream<String> names() {
        return Stream.concat(Stream.of(""), repo.settings().contexts().stream().map(Context::name));
    }

    private PublishSettings settings(String context) {
        return settings.computeIfAbsent(
                context,
                name -> new PublishSettings(
                        repo.settings().sections("publish"),
                        name,
                        overrides,
                        repo.documents().sources()));
    }

    private Stylesheet stylesheet(PublishSettings own, Format format) {
        return own.file(format.id() + "-stylesheet")
                .map(path -> custom.computeIfAbsent(
                        path, unused -> Stylesheet.load(repo.documents().sources(), path)))
                .orElseGet(() -> builtIn.computeIfAbsent(format == Format.PDF ? PDF : HTML, Stylesheet::load));
    }
}
