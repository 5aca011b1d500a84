package dev.inlay.publish.prepare;

import dev.inlay.message.Location;
import dev.inlay.publish.media.Bitmap;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.media.Urls;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pictures, sound and video. Nothing is loaded from another site: what lies there becomes a link. */
public final class Media {
    private static final Set<String> VIDEO = Set.of("mp4", "webm", "ogv", "mov", "m4v");
    private static final Set<String> AUDIO = Set.of("mp3", "ogg", "oga", "wav", "m4a", "flac");
    private static final Set<String> PICTURES =
            Set.of("png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "bmp", "tif", "tiff");

    private static final Set<String> PLAYER_PARTS =
            Set.of("topic/video-poster", "topic/media-source", "topic/media-track");

    private Media() {}

    static @Nullable Tag image(PageContent content, Element image) {
        if (content.isQuote()) {
            return null;
        }
        Optional<Element> alt = image.first("topic/alt");
        return LooseContent.after(
                content,
                shown(content, image),
                image,
                part -> alt.equals(Optional.of(part)) || part.is("topic/longdescref"));
    }

    private static Tag shown(PageContent content, Element image) {
        Edition edition = content.edition();
        String href = image.attribute("href", "");
        Tag tag = content.open("image", image)
                .set("alt", image.first("topic/alt").map(content::quote).orElse(image.attribute("alt", "")));
        tag.set("width", Lengths.css(image.attribute("width"))).set("height", Lengths.css(image.attribute("height")));
        if (!tag.has("width") && !tag.has("height") && Lengths.count(image.attribute("scale"), 0) > 0) {
            tag.set("scale", Lengths.count(image.attribute("scale"), 0));
        }
        tag.set(
                "scalefit",
                image.attribute("scalefit", "").equals("yes")
                        && !tag.has("width")
                        && !tag.has("height")
                        && !tag.has("scale"));
        if (image.attribute("placement", "").equals("break")) {
            String align = image.attribute("align", "");
            tag.set("placement", "break")
                    .addClass("break")
                    .set("align", align.equals("center") || align.equals("right") ? align : "")
                    .addClass(tag.get("align"));
        }
        if (MediaFiles.isData(href)) {
            return embedded(edition, href, tag, image.location());
        }
        if (Address.isExternal(href) || href.startsWith("//")) {
            if (edition.trusts()) {
                return tag.set("src", Urls.clean(href));
            }
            if (!Urls.isScript(href)) {
                edition.report(
                        PublishRule.REMOTE_PICTURE,
                        image.location(),
                        PlainText.shorten(href, 100) + " lies on another site, so it is published as a link");
            }
            return remote(content, image, href, tag.get("alt")).set("id", tag.get("id"));
        }
        Tag shown = picture(content, Address.decode(href.split("#", 2)[0]), tag, image.location());
        Optional<Element> longer = image.first("topic/longdescref").filter(link -> link.has("href"));
        return longer.isEmpty()
                ? shown
                : new Tag("ph")
                        .add(shown)
                        .add(" ")
                        .add(LinkElements.to(
                                content,
                                longer.get(),
                                new Tag("xref").add(content.words().get("description"))));
    }

    /** Completes a tag with the asset at an output path, or gives what stands in for it. */
    static Tag picture(PageContent content, String path, Tag tag, Location location) {
        Edition edition = content.edition();
        String source = edition.inputs().asset(path).orElse(null);
        if (source == null) {
            return gap(tag, path);
        }
        if (Set.of("mml", "mathml").contains(Address.extension(path))) {
            Tag formula = new Tag("ph").set("id", tag.get("id"));
            edition.assets().xml(source).ifPresent(math -> Foreign.draw(content, math, formula));
            return formula.children().isEmpty() ? unreadable(edition, source, tag, location) : formula;
        }
        if (edition.isPrint()) {
            return printed(edition.assets(), source, tag).orElseGet(() -> unreadable(edition, source, tag, location));
        }
        if (MediaFiles.needsConverting(path) && edition.assets().bitmap(source).isEmpty()) {
            return unreadable(edition, source, tag, location);
        }
        tag.set("src", content.href(Address.encode(MediaFiles.needsConverting(path) ? path + ".png" : path)));
        return scaled(edition, source, tag);
    }

    /** A bitmap's scale as a width. A drawing keeps its scale, which the page zooms by. */
    private static Tag scaled(Edition edition, String source, Tag tag) {
        if (tag.has("scale")) {
            edition.assets()
                    .bitmap(source)
                    .ifPresent(bitmap -> tag.set(
                                    "width", bitmap.width() * Lengths.count(tag.get("scale"), 100) / 100 + "px")
                            .unset("scale"));
        }
        return tag;
    }

    /** A picture that its address holds. It is drawn and scaled like a file. */
    private static Tag embedded(Edition edition, String href, Tag tag, Location location) {
        Optional<String> source = edition.assets().decode(href);
        Optional<Tag> shown = source.flatMap(found -> edition.isPrint()
                ? printed(edition.assets(), found, tag)
                : edition.assets().dataAddress(found).map(address -> scaled(edition, found, tag.set("src", address))));
        return shown.orElseGet(() -> unreadable(edition, "the picture in this address", tag, location));
    }

    /** A tag with the width and height, in points, that a picture has of itself. */
    static Optional<Tag> ownSize(Edition edition, Element image) {
        String href = image.attribute("href", "");
        Optional<String> source = MediaFiles.isData(href)
                ? edition.assets().decode(href)
                : edition.inputs().asset(Address.decode(href.split("#", 2)[0]));
        return source.flatMap(found -> printed(edition.assets(), found, new Tag("image")));
    }

    /** A picture or drawing for a PDF, with its size in points. */
    public static Optional<Tag> printed(MediaFiles assets, String source, Tag tag) {
        Optional<Bitmap> bitmap = assets.bitmap(source);
        if (bitmap.isPresent()) {
            return Optional.of(size(
                    tag.set("src", MediaFiles.SCHEME + Address.encode(source)),
                    bitmap.get().width() * 0.75,
                    bitmap.get().height() * 0.75));
        }
        Tag drawing = new Tag("drawing");
        drawing.attributes().addAll(tag.attributes());
        return assets.drawing(source).map(svg -> sized(svg, drawing));
    }

    /** Puts SVG in a drawing, with the size that it asks for. */
    static Tag sized(Tag svg, Tag drawing) {
        String[] box = svg.get("viewBox").strip().split("[\\s,]+", -1);
        double boxWidth = box.length == 4 && Lengths.points(box[2]) > 0 ? Lengths.points(box[2]) : 225;
        double boxHeight = box.length == 4 && Lengths.points(box[3]) > 0 ? Lengths.points(box[3]) : 112.5;
        double width = Lengths.points(svg.get("width"));
        double height = Lengths.points(svg.get("height"));
        if (width == 0) {
            width = height > 0 ? height * boxWidth / boxHeight : boxWidth;
        }
        height = height > 0 ? height : width * boxHeight / boxWidth;
        svg.set("width", Lengths.number(width / 0.75)).set("height", Lengths.number(height / 0.75));
        svg.set("viewBox", box.length == 4 ? null : "0 0 " + svg.get("width") + " " + svg.get("height"));
        return size(
                drawing.set("alt", drawing.has("alt") ? null : TagText.line(svg))
                        .add(svg),
                width,
                height);
    }

    private static Tag size(Tag tag, double width, double height) {
        double wide = Lengths.points(tag.get("width")) / width;
        double tall = Lengths.points(tag.get("height")) / height;
        double scale = Lengths.count(tag.get("scale"), 100) / 100.0;
        if (wide > 0 && tall > 0) {
            scale = Math.min(wide, tall);
        } else if (wide > 0 || tall > 0) {
            scale = Math.max(wide, tall);
        }
        return tag.set("width", Lengths.number(width * scale) + "pt")
                .set("height", Lengths.number(height * scale) + "pt");
    }

    private static Tag unreadable(Edition edition, String source, Tag tag, Location location) {
        if (edition.assets().isStandIn(source)) {
            return gap(tag, source);
        }
        edition.report(
                PublishRule.UNREADABLE_PICTURE,
                location,
                source + " is damaged, too large, or in a format that cannot be drawn in "
                        + (edition.isPrint() ? "a PDF" : "a browser"));
        return gap(tag, source);
    }

    private static Tag gap(Tag image, String path) {
        return new Tag("gap")
                .set("id", image.get("id"))
                .set("class", "inlay-gap")
                .add(image.has("alt") ? image.get("alt") : path.substring(path.lastIndexOf('/') + 1));
    }

    private static Tag remote(PageContent content, Element element, String href, String text) {
        return LinkElements.to(
                content,
                element.with("href", href).with("scope", "external"),
                new Tag("xref").set("class", "xref media-link").add(text));
    }

    static Tag object(PageContent content, Element object) {
        Edition edition = content.edition();
        String href = Stream.concat(
                        Stream.of(object.attribute("data", ""), object.attribute("href", "")),
                        object.elements().stream().map(Media::source))
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse("");
        String path = Address.decode(href);
        String extension = Address.extension(path);
        boolean local = edition.inputs().asset(path).isPresent();
        String kind = player(object, extension);
        Tag tag = content.open("div", object);
        boolean plays = !edition.isPrint()
                && !href.isEmpty()
                && ((local && !kind.equals("iframe")) || (edition.trusts() && (local || Address.isExternal(href))));
        if (local && PICTURES.contains(extension)) {
            tag.add(picture(content, path, new Tag("image"), object.location()));
        } else if (plays) {
            Tag media = tag.child("media")
                    .set("kind", kind)
                    .set("src", local ? content.href(href) : Urls.clean(href))
                    .set("title", object.first("topic/desc").map(content::quote).orElse(path));
            object.first("topic/video-poster").ifPresent(poster -> media.set("poster", asset(content, poster)));
            object.elements("topic/media-track").stream()
                    .filter(track -> !asset(content, track).isEmpty())
                    .forEach(track -> media.child("track")
                            .set("src", asset(content, track))
                            .set("kind", track.attribute("kind"))
                            .set("srclang", track.attribute("srclang"))
                            .set("label", track.text().strip()));
        } else if (!href.isEmpty()) {
            tag.add(
                    Address.isExternal(href)
                            ? remote(content, object, href, "")
                            : LinkElements.to(content, object.with("href", href), new Tag("xref")));
        }
        for (Element child : content.parts(object)) {
            boolean standsIn = child.is("topic/fallback") || child.is("topic/foreign");
            if (child.is("topic/desc") || (standsIn && !plays)) {
                tag.add(content.fill(content.open("desc", child), child));
            } else if (!standsIn && !PLAYER_PARTS.contains(child.type().base())) {
                content.add(child, tag);
            }
        }
        return tag;
    }

    /** The HTML element that plays an object. */
    private static String player(Element object, String extension) {
        if (object.is("topic/video") || VIDEO.contains(extension)) {
            return "video";
        }
        return object.is("topic/audio") || AUDIO.contains(extension) ? "audio" : "iframe";
    }

    private static String source(Element child) {
        if (child.is("topic/media-source")) {
            return child.attribute("href", "");
        }
        boolean names =
                child.is("topic/param") && Set.of("src", "source", "movie").contains(child.attribute("name", ""));
        return names ? child.attribute("value", "") : "";
    }

    private static String asset(PageContent content, Element element) {
        String href = element.attribute("href", "");
        return content.edition().inputs().asset(Address.decode(href)).isPresent() ? content.href(href) : "";
    }
}
