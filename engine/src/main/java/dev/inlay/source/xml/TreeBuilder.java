package dev.inlay.source.xml;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.message.Location;
import dev.inlay.source.Attributes;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Doctype;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamLocation2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Turns a parser's events into elements with their classes, defaults, namespaces and origins. */
final class TreeBuilder {
    /** The standard DTDs declare these, so real files do not. */
    private static final Map<String, String> STANDARD_PREFIXES = Map.of(
            "svg", "http://www.w3.org/2000/svg",
            "m", "http://www.w3.org/1998/Math/MathML",
            "xlink", "http://www.w3.org/1999/xlink",
            "xsi", "http://www.w3.org/2001/XMLSchema-instance",
            "ditaarch", "http://dita.oasis-open.org/architecture/2005/");

    private static final Pattern DITA_CLASS = Pattern.compile("\\s*[-+]\\s+(topic|map)/");

    private record Open(
            String name,
            String namespace,
            DitaClass type,
            Attributes attributes,
            Map<String, String> prefixes,

            String topic,
            Location location,
            int start,
            Set<String> ownConditions,
            List<Node> children) {}

    private final XMLStreamReader2 reader;
    private final String file;
    private final boolean written;

    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder pending = new StringBuilder();
    private final Map<String, Text> indents = new HashMap<>();
    private final Map<String, DitaClass> classes = new HashMap<>();

    private boolean isDita;
    private boolean inMap;
    private int elements;
    private long characters;
    private @Nullable Element root;

    TreeBuilder(XMLStreamReader2 reader, String file, boolean written) {
        this.reader = reader;
        this.file = file;
        this.written = written;
    }

    @Nullable
    Element root() {
        return root;
    }

    /** Where the parser is in the file itself, also while it reads an entity. */
    Location location() {
        XMLStreamLocation2 at = reader.getLocationInfo().getStartLocation();
        while (at.getContext() != null) {
            at = at.getContext();
        }
        return new Location(file, Math.max(1, at.getLineNumber()), written ? Math.max(1, at.getColumnNumber()) : 1);
    }

    void text() throws XMLStreamException {
        count(reader.getTextLength());
        pending.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
    }

    void instruction(String target) {
        Optional<Text> mark = Text.breakFor(target);
        if (mark.isPresent() && !open.isEmpty()) {
            flush();
            open.element().children.add(mark.get());
        }
    }

    /** @param declared what the DTD, and the internal subset, declare */
    void start(DtdDefaults grammar, Doctype declared) throws XMLStreamException {
        flush();
        if (++elements > Limits.ELEMENTS || open.size() >= Limits.DEPTH) {
            throw new XMLStreamException(
                    "the file is past the limit of " + Limits.ELEMENTS + " elements, nested " + Limits.DEPTH + " deep");
        }
        Open parent = open.peek();
        String name = reader.getLocalName();
        Map<String, String> prefixes = prefixes(parent == null ? declaredPrefixes(grammar) : parent.prefixes);
        String namespace = namespace(name, prefixes);
        Attributes attributes = attributes(prefixes);
        DitaClass type = DitaClass.NONE;
        Vocabulary.Declaration own = grammar.elements().get(name);
        if (!namespace.isEmpty() && (parent == null || isDita) && isSpecialisation(attributes.get("class"), own)) {
            // Its class makes it DITA. The declaration stays as an attribute, so that it can be written again.
            int colon = name.indexOf(':');
            attributes = colon < 0 ? attributes : attributes.with("xmlns:" + name.substring(0, colon), namespace);
            namespace = "";
        }
        if (namespace.isEmpty() && (parent == null || isDita)) {
            Vocabulary.Declaration standard = Vocabulary.find(name, inMap);
            type = type(attributes.get("class"), own, standard);
            attributes = withDefaults(withDefaults(attributes.with("class", null), own), standard);
        }
        if (parent == null) {
            inMap = type.is("map/map");
            isDita = inMap || type.is("topic/topic") || name.equals("dita");
        }
        String outerTopic = parent == null ? "" : parent.topic;
        String topic = type.is("topic/topic")
                ? Objects.toString(attributes.get("id"), "").strip()
                : outerTopic;
        XMLStreamLocation2 at = reader.getLocationInfo().getStartLocation();
        int start = written && at.getContext() == null ? at.getCharacterOffset() : -1;
        Set<String> ownConditions = parent == null ? conditionsOf(declared) : parent.ownConditions;
        if (parent == null || type.is("topic/topic")) {
            ownConditions = withDeclared(ownConditions, attributes);
        }
        open.push(new Open(
                name,
                namespace,
                type,
                attributes,
                prefixes,
                topic,
                location(),
                start,
                ownConditions,
                new ArrayList<>()));
    }

    private static Set<String> conditionsOf(Doctype doctype) {
        return doctype.globalAttributes().entrySet().stream()
                .filter(attribute -> attribute.getValue().equals("props"))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Set<String> withDeclared(Set<String> outer, Attributes attributes) {
        String domains = requireNonNullElse(
                attributes.get("specializations"), requireNonNullElse(attributes.get("domains"), ""));
        return domains.contains("props")
                ? Stream.concat(outer.stream(), ConditionalAttributes.declaredIn(domains).stream())
                        .collect(Collectors.toUnmodifiableSet())
                : outer;
    }

    void end() throws XMLStreamException {
        flush();
        Open done = open.pop();
        XMLStreamLocation2 at = reader.getLocationInfo().getEndLocation();
        int line = done.location.line();
        int endLine = at.getContext() == null ? at.getLineNumber() : line;
        Origin origin = new Origin(
                file,
                line,
                done.location.column(),
                endLine,
                done.start,
                done.start < 0 ? -1 : at.getCharacterOffset(),
                done.topic,
                unit(done),
                done.ownConditions);
        Element element = new Element(done.name, done.namespace, done.type, done.attributes, done.children, origin);
        if (open.isEmpty()) {
            root = element;
        } else {
            open.element().children.add(element);
        }
    }

    private @Nullable Unit unit(Open element) {
        if (element.type.is("topic/topic")) {
            return new Unit(file, element.topic);
        }
        String id = element.attributes.get("id");
        if (id == null || !isDita || !element.namespace.isEmpty()) {
            return null;
        }
        return new Unit(file, inMap ? id.strip() : element.topic + "/" + id.strip());
    }

    private void flush() {
        if (!pending.isEmpty() && !open.isEmpty()) {
            String text = pending.toString();
            open.element().children.add(text.isBlank() ? indents.computeIfAbsent(text, Text::new) : new Text(text));
        }
        pending.setLength(0);
    }

    private static boolean isSpecialisation(@Nullable String given, Vocabulary.@Nullable Declaration own) {
        String type = given == null && own != null ? own.type().toString() : given;
        return type != null && DITA_CLASS.matcher(type).lookingAt();
    }

    private static Map<String, String> declaredPrefixes(DtdDefaults grammar) {
        if (grammar.prefixes().isEmpty()) {
            return STANDARD_PREFIXES;
        }
        Map<String, String> all = new HashMap<>(STANDARD_PREFIXES);
        all.putAll(grammar.prefixes());
        return all;
    }

    private DitaClass type(
            @Nullable String given, Vocabulary.@Nullable Declaration own, Vocabulary.@Nullable Declaration standard) {
        if (given != null && given.contains("/")) {
            return classes.computeIfAbsent(given, DitaClass::new);
        }
        if (own != null && !own.type().base().isEmpty()) {
            return own.type();
        }
        return standard == null ? DitaClass.NONE : standard.type();
    }

    private static Attributes withDefaults(Attributes given, Vocabulary.@Nullable Declaration declaration) {
        Attributes all = given;
        for (int i = 0; declaration != null && i < declaration.defaults().size(); i++) {
            String name = declaration.defaults().name(i);
            all = all.get(name) == null ? all.with(name, declaration.defaults().value(i)) : all;
        }
        return all;
    }

    private Map<String, String> prefixes(Map<String, String> outer) {
        Map<String, String> prefixes = outer;
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = reader.getAttributeLocalName(i);
            if (isDeclaration(name)) {
                prefixes = new HashMap<>(prefixes);
                prefixes.put(
                        name.equals("xmlns") ? "" : name.substring("xmlns:".length()), reader.getAttributeValue(i));
            }
        }
        return prefixes;
    }

    private Attributes attributes(Map<String, String> prefixes) throws XMLStreamException {
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = reader.getAttributeLocalName(i);
            if (isDeclaration(name)) {
                continue;
            }
            String value = reader.getAttributeValue(i);
            count(value.length());
            Collections.addAll(pairs, name, value);
            int colon = name.indexOf(':');
            if (colon >= 0 && !name.startsWith("xml:") && !pairs.contains("xmlns:" + name.substring(0, colon))) {
                Collections.addAll(pairs, "xmlns:" + name.substring(0, colon), namespace(name, prefixes));
            }
        }
        return Attributes.of(pairs.toArray(new String[0]));
    }

    private static boolean isDeclaration(String attribute) {
        return attribute.equals("xmlns") || attribute.startsWith("xmlns:");
    }

    private String namespace(String name, Map<String, String> prefixes) throws XMLStreamException {
        int colon = name.indexOf(':');
        if (colon < 0) {
            return prefixes.getOrDefault("", "");
        }
        String namespace = prefixes.getOrDefault(name.substring(0, colon), "");
        if (colon == 0 || namespace.isEmpty() || colon == name.length() - 1 || name.indexOf(':', colon + 1) > 0) {
            throw new XMLStreamException("the prefix of '" + name + "' is not declared with xmlns");
        }
        return namespace;
    }

    private void count(int more) throws XMLStreamException {
        characters += more;
        if (characters > Limits.TEXT) {
            throw new XMLStreamException(
                    "with its entities expanded, the file is past the limit of " + Limits.TEXT + " characters");
        }
    }
}
