package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.source.Element;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Pictures whose areas are links. */
final class ImageMaps {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d+)?");

    private ImageMaps() {}

    /** The picture with its areas, and the same links as a list for print, keyboards and small screens. */
    static Tag of(PageContent content, Element map) {
        Tag tag = content.open("imagemap", map)
                .set("name", "map-" + content.numbering().next("imagemap"));
        Tag list = new Tag("ul").set("class", "compact");
        for (Element child : content.parts(map)) {
            if (!child.is("ut-d/area")) {
                content.add(child, tag);
                continue;
            }
            Tag item = new Tag("li");
            LooseContent.phrases(child).stream()
                    .filter(part -> !part.is("ut-d/shape") && !part.is("ut-d/coords"))
                    .forEach(part -> content.add(part, item));
            String shape = child.first("ut-d/shape")
                    .map(found -> found.text().strip())
                    .filter(Set.of("rect", "circle", "poly")::contains)
                    .orElse("default");
            String coords = shape.equals("default")
                    ? ""
                    : child.first("ut-d/coords")
                            .map(found -> found.text().strip().replaceAll("[\\s,]+", ","))
                            .orElse("");
            item.first("xref")
                    .filter(link -> link.has("href"))
                    .ifPresent(link -> tag.child("area")
                            .set("shape", shape)
                            .set("coords", coords)
                            .set("href", link.get("href"))
                            .set("scope", link.get("scope"))
                            .set("alt", TagText.line(link)));
            if (!item.children().isEmpty()) {
                list.add(item);
            }
        }
        double zoom = zoom(content, map, tag);
        tag.tags("area").forEach(area -> area.set("coords", zoomed(area.get("coords"), zoom)));
        return DisplayAttributes.apply(content, map, list.children().isEmpty() ? tag : tag.add(list));
    }

    /** How many pixels of the page one pixel of the map's picture takes. */
    private static double zoom(PageContent content, Element map, Tag tag) {
        Optional<Tag> image = tag.first("image");
        Optional<Element> source = map.first("topic/image");
        if (image.isEmpty() || source.isEmpty() || content.edition().isPrint()) {
            return 1;
        }
        // Areas are in pixels, so the picture cannot follow the width of the window.
        image.get().unset("scalefit");
        double width = Lengths.points(image.get().get("width"));
        double height = Lengths.points(image.get().get("height"));
        if (width + height == 0) {
            return 1;
        }
        return Media.ownSize(content.edition(), source.get())
                .map(own -> width > 0
                        ? width / Lengths.points(own.get("width"))
                        : height / Lengths.points(own.get("height")))
                .orElse(1.0);
    }

    private static String zoomed(String coordinates, double zoom) {
        return zoom == 1
                ? coordinates
                : NUMBER.matcher(coordinates)
                        .replaceAll(number -> Long.toString(Math.round(Double.parseDouble(number.group()) * zoom)));
    }
}
