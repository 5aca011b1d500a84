package dev.inlay.source.xml;

import dev.inlay.source.Doctype;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects the content models and attribute lists of a user's DTD, for validation. */
final class DtdDeclarations {
    private static final Pattern UNRESOLVED = Pattern.compile("%([\\w.:-]++);");

    /** By the coding rules for DTD modules, a domain's entity for an element is named like {@code hi-d-ph}. */
    private static final Pattern DOMAIN_PREFIX = Pattern.compile("^.+-d-");

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\([^()]*+\\)|[^\\s\"'()]++");

    private final Map<String, String> contents = new HashMap<>();
    private final Map<String, Map<String, Doctype.Attribute>> attributes = new HashMap<>();
    private final Set<String> partlyKnown = new HashSet<>();
    private final Map<String, String> global = new HashMap<>();

    /** Starts from what an earlier part of the DTD declares. */
    void addAll(Doctype other) {
        other.elements().forEach((name, declared) -> {
            if (!declared.content().isEmpty()) {
                contents.putIfAbsent(name, declared.content());
            }
            declared.attributes().forEach(attributesOf(name)::putIfAbsent);
            if (!declared.hasAllAttributes()) {
                partlyKnown.add(name);
            }
        });
        other.globalAttributes().forEach(global::putIfAbsent);
    }

    /** @param model with the parameter entities that could not be expanded still in it */
    void element(String name, String model) {
        String known = UNRESOLVED.matcher(model).replaceAll(entity -> standIn(entity.group(1)));
        contents.putIfAbsent(name, known.replaceAll("\\s+", ""));
    }

    /** The standard modules have an entity for each element, of the same name. */
    private static String standIn(String entity) {
        String name = DOMAIN_PREFIX.matcher(entity).replaceFirst("");
        return Vocabulary.find(name, false) == null ? Doctype.UNKNOWN_CONTENT : name;
    }

    void attributeList(String element, String list) {
        if (UNRESOLVED.matcher(list).find()) {
            partlyKnown.add(element);
        }
        parse(list).forEach(attributesOf(element)::putIfAbsent);
    }

    /** The attributes that a document type shell specialises from {@code props} or {@code base}. */
    void attributeDomains(String base, String list) {
        parse(list).keySet().forEach(name -> global.putIfAbsent(name, base));
    }

    private Map<String, Doctype.Attribute> attributesOf(String element) {
        return attributes.computeIfAbsent(element, name -> new HashMap<>());
    }

    /** Each definition is a name, a type and a default; an entity that could not be expanded stands for whole definitions or for a type. */
    private static Map<String, Doctype.Attribute> parse(String list) {
        Map<String, Doctype.Attribute> found = new HashMap<>();
        List<String> definition = new ArrayList<>();
        for (Matcher tokens = TOKEN.matcher(list); tokens.find(); ) {
            String token = tokens.group();
            boolean isDefault = token.equals("#IMPLIED") || token.equals("#REQUIRED") || DtdReader.isLiteral(token);
            if (isDefault && definition.size() >= 2) {
                found.putIfAbsent(
                        definition.get(0), new Doctype.Attribute(token.equals("#REQUIRED"), values(definition.get(1))));
            }
            if (isDefault) {
                definition.clear();
            } else if (!definition.isEmpty() || !token.startsWith("%")) {
                definition.add(token);
            }
        }
        return found;
    }

    private static List<String> values(String type) {
        return type.startsWith("(") && !type.contains("%") ? Tokens.of(type.replaceAll("[()|]", " ")) : List.of();
    }

    Doctype toDoctype(Doctype.Kind kind) {
        Map<String, Doctype.Declared> elements = new HashMap<>();
        Stream.concat(contents.keySet().stream(), attributes.keySet().stream())
                .forEach(name -> elements.put(
                        name,
                        new Doctype.Declared(
                                contents.getOrDefault(name, ""),
                                attributes.getOrDefault(name, Map.of()),
                                contents.containsKey(name)
                                        && attributes.containsKey(name)
                                        && !partlyKnown.contains(name))));
        return new Doctype(kind, "", elements, global);
    }
}
