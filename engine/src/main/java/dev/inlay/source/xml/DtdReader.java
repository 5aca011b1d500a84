package dev.inlay.source.xml;

import dev.inlay.source.Address;
import dev.inlay.source.Attributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Doctype;
import dev.inlay.source.Limits;
import dev.inlay.source.SourceText;
import dev.inlay.source.Vocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads declarations, attribute defaults and entities from a user's DTD. A specialisation leans on parameter entities of the standard
 * modules, which are not at hand, so a validating parser would give up on it; here they are left unexpanded.
 */
final class DtdReader {
    private static final String LITERAL = "(?:\"[^\"]*+\"|'[^']*+')";
    private static final Pattern PART = Pattern.compile(
            "<!--.*?(?:-->|\\z)|<\\?.*?(?:\\?>|\\z)|%([\\w.:-]++);|<!\\[([^\\[<]*+)\\["
                    + "|<!(ENTITY|ATTLIST|ELEMENT|NOTATION)((?:[^>\"'<]++|" + LITERAL + ")*+)>",
            Pattern.DOTALL);
    private static final Pattern TOKEN = Pattern.compile(LITERAL + "|\\([^()]*+\\)|[^\\s\"'()]++");
    private static final Pattern PARAMETER = Pattern.compile("%([\\w.:-]++);");
    private static final Pattern GENERAL = Pattern.compile("&([\\w.:-]++);");
    private static final Pattern NAME_END = Pattern.compile("\\s+");
    private static final int NESTING = 30;

    /** A parameter entity: its text, or the file that holds it. */
    private record Parameter(String text, @Nullable String file) {}

    private final DtdFinder grammars;
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final Map<String, String> entities = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final DtdDeclarations declarations = new DtdDeclarations();

    /** The parameter entities that name a module of the user's which is not in the doc repo. */
    private final Set<String> absent = new HashSet<>();

    private boolean complete = true;
    private long budget = Limits.TEXT;

    DtdReader(DtdFinder grammars) {
        this.grammars = grammars;
    }

    DtdDefaults read(String file) {
        scan(text(file), file, 0);
        Map<String, Vocabulary.Declaration> elements = new HashMap<>();
        defaults.forEach((name, values) -> {
            Attributes attributes = Attributes.NONE;
            for (Map.Entry<String, String> value : values.entrySet()) {
                attributes = attributes.with(value.getKey(), general(value.getValue(), 0));
            }
            elements.put(
                    name,
                    new Vocabulary.Declaration(
                            new DitaClass(values.getOrDefault("class", "")), attributes.with("class", null)));
        });
        return new DtdDefaults(elements, entities, prefixes, doctype());
    }

    /** What a document's internal subset declares, and then its external one. */
    Doctype readSubset(String subset, String file, Doctype external) {
        scan(subset, file, 0);
        declarations.addAll(external);
        complete &= external.kind() != Doctype.Kind.INCOMPLETE;
        Doctype doctype = doctype();
        return doctype.elements().isEmpty() && doctype.globalAttributes().isEmpty() ? external : doctype;
    }

    /** A shell names its attribute domains, and a constraint module its content models, in entities that the standard modules read. */
    private Doctype doctype() {
        parameters.forEach((name, parameter) -> {
            if (name.equals("props-attribute-extensions") || name.equals("base-attribute-extensions")) {
                declarations.attributeDomains(name.substring(0, name.indexOf('-')), parameter.text());
            } else if (name.endsWith(".content") && Vocabulary.find(Address.stem(name), false) != null) {
                declarations.element(Address.stem(name), parameter.text());
            }
        });
        return declarations.toDoctype(complete && budget > 0 ? Doctype.Kind.OWN : Doctype.Kind.INCOMPLETE);
    }

    private void scan(String text, String file, int depth) {
        if (depth > NESTING || !afford(text)) {
            return;
        }
        Matcher part = PART.matcher(text);
        int at = 0;
        while (part.find(at)) {
            at = part.end();
            Parameter included = part.group(1) == null ? null : parameters.get(part.group(1));
            complete &= !absent.contains(part.group(1));
            if (included != null && included.file() != null) {
                scan(text(included.file()), included.file(), depth + 1);
            } else if (included != null) {
                scan(included.text(), file, depth + 1);
            } else if (part.group(2) != null
                    && withoutParameters(expand(part.group(2))).strip().equals("IGNORE")) {
                int end = text.indexOf("]]>", at);
                at = end < 0 ? text.length() : end;
            } else if ("ENTITY".equals(part.group(3))) {
                entity(tokens(part.group(4)), file);
            } else if ("ATTLIST".equals(part.group(3))) {
                String[] list = NAME_END.split(expand(part.group(4)).strip(), 2);
                if (list.length == 2) {
                    declarations.attributeList(list[0], list[1]);
                }
                attributes(tokens(withoutParameters(String.join(" ", list))));
            } else if ("ELEMENT".equals(part.group(3))) {
                String[] model = NAME_END.split(expand(part.group(4)).strip(), 2);
                if (model.length == 2) {
                    declarations.element(model[0], model[1]);
                }
            }
        }
    }

    private void entity(List<String> tokens, String from) {
        boolean parameter = !tokens.isEmpty() && tokens.get(0).equals("%");
        List<String> rest = tokens.subList(parameter ? 1 : 0, tokens.size());
        if (rest.size() < 2 || !isLiteral(rest.get(rest.size() - 1))) {
            return;
        }
        String last = unquote(rest.get(rest.size() - 1));
        String publicId = rest.size() > 3 ? unquote(rest.get(2)) : "";
        String file = rest.size() == 2 || DtdFinder.isStandard(publicId)
                ? null
                : grammars.locate(publicId, last, from).orElse(null);
        String value = rest.size() == 2 ? expand(last) : "";
        if (parameter) {
            if (rest.size() > 2 && file == null && !DtdFinder.isStandard(publicId)) {
                absent.add(rest.get(0));
            }
            parameters.putIfAbsent(rest.get(0), new Parameter(value, file));
        } else if (rest.size() == 2 || file != null) {
            entities.putIfAbsent(rest.get(0), file == null ? withoutParameters(value) : text(file));
        }
    }

    /** After the element's name come: name, type, and a default or a keyword that says there is none. */
    private void attributes(List<String> tokens) {
        for (int i = 3; i < tokens.size(); i++) {
            int name = i - (tokens.get(i - 1).equals("#FIXED") ? 3 : 2);
            if (name > 0 && isLiteral(tokens.get(i)) && tokens.get(name).startsWith("xmlns:")) {
                prefixes.putIfAbsent(tokens.get(name).substring("xmlns:".length()), unquote(tokens.get(i)));
            } else if (name > 0 && isLiteral(tokens.get(i)) && !tokens.get(name).matches("xmlns.*|ditaarch:.*")) {
                defaults.computeIfAbsent(tokens.get(0), element -> new LinkedHashMap<>())
                        .putIfAbsent(tokens.get(name), unquote(tokens.get(i)));
            }
        }
    }

    private String expand(String text) {
        return PARAMETER.matcher(text).replaceAll(reference -> {
            Parameter parameter = parameters.get(reference.group(1));
            if (parameter == null) {
                return Matcher.quoteReplacement(reference.group());
            }
            return afford(parameter.text()) ? Matcher.quoteReplacement(parameter.text()) : "";
        });
    }

    private static String withoutParameters(String text) {
        return PARAMETER.matcher(text).replaceAll("");
    }

    private String general(String text, int depth) {
        return depth > NESTING || !afford(text)
                ? ""
                : GENERAL.matcher(text)
                        .replaceAll(reference -> Matcher.quoteReplacement(
                                general(entities.getOrDefault(reference.group(1), ""), depth + 1)));
    }

    private boolean afford(String text) {
        budget -= text.length() + 1L;
        return budget > 0;
    }

    /** A module that cannot be read declares nothing; its elements are then reported where they are used. */
    private String text(String file) {
        try {
            return budget > 0 ? grammars.text(file) : "";
        } catch (IOException | SourceText.Undecodable e) {
            return "";
        }
    }

    private static List<String> tokens(String declaration) {
        return TOKEN.matcher(declaration).results().map(token -> token.group()).toList();
    }

    static boolean isLiteral(String token) {
        return token.startsWith("\"") || token.startsWith("'");
    }

    private static String unquote(String token) {
        return isLiteral(token) ? token.substring(1, token.length() - 1) : token;
    }
}
