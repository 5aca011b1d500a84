package dev.inlay.source.xml;

import dev.inlay.source.Attributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Limits;
import dev.inlay.source.SourceText;
import dev.inlay.source.Vocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads attribute defaults and entities from a user's DTD. A specialisation leans on parameter entities of the standard
 * modules, which are not at hand, so a validating parser would give up on it; here they stand for nothing.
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
    private static final int NESTING = 30;

    /** A parameter entity: its text, or the file that holds it. */
    private record Parameter(String text, @Nullable String file) {}

    private final DtdFinder grammars;
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final Map<String, String> entities = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();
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
        return new DtdDefaults(elements, entities);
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
            if (included != null && included.file() != null) {
                scan(text(included.file()), included.file(), depth + 1);
            } else if (included != null) {
                scan(included.text(), file, depth + 1);
            } else if (part.group(2) != null && expand(part.group(2)).strip().equals("IGNORE")) {
                int end = text.indexOf("]]>", at);
                at = end < 0 ? text.length() : end;
            } else if ("ENTITY".equals(part.group(3))) {
                entity(tokens(part.group(4)), file);
            } else if ("ATTLIST".equals(part.group(3))) {
                attributes(tokens(expand(part.group(4))));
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
            parameters.putIfAbsent(rest.get(0), new Parameter(value, file));
        } else if (rest.size() == 2 || file != null) {
            entities.putIfAbsent(rest.get(0), file == null ? value : text(file));
        }
    }

    /** After the element's name come: name, type, and a default or a keyword that says there is none. */
    private void attributes(List<String> tokens) {
        for (int i = 3; i < tokens.size(); i++) {
            int name = i - (tokens.get(i - 1).equals("#FIXED") ? 3 : 2);
            if (name > 0 && isLiteral(tokens.get(i)) && !tokens.get(name).matches("xmlns.*|ditaarch:.*")) {
                defaults.computeIfAbsent(tokens.get(0), element -> new LinkedHashMap<>())
                        .putIfAbsent(tokens.get(name), unquote(tokens.get(i)));
            }
        }
    }

    private String expand(String text) {
        return PARAMETER.matcher(text).replaceAll(reference -> {
            Parameter parameter = parameters.get(reference.group(1));
            return parameter == null || !afford(parameter.text()) ? "" : Matcher.quoteReplacement(parameter.text());
        });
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

    private static boolean isLiteral(String token) {
        return token.startsWith("\"") || token.startsWith("'");
    }

    private static String unquote(String token) {
        return isLiteral(token) ? token.substring(1, token.length() - 1) : token;
    }
}
