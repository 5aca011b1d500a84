package dev.inlay.config;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks {@code inlay.xml} against the schema that editors use, with near misses where a validator would only list
 * every name. It reads the part of XML Schema that ours is written in: global elements, {@code ref}, and enumerations.
 */
public final class Schema {
    private static final String FILE = "inlay.xsd";
    private static final List<String> BOOLEANS = List.of("true", "false");

    private final Map<String, Element> declarations = new HashMap<>();

    public Schema(Sources any) {
        new Documents(new OverlaySources(any, Map.of(FILE, bytes()), Set.of()), List.of())
                .get(FILE)
                .root()
                .orElseThrow()
                .elements()
                .forEach(element -> declarations.put(element.attribute("name", ""), element));
    }

    /** The schema itself. */
    public static byte[] bytes() {
        try (InputStream in = requireNonNull(Schema.class.getResourceAsStream(FILE))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The elements that one may hold. */
    public Set<String> children(String element) {
        return declaredIn(element, "element", "ref").keySet();
    }

    public Set<String> attributes(String element) {
        return declaredIn(element, "attribute", "name").keySet();
    }

    /** The values that an attribute may have; none where any will do. */
    public Collection<String> values(String element, String attribute) {
        Element declaration = declaredIn(element, "attribute", "name").get(attribute);
        return declaration == null ? List.of() : values(declaration);
    }

    private Map<String, Element> declaredIn(String element, String kind, String key) {
        Element declaration = declarations.get(element);
        return declaration == null ? Map.of() : parts(declaration, kind, key);
    }

    private static Collection<String> values(Element attribute) {
        return attribute.attribute("type", "").equals("xs:boolean")
                ? BOOLEANS
                : parts(attribute, "enumeration", "value").keySet();
    }

    /** Adds a message for each fault in an element that the schema declares, and below it. */
    void check(Element element, List<Message> faults) {
        Element declaration = requireNonNull(declarations.get(element.name()));
        checkAttributes(element, parts(declaration, "attribute", "name"), faults);
        Set<String> children = parts(declaration, "element", "ref").keySet();
        for (Element child : element.elements()) {
            if (children.contains(child.name())) {
                check(child, faults);
            } else {
                faults.add(fault(
                        child, "<" + element.name() + "> cannot hold <" + child.name() + ">", child.name(), children));
            }
        }
    }

    private static void checkAttributes(Element element, Map<String, Element> declared, List<Message> faults) {
        Set<String> misspelt = new HashSet<>();
        for (int i = 0; i < element.attributes().size(); i++) {
            String name = element.attributes().name(i);
            String value = element.attributes().value(i).strip();
            Element attribute = declared.get(name);
            if (attribute != null) {
                Collection<String> values = values(attribute);
                if (!values.isEmpty() && !values.contains(value)) {
                    faults.add(fault(element, name + " cannot be '" + value + "'", value, values));
                }
            } else if (!name.contains(":") && !name.equals("xmlns")) {
                NearMiss.nearest(name, declared.keySet()).ifPresent(misspelt::add);
                faults.add(fault(
                        element, "<" + element.name() + "> has no attribute '" + name + "'", name, declared.keySet()));
            }
        }
        declared.forEach((name, attribute) -> {
            if (attribute.attribute("use", "").equals("required")
                    && element.attribute(name, "").isBlank()
                    && !misspelt.contains(name)) {
                faults.add(Message.of(
                        ConfigRule.INVALID_SETTING,
                        element.location(),
                        "<" + element.name() + "> needs a value for '" + name + "'",
                        "Add " + name + "=\"...\"."));
            }
        });
    }

    private static Map<String, Element> parts(Element declaration, String kind, String key) {
        Map<String, Element> parts = new LinkedHashMap<>();
        declaration
                .find(part -> part.name().equals("xs:" + kind) && part.has(key))
                .forEach(part -> parts.put(part.attribute(key, ""), part));
        return parts;
    }

    private static Message fault(Element element, String text, String wrong, Collection<String> known) {
        String remedy = known.isEmpty()
                ? "Remove it."
                : NearMiss.offer(wrong, known) + "Use one of: " + String.join(", ", known) + ".";
        return Message.of(ConfigRule.INVALID_SETTING, element.location(), text, remedy);
    }
}
