package dev.inlay.validate;

import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.Set;
import java.util.regex.Pattern;

/** What DITA 2.0 and Lightweight DITA add. There is no table of their grammar, so their order of elements is not checked. */
final class Dita2 {
    private static final Pattern IDENTIFIER = Pattern.compile("(?i)DITA 2\\.|:2\\.[0x]|LIGHTWEIGHT|XDITA|\\blw-");
    private static final Pattern EARLIER = Pattern.compile("DITA 1\\.|:1\\.[0-3x]");

    private static final Set<String> ATTRIBUTES = Set.copyOf(Tokens.of(
            "specializations title-role impose-role subjectrefs parse encoding colspan rowspan appid-role usage"
                    + " autoplay controls loop muted kind srclang poster posterkeyref add-outputclass"));

    /** Their parents are the same in every version. */
    private static final Set<String> BOUND =
            Set.copyOf(Tokens.of("li sli dlentry dt dd tgroup thead tbody row entry strow stentry cmd"));

    private Dita2() {}

    /** By its DOCTYPE or version; where those name none, by anything in it that only 2.0 has. */
    static boolean isVersionOf(Document document, Element root) {
        String identifier = document.doctype().identifier();
        String version = root.attribute("ditaarch:DITAArchVersion", "");
        if (IDENTIFIER.matcher(identifier).find() || version.startsWith("2")) {
            return true;
        }
        boolean isEarlier = EARLIER.matcher(identifier).find() || version.startsWith("1");
        return !isEarlier && !root.find(Dita2::isNew).isEmpty();
    }

    private static boolean isNew(Element element) {
        boolean isStandard = Vocabulary.find(element.name(), false) != null;
        if (isStandard
                && !StandardGrammar.has(element.name())
                && !element.type().base().isEmpty()) {
            return true;
        }
        return element.has("specializations")
                || element.has("impose-role")
                || element.has("subjectrefs")
                || (element.is("topic/stentry") && (element.has("colspan") || element.has("rowspan")));
    }

    /** Whether some element may have it. Version 2.0 gives many older attributes to more elements. */
    static boolean hasAttribute(String name) {
        return ATTRIBUTES.contains(name) || StandardGrammar.hasAttribute(name);
    }

    static boolean keepsItsParents(String element) {
        return BOUND.contains(element);
    }
}
