package dev.inlay.validate;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.NearMiss;
import dev.inlay.source.Address;
import dev.inlay.source.Attributes;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Doctype;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Checks the names and values of the attributes in one document, and that the required ones are there. */
final class AttributeCheck {
    /** Without one of these, or a condition, content is lost or published by mistake. */
    private static final Set<String> DECISIVE = Set.copyOf(
            Tokens.of(
                    "conref conkeyref conrefend conaction keyref href keys keyscope processing-role print data datakeyref att val action"));

    /** What writers type from habit, by the name that DITA has. */
    private static final Map<String, String> HABITS = Map.of(
            "src",
            "href",
            "url",
            "href",
            "link",
            "href",
            "file",
            "href",
            "value",
            "val",
            "values",
            "val",
            "attribute",
            "att");

    /** The values in common use of attributes that the grammar leaves open. */
    private static final List<String> FORMATS =
            List.of("dita", "ditamap", "ditaval", "markdown", "mdita", "hdita", "xdita", "mditamap", "xditamap");

    private static final List<String> CHUNKS = Tokens.of(
            "to-content to-navigation by-topic by-document select-topic select-branch select-document combine split");

    private final Grammar grammar;
    private final boolean isDita2;
    private final List<Slip> slips;

    AttributeCheck(Grammar grammar, boolean isDita2, List<Slip> slips) {
        this.grammar = grammar;
        this.isDita2 = isDita2;
        this.slips = slips;
    }

    /**
     * Checks an element's attributes.
     *
     * @param isShell whether the element stands in one that a conref replaces
     * @return whether a conref replaces the element, or would if it were spelt right
     */
    boolean check(Element element, ElementType type, boolean isShell) {
        Attributes attributes = element.attributes();
        List<String> meant = List.of();
        for (int i = 0; i < attributes.size(); i++) {
            String name = attributes.name(i);
            Doctype.Attribute declared = type.attributes().get(name);
            if (declared != null) {
                checkValue(element, name, attributes.value(i), declared.values(), isShell);
            } else if (!isTolerated(name)) {
                meant = Stream.concat(meant.stream(), unknown(element, type, name).stream())
                        .toList();
            }
        }
        boolean pulls = element.has("conref")
                || element.has("conkeyref")
                || meant.contains("conref")
                || meant.contains("conkeyref");
        for (int i = 0; i < type.required().size() && !isShell && !pulls; i++) {
            String name = type.required().get(i);
            if (!element.has(name) && !meant.contains(name) && !(isDita2 && name.equals("cols"))) {
                missing(element, type, name);
            }
        }
        return pulls;
    }

    /** An attribute in a namespace is another tool's. */
    private boolean isTolerated(String name) {
        return (name.contains(":") && !name.startsWith("xml:"))
                || name.equals("xml:space")
                || (grammar.isDitaval() ? name.endsWith("outputclass") : isDita2 && Dita2.hasAttribute(name))
                || grammar.globalAttributes().contains(name);
    }

    private void missing(Element element, ElementType type, String name) {
        List<String> values = requireNonNull(type.attributes().get(name)).values();
        slips.add(Slip.of(
                ValidateRule.MISSING_ATTRIBUTE,
                element,
                Phrasing.tag(element) + " lacks the attribute '" + name + "'",
                values.isEmpty()
                        ? "Add " + name + "=\"...\"."
                        : "Add it, with one of: " + String.join(", ", values) + "."));
    }

    /** Reports an attribute that the element cannot have, and gives the one that was meant. */
    private Optional<String> unknown(Element element, ElementType type, String name) {
        Set<String> known = new TreeSet<>(type.attributes().keySet());
        if (!grammar.isDitaval()) {
            // Inlay filters and reuses any element, also one that the grammar gives no such attribute.
            known.addAll(ConditionalAttributes.STANDARD);
            known.addAll(grammar.globalAttributes());
        }
        boolean isStandard = !grammar.isDitaval() && StandardGrammar.hasAttribute(name);
        Optional<String> habit =
                Optional.ofNullable(HABITS.get(name)).filter(known::contains).filter(right -> !element.has(right));
        Optional<String> meant = habit.or(() -> isStandard ? Optional.empty() : NearMiss.nearest(name, known));
        Slip.Fix fix = meant.map(right -> Slip.Fix.ofAttribute(name, right)).orElse(null);
        String text = Phrasing.tag(element) + " has no attribute '" + name + "'";
        boolean isPlain = habit.isPresent()
                || meant.filter(right -> NearMiss.isSlip(name, right)).isPresent();
        if (isPlain && isDecisive(element, meant.orElseThrow())) {
            slips.add(Slip.of(
                            ValidateRule.MISSPELT_ATTRIBUTE,
                            element,
                            text,
                            ValidateRule.MISSPELT_ATTRIBUTE.remedy(),
                            fix)
                    .about(name));
        } else if (grammar.isDitaval() && element.name().equals("prop") && !element.has("val") && !isPlain) {
            slips.add(Slip.of(
                            ValidateRule.MISSPELT_ATTRIBUTE,
                            element,
                            text,
                            "Without val=\"...\", the rule holds for every value.",
                            fix)
                    .about(name));
        } else if (isPlain || isStandard || grammar.doctype().kind() != Doctype.Kind.INCOMPLETE) {
            slips.add(Slip.of(ValidateRule.UNKNOWN_ATTRIBUTE, element, text, remedy(name, isStandard), fix)
                    .about(name));
        }
        return meant;
    }

    private static String remedy(String name, boolean isStandard) {
        if (ConditionalAttributes.STANDARD.contains(name)) {
            return "Inlay filters by it all the same, but other tools may refuse the file. Put it on an element inside or around this one.";
        }
        return isStandard ? "Remove it, or use an element that has it." : ValidateRule.UNKNOWN_ATTRIBUTE.remedy();
    }

    private boolean isDecisive(Element element, String attribute) {
        return DECISIVE.contains(attribute)
                || ConditionalAttributes.STANDARD.contains(attribute)
                || grammar.globalAttributes().contains(attribute)
                || (attribute.equals("type") && element.is("topic/note"))
                || (attribute.equals("navtitle") && !element.has("href") && !element.has("keyref"));
    }

    private void checkValue(Element element, String name, String value, List<String> allowed, boolean isShell) {
        if (!allowed.isEmpty()) {
            if (!allowed.contains(value) && !allowed.contains(value.strip()) && !isDeferred(value)) {
                invalid(element, name, value.strip(), allowed);
            }
            return;
        }
        switch (name) {
            case "id" -> checkId(element, value.strip());
            case "format" -> checkFormat(element, value.strip());
            case "chunk" -> checkChunk(element, value);
            case "cols", "morerows" -> {
                if (!isShell && !element.has("conref") && !element.has("conkeyref") && TableCheck.number(value) < 0) {
                    slips.add(Slip.of(
                            ValidateRule.INVALID_VALUE,
                            element,
                            name + " cannot be " + Phrasing.quoted(value),
                            "Give a whole number."));
                }
            }
            default -> {}
        }
    }

    private static boolean isDeferred(String value) {
        return value.strip().equals(Vocabulary.USE_CONREF_TARGET);
    }

    private void invalid(Element element, String name, String value, List<String> allowed) {
        // The opposite is two letters away, and never meant.
        Optional<String> meant = value.equals("exclude") ? Optional.empty() : NearMiss.nearest(value, allowed);
        if (isDita2 && meant.isEmpty() && !name.equals("conaction")) {
            return;
        }
        boolean changesText =
                name.equals("conaction") || name.equals("action") || (meant.isPresent() && isDecisive(element, name));
        slips.add(Slip.of(
                changesText ? ValidateRule.MISSPELT_VALUE : ValidateRule.INVALID_VALUE,
                element,
                "the " + name + " of " + Phrasing.tag(element) + " cannot be " + Phrasing.quoted(value),
                "Use one of: " + String.join(", ", allowed) + ".",
                meant.map(right -> Slip.Fix.ofValue(element, name, right)).orElse(null)));
    }

    /** A topic's id is an XML name; any other is a name token, which may start with a digit. */
    private void checkId(Element element, String id) {
        boolean valid = !id.isEmpty();
        for (int i = 0; valid && i < id.length(); i++) {
            char c = id.charAt(i);
            boolean onlyInside = (c >= '0' && c <= '9') || c == '-' || c == '.';
            valid = onlyInside ? i > 0 || !element.is("topic/topic") : isNameLetter(c);
        }
        if (!valid && !isDeferred(id)) {
            slips.add(Slip.of(
                    ValidateRule.INVALID_VALUE,
                    element,
                    Phrasing.quoted(id) + " is no valid id for " + Phrasing.tag(element),
                    "Use letters, digits, '-', '_' and '.'. A topic's id starts with a letter or '_'."));
        }
    }

    private static boolean isNameLetter(char c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || c == '_'
                || c == ':'
                || (c >= '\u00B7' && !Character.isSpaceChar(c));
    }

    /** Under a format that is not known, a topic or a map is copied as a download, unfiltered. */
    private void checkFormat(Element element, String format) {
        if (FORMATS.contains(format) || format.length() < "dit".length()) {
            return;
        }
        String extension =
                Address.extension(Address.of("", element.attribute("href", "")).file());
        String folded = format.toLowerCase(Locale.ROOT);
        String meant = extension.equals("md") ? "markdown" : extension;
        if (FORMATS.contains(meant) && !FORMATS.contains(folded) && NearMiss.isSlip(folded, meant)) {
            slips.add(Slip.of(
                    ValidateRule.MISSPELT_VALUE,
                    element,
                    "there is no format " + Phrasing.quoted(format),
                    "As it is, the file is not read as DITA.",
                    Slip.Fix.ofValue(element, "format", meant)));
        }
    }

    private void checkChunk(Element element, String value) {
        for (String token : Tokens.of(value)) {
            if (!CHUNKS.contains(token)) {
                NearMiss.nearest(token, CHUNKS)
                        .ifPresent(meant -> slips.add(Slip.of(
                                ValidateRule.INVALID_VALUE,
                                element,
                                "the chunk of " + Phrasing.tag(element) + " cannot be " + Phrasing.quoted(token),
                                ValidateRule.INVALID_VALUE.remedy(),
                                Slip.Fix.ofValue(element, "chunk", value.replace(token, meant)))));
            }
        }
    }
}
