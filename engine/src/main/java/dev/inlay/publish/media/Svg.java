package dev.inlay.publish.media;

import dev.inlay.message.Message;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Keeps of a drawing only what draws: elements on a list, no handlers, and no address that would be loaded. */
public final class Svg {
    public static final String NAMESPACE = "http://www.w3.org/2000/svg";
    static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Set<String> DRAWN = Set.of(
            "svg g defs desc title symbol use image switch style path rect circle ellipse line polyline polygon text tspan textPath tref a marker linearGradient radialGradient stop pattern clipPath mask filter view animateTransform animateMotion mpath"
                    .split(" "));
    private static final Set<String> ACTIVE = Set.of("script", "handler", "listener", "foreignObject", "iframe");
    private static final Pattern DATA = Pattern.compile(
            "\\s*data:(image/(png|jpe?g|gif)|(application|font)/[\\w-]*(font|woff|ttf|otf)[\\w-]*);(charset=[\\w-]+;)?base64,");
    private static final Pattern LOADS =
            Pattern.compile("(?i)@import|image-set|\\\\|<|url\\s*+\\(\\s*+[\"']?+(?!\\s*+#|" + DATA + ")");

    private final boolean trusted;
    private final Consumer<Message> messages;
    private final BiFunction<Element, String, Optional<String>> pictures;

    /** @param pictures gives a picture that an element refers to as a data address */
    Svg(boolean trusted, Consumer<Message> messages, BiFunction<Element, String, Optional<String>> pictures) {
        this.trusted = trusted;
        this.messages = messages;
        this.pictures = pictures;
    }

    public static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    public static boolean draws(String name) {
        return DRAWN.contains(name) || (name.matches("fe[A-Z]\\w+") && !name.equals("feImage"));
    }

    /** Whether CSS would load something, or hides what it says behind escapes. */
    public static boolean loads(String css) {
        return LOADS.matcher(css).find();
    }

    /** Whether an attribute of an element can neither run nor load anything. */
    public static boolean isInert(String element, String attribute, String value) {
        String name = local(attribute).toLowerCase(Locale.ROOT);
        if (name.equals("href")) {
            return element.equals("a")
                    ? !Urls.isScript(value)
                    : value.startsWith("#")
                            || (element.equals("image") && DATA.matcher(value).lookingAt());
        }
        return !name.startsWith("on")
                && !name.equals("base")
                && !name.equals("ping")
                && !(name.equals("attributename")
                        && !value.toLowerCase(Locale.ROOT).endsWith("transform"))
                && !loads(value);
    }

    Tag clean(Element element) {
        String name = local(element.name());
        Tag tag = new Tag(name, element.namespace());
        for (int i = 0; i < element.attributes().size(); i++) {
            String attribute = element.attributes().name(i);
            String value = element.attributes().value(i);
            boolean address = local(attribute).equals("href") && !attribute.startsWith("xmlns");
            if (attribute.contains(":") && !address && !attribute.equals("xml:space")) {
                continue;
            }
            if (address && name.equals("image")) {
                value = pictures.apply(element, value).orElse(value);
            }
            if (!trusted && !isInert(name, attribute, value)) {
                removed(element, attribute + "=\"" + PlainText.shorten(value, 40) + "\"");
            } else if (address) {
                tag.set("xmlns:xlink", XLINK).set("xlink:href", value);
            } else {
                tag.set(attribute, value);
            }
        }
        if (name.equals("style")) {
            if (!trusted && loads(element.text())) {
                removed(element, "a <style> that loads a file");
                return tag;
            }
            return tag.add(element.text());
        }
        for (Node child : element.children()) {
            if (child instanceof Element inner) {
                add(inner, element, tag);
            } else {
                tag.add(child.text());
            }
        }
        return tag;
    }

    private void add(Element child, Element parent, Tag out) {
        String name = local(child.name());
        boolean svg = child.namespace().equals(NAMESPACE);
        // Within title and desc a browser reads markup as HTML.
        boolean label = out.name().equals("title") || out.name().equals("desc");
        if ((trusted && (svg || child.namespace().endsWith("xhtml"))) || (svg && !label && draws(name))) {
            // Batik stops at a picture or a clone that has no address.
            Tag tag = clean(child);
            if (tag.has("xlink:href") || !(name.equals("image") || name.equals("use") || name.equals("tref"))) {
                out.add(tag);
            }
        } else if (ACTIVE.contains(name)
                && !(name.equals("foreignObject") && local(parent.name()).equals("switch"))) {
            removed(child, "<" + name + ">");
        }
    }

    private void removed(Element element, String what) {
        messages.accept(Message.of(
                PublishRule.SCRIPT_REMOVED,
                element.location(),
                what + " could run a script or load a file, so it is left out of the drawing"));
    }
}
