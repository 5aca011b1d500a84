package dev.inlay.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.source.Doctype;
import dev.inlay.source.Tokens;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of DITA 1.3 and of DITAVAL, from {@code grammar.tsv}. A row is read when its element is first met.
 *
 * <p>A row has an element, its content models and its attributes. Where document types differ, their models stand side
 * by side, and any one will do. A domain element is left out where its ancestor is named. {@code NAME!} is a required
 * attribute, {@code NAME=a|b} lists the values, and {@code @group} stands for the row of that name.
 */
final class StandardGrammar {
    /** Stands before the names of DITAVAL's elements. */
    static final String DITAVAL = "ditaval:";

    private static final Map<String, String> ROWS = rows();
    private static final Map<String, ElementType> TYPES = new ConcurrentHashMap<>();

    private StandardGrammar() {}

    static @Nullable ElementType find(String name) {
        ElementType type = TYPES.get(name);
        return type != null || !ROWS.containsKey(name) ? type : TYPES.computeIfAbsent(name, StandardGrammar::read);
    }

    static boolean has(String name) {
        return ROWS.containsKey(name);
    }

    /** The elements whose content model names this one. */
    static List<String> parentsOf(String name) {
        Pattern named = Pattern.compile("[^\t]*?(?<![\\w-])" + Pattern.quote(name) + "(?![\\w-])");
        return ROWS.entrySet().stream()
                .filter(row -> named.matcher(row.getValue()).lookingAt())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Whether any element has an attribute of this name. */
    static boolean hasAttribute(String name) {
        return AllAttributes.NAMES.contains(name);
    }

    /** Made only once a file has an attribute that is in doubt. */
    private static final class AllAttributes {
        static final Set<String> NAMES = ROWS.keySet().stream()
                .filter(name -> !name.startsWith(DITAVAL))
                .flatMap(name -> Tokens.of(attributesCell(name)).stream())
                .map(StandardGrammar::nameIn)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static ElementType read(String name) {
        String row = requireNonNull(ROWS.get(name));
        Map<String, Doctype.Attribute> attributes = new HashMap<>();
        addAttributes(name, attributes);
        return ElementType.of(
                List.of(new ContentAutomaton(row.substring(0, row.indexOf('\t')))),
                attributes,
                ElementType.Basis.STANDARD);
    }

    private static void addAttributes(String row, Map<String, Doctype.Attribute> attributes) {
        for (String entry : Tokens.of(attributesCell(row))) {
            if (entry.startsWith("@")) {
                addAttributes(entry, attributes);
            } else {
                int equals = entry.indexOf('=');
                List<String> values = equals < 0
                        ? List.of()
                        : Tokens.of(entry.substring(equals + 1).replace('|', ' '));
                attributes.put(nameIn(entry), new Doctype.Attribute(entry.contains("!"), values));
            }
        }
    }

    private static String nameIn(String entry) {
        int equals = entry.indexOf('=');
        return (equals < 0 ? entry : entry.substring(0, equals)).replace("!", "");
    }

    private static String attributesCell(String name) {
        String row = requireNonNull(ROWS.get(name));
        return row.substring(row.indexOf('\t') + 1);
    }

    private static Map<String, String> rows() {
        try (InputStream in = requireNonNull(StandardGrammar.class.getResourceAsStream("grammar.tsv"))) {
            Map<String, String> rows = new HashMap<>();
            for (String line :
                    new String(in.readAllBytes(), UTF_8).lines().skip(1).toList()) {
                int tab = line.indexOf('\t');
                rows.put(line.substring(0, tab), line.substring(tab + 1));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
