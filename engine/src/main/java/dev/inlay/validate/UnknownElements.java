package dev.inlay.validate;

import dev.inlay.message.NearMiss;
import dev.inlay.source.Attributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Element;
import dev.inlay.source.Vocabulary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports the elements of one document that no grammar knows, and finds the one that each was meant to be. */
final class UnknownElements {
    private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";

    /** Their text is kept from readers, or set apart as a warning is. */
    private static final List<String> HIDING =
            List.of("topic/draft-comment", "topic/required-cleanup", "topic/data", "topic/prolog", "topic/indexterm");

    /** A key takes its text from these, and a heading its title. */
    private static final List<String> KEY_TEXT = List.of(
            "map/topicmeta", "topic/keywords", "topic/keyword", "topic/navtitle", "map/linktext", "map/keytext");

    /** Any name this short is one letter from some other, so its attributes must bear the guess out. */
    private static final int SHORT_NAME = 3;

    /** What writers type from HTML, by the name that DITA has. */
    private static final Map<String, String> HABITS = Map.of(
            "a",
            "xref",
            "img",
            "image",
            "span",
            "ph",
            "code",
            "codeph",
            "tr",
            "row",
            "td",
            "entry",
            "th",
            "entry",
            "blockquote",
            "lq",
            "figure",
            "fig",
            "para",
            "p");

    private final Grammar grammar;
    private final List<Slip> slips;
    private final Set<String> reported = new HashSet<>();
    private final Map<String, Optional<String>> meantNames = new HashMap<>();

    UnknownElements(Grammar grammar, List<Slip> slips) {
        this.grammar = grammar;
        this.slips = slips;
    }

    boolean isUnknown(Element element) {
        return element.type().base().isEmpty() && grammar.typeOf(element) == null;
    }

    /** Reports an element, and gives it under the name that was meant, if that is plain. */
    Optional<Element> report(Element element, Element parent, @Nullable ElementType parentType) {
        if (element.namespace().equals(XINCLUDE)) {
            slips.add(Slip.of(
                    ValidateRule.IGNORED_ELEMENT,
                    element,
                    Phrasing.tag(element) + " is not followed",
                    "Inlay does not process XInclude. Use a conref."));
            return Optional.empty();
        }
        Optional<Element> meant = meantNames
                .computeIfAbsent(parent.name() + " " + element.name(), key -> nearest(element, parentType))
                .map(name -> renamed(element, name))
                .filter(right -> element.name().length() > SHORT_NAME || hasRequiredAttributes(right));
        Slip.Fix fix =
                meant.map(right -> Slip.Fix.ofElement(element, right.name())).orElse(null);
        String text = Phrasing.tag(element) + " is no element that Inlay knows";
        String stake = stake(element, meant.orElse(element));
        if (!stake.isEmpty()) {
            slips.add(Slip.of(ValidateRule.IGNORED_ELEMENT, element, text, stake + " " + remedy(), fix));
        } else if (reported.add(element.name()) || meant.isPresent()) {
            slips.add(Slip.of(ValidateRule.UNKNOWN_ELEMENT, element, text, remedy(), fix));
        }
        return meant.filter(right -> NearMiss.isSlip(element.name(), right.name()) && fitsIn(parentType, right));
    }

    private boolean hasRequiredAttributes(Element meant) {
        ElementType type = grammar.typeOf(meant);
        return type == null || type.required().stream().allMatch(meant::has);
    }

    private boolean fitsIn(@Nullable ElementType parent, Element child) {
        return parent == null
                || parent.models().stream().allMatch(model -> model.mentions(grammar.namesOf(child, parent)));
    }

    private String remedy() {
        return grammar.isDitaval() ? "Mend its name." : ValidateRule.UNKNOWN_ELEMENT.remedy();
    }

    /** The same name in lower case, or DITA's for one of HTML's; else the nearest that may stand there, else of all. */
    private Optional<String> nearest(Element element, @Nullable ElementType parentType) {
        String folded = element.name().toLowerCase(Locale.ROOT);
        String plain = HABITS.getOrDefault(folded, folded);
        if (!grammar.isDitaval() && Vocabulary.find(plain, grammar.isMap()) != null) {
            return Optional.of(plain);
        }
        if (folded.length() == 1 || folded.matches("br|hr|h\\d")) {
            return Optional.empty();
        }
        Optional<String> here =
                NearMiss.nearest(element.name(), parentType == null ? List.of() : grammar.children(parentType));
        return grammar.isDitaval()
                ? here
                : here.or(() -> NearMiss.nearest(element.name(), Vocabulary.names(grammar.isMap()))
                        .filter(name -> NearMiss.isSlip(element.name(), name)));
    }

    private Element renamed(Element element, String name) {
        Vocabulary.Declaration standard = grammar.isDitaval() ? null : Vocabulary.find(name, grammar.isMap());
        if (standard == null) {
            return new Element(name, "", DitaClass.NONE, element.attributes(), element.children(), element.origin());
        }
        Attributes attributes = standard.defaults();
        for (int i = 0; i < element.attributes().size(); i++) {
            attributes = attributes.with(
                    element.attributes().name(i), element.attributes().value(i));
        }
        return new Element(name, "", standard.type(), attributes, element.children(), element.origin());
    }

    /** What readers lose, or get by mistake, because the element is unknown; empty if only its look is lost. */
    private String stake(Element element, Element meant) {
        boolean isPlain = NearMiss.isSlip(element.name(), meant.name());
        if (grammar.isDitaval()) {
            return element.has("action") ? "As it is, the rule is not applied." : "";
        }
        if (!element.namespace().isEmpty()) {
            return "";
        }
        if (grammar.isMap()
                && (refers(element)
                        || !element.find(inner -> inner.is("map/topicref")).isEmpty())) {
            return "As it is, what it refers to or holds is left out.";
        }
        if (grammar.isMap()) {
            return isPlain && KEY_TEXT.stream().anyMatch(meant::is) ? "As it is, its text is left out." : "";
        }
        if (isPlain && HIDING.stream().anyMatch(meant::is)) {
            return "As it is, its text is published.";
        }
        if (isPlain
                && meant.is("topic/note")
                && !meant.attribute("type", "note").equals("note")) {
            return "As it is, readers are not told its type.";
        }
        return refers(element) && element.text().isBlank() ? "As it is, what it refers to is left out." : "";
    }

    private static boolean refers(Element element) {
        return element.has("href") || element.has("src") || element.has("keyref") || element.has("keys");
    }
}
