package dev.inlay.publish;

import dev.inlay.config.Context;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Element;

/** Where things are published, as DITA-OT's html5 has it. Addresses are URI-encoded and relative to a context's folder. */
public final class Addresses {
    /** The folder of Inlay's own files. */
    public static final String OWN = "_inlay/";

    private Addresses() {}

    public static String page(Page page) {
        return page(page.path());
    }

    /** The address for a {@link Page#path()}. */
    public static String page(String path) {
        return Address.encode(file(path));
    }

    /** The page, with an anchor unless the target is the topic that opens it. */
    public static String of(Target target) {
        String anchor = anchor(target);
        return page(target.page()) + (anchor.isEmpty() || opens(target) ? "" : "#" + Address.encode(anchor));
    }

    public static String pdf(Context context) {
        return Address.encode(pdfFile(context));
    }

    public static String pdfFile(Context context) {
        return Address.stem(context.map().substring(context.map().lastIndexOf('/') + 1)) + ".pdf";
    }

    /** The output file of a {@link Page#path()}. */
    public static String file(String path) {
        return Address.stem(path) + ".html";
    }

    public static String anchor(Target target) {
        String topic = target.topic().attribute("id", "");
        String element = target.element().attribute("id");
        return element == null || target.element().equals(target.topic()) ? topic : anchor(topic, element);
    }

    public static String anchor(String topic, String element) {
        return topic + "__" + element;
    }

    /** The topic that opens a page: its root, or the first topic in a {@code <dita>}. */
    public static Element opening(Element root) {
        return root.is("topic/topic") ? root : root.first("topic/topic").orElse(root);
    }

    /** Whether a link to the target needs no anchor. */
    public static boolean opens(Target target) {
        Element root = target.page().root();
        return target.element().equals(root) || target.element().equals(opening(root));
    }

    /** The way from one address to another, both relative to the same folder. */
    public static String relative(String from, String to) {
        int shared = 0;
        for (int i = 0; i < from.length() && i < to.length() && from.charAt(i) == to.charAt(i); i++) {
            shared = from.charAt(i) == '/' ? i + 1 : shared;
        }
        String rest = to.substring(shared);
        if (to.startsWith(from) && to.startsWith("#", from.length())) {
            return to.substring(from.length());
        }
        String up = up(from.substring(shared));
        int colon = rest.indexOf(':');
        return up.isEmpty() && colon >= 0 && rest.lastIndexOf('/', colon) < 0 ? "./" + rest : up + rest;
    }

    /** The way from an address to the top of its context. */
    public static String up(String from) {
        String up = "";
        for (int slash = from.indexOf('/'); slash >= 0; slash = from.indexOf('/', slash + 1)) {
            up = up.concat("../");
        }
        return up;
    }
}
