package dev.inlay.validate;

import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.Collection;
import java.util.List;

/** How messages list names. */
final class Phrasing {
    private static final int MOST_NAMES = 8;

    private Phrasing() {}

    static String tag(Element element) {
        return "<" + element.name() + ">";
    }

    /** As in "&lt;ol&gt; or &lt;ul&gt;". A long list is cut. */
    static String anyTag(Collection<String> names) {
        List<String> tags =
                names.stream().limit(MOST_NAMES).map(name -> "<" + name + ">").toList();
        if (names.size() > MOST_NAMES) {
            return String.join(", ", tags) + " or one of " + (names.size() - MOST_NAMES) + " more";
        }
        int last = tags.size() - 1;
        return last < 1 ? String.join("", tags) : String.join(", ", tags.subList(0, last)) + " or " + tags.get(last);
    }

    /** A user's value, on one line and of a bounded length. */
    static String quoted(String value) {
        return "'" + PlainText.brief(value, 60) + "'";
    }
}
