package dev.inlay.publish.pdf;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.FontFace;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.pdf.font.Fonts;
import dev.inlay.publish.pdf.fop.Formatter;
import dev.inlay.publish.pdf.fop.PdfResources;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.Media;
import dev.inlay.publish.prepare.Metadata;
import dev.inlay.publish.settings.PageSize;
import dev.inlay.publish.settings.Palette;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.structure.Imprint;
import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Address;
import dev.inlay.source.PlainText;
import dev.inlay.source.Sources;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Writes one context as a PDF, unless nothing that it is made from has changed. */
public final class PdfBook {
    private final Edition edition;
    private final Stylesheet stylesheet;

    private final MediaFiles files;
    private final PageSize size;

    /** @param own the working tree, which holds the logo and fonts */
    public PdfBook(Edition edition, Stylesheet stylesheet, Sources own) {
        this.edition = edition;
        this.stylesheet = stylesheet;

        this.files = new MediaFiles(own, false, edition::report);
        this.size = PageSize.of(edition.settings().get("page-size")).orElseThrow();
    }

    /** The PDF's name: the map's, unless the command line gives another. */
    public static String file(Edition edition) {
        String name = edition.settings().get(PublishSettings.PDF_NAME);
        return name.isEmpty() ? Addresses.pdfFile(edition.publication().context()) : name + ".pdf";
    }

    /**
     * Writes the PDF.
     *
     * @param committed the time of the last commit, which dates the book unless the settings do
     */
    public void write(Output out, Supplier<List<FontFace>> installed, Supplier<Optional<Instant>> committed) {
        Publication publication = edition.publication();
        Location map = Location.of(publication.context().map());
        Tag book = front();
        BookLists.add(edition, new Book(edition), book);
        PageReferences.tie(edition, book);
        FoShapes.reshape(book, book, false, "ltr");
        Fonts fonts = new Fonts(edition.settings(), files, installed, edition::report);
        new Fitting(size, fonts).fit(book, edition.language());
        Glyphs glyphs = new Glyphs(fonts, map);
        glyphs.assign(book, edition.language(), false);
        glyphs.report(edition::report);

        Tag configuration = Formatter.configuration(fonts, glyphs.needsShaping());
        Instant time = edition.settings().timestamp().or(committed).orElse(null);
        Fingerprint input = configuration.addTo(stylesheet.fingerprint(book)).add(String.valueOf(time));
        Set<String> pictures = new TreeSet<>();
        Set<String> linked = new TreeSet<>();
        book.walk(tag -> {
            if (tag.is("image")) {
                pictures.add(Address.decode(tag.get("src").substring(MediaFiles.SCHEME.length())));
            } else if (tag.is("xref") && tag.has("href") && tag.get("scope").equals("file")) {
                linked.add(Address.decode(tag.get("href").split("#", 2)[0]));
            }
        });
        pictures.forEach(path -> input.add((edition.assets().exists(path) ? edition.assets() : files).read(path)));
        linked.forEach(path ->
                edition.assets().copy(path, requireNonNull(publication.assets().get(path)), out));
        String file = file(edition);
        if (linked.contains(file)) {
            edition.report(PublishRule.ADDRESS_CLASH, map, "a linked file has the name of this map's PDF, " + file);
        }
        if (!out.keep(file, input)) {
            // A PDF whose layout gave messages is not cached, so that the next build gives them again.
            Collection<Message> said = new ConcurrentLinkedQueue<>();
            new Formatter(map, said::add)
                    .format(
                            book,
                            stylesheet,
                            configuration,
                            new PdfResources(fonts.faces(), List.of(edition.assets(), files)),
                            time,
                            glyphs.needsShaping())
                    .ifPresent(pdf -> out.write(file, said.isEmpty() ? input : new Fingerprint(), pdf));
            said.forEach(edition::report);
        }
    }

    /** The book with its page settings and cover. */
    private Tag front() {
        PublishSettings settings = edition.settings();
        Imprint imprint = new Imprint(edition);
        Palette palette = Palette.of(settings);
        Tag book = new Tag("book")
                .set("title", edition.title())
                .set("author", imprint.author())
                .set("lang", edition.language())
                .set("dir", Labels.direction(edition.language()));
        book.set("width", Lengths.number(size.width()))
                .set("height", Lengths.number(size.height()))
                .set("margin", Lengths.number(size.margin()))
                .set("brand", palette.brand())
                .set("accent", palette.onLight());
        Metadata.attachOfMap(edition, book);
        book.child("header").add(settings.get("header"));
        book.child("footer")
                .add(
                        settings.get("footer").isEmpty()
                                ? PlainText.shorten(edition.title(), 80)
                                : settings.get("footer"));
        Tag cover = book.child("cover");
        settings.file("logo")
                .ifPresent(path -> Media.printed(
                                files,
                                path,
                                new Tag("image").set("height", "40pt").set("alt", edition.title()))
                        .ifPresentOrElse(
                                logo -> cover.child("logo").add(logo),
                                () -> edition.report(
                                        PublishRule.UNREADABLE_PICTURE,
                                        settings.location("logo"),
                                        path + " cannot be drawn in a PDF")));
        line(cover, "library", imprint.library());
        line(cover, "name", edition.title());
        imprint.subtitles().forEach(subtitle -> line(cover, "subtitle", subtitle));
        line(cover, "summary", imprint.summary());
        imprint.details().forEach(detail -> line(cover, "detail", detail));
        line(cover, "detail", imprint.copyright());
        return book;
    }

    private static void line(Tag cover, String name, String text) {
        if (!text.isEmpty()) {
            cover.child(name).add(text);
        }
    }
}
