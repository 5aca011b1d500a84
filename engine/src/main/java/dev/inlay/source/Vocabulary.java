package dev.inlay.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The class and attribute defaults of each standard element, so that no standard DTD is ever read. */
public final class Vocabulary {
    /** The value that any attribute may have to take the one of the conref's target (DITA 1.3, 2.4.2.4). */
    public static final String USE_CONREF_TARGET = "-dita-use-conref-target";

    private static final Map<String, Declaration> IN_TOPICS = read("topic");
    private static final Map<String, Declaration> IN_MAPS = read("map");

    /** What a grammar says of an element. */
    public record Declaration(DitaClass type, Attributes defaults) {}

    private Vocabulary() {}

    /** A few names, such as {@code shortdesc}, have one class in a map and another in a topic. */
    public static @Nullable Declaration find(String name, boolean inMap) {
        Declaration found = table(inMap).get(name);
        return found != null ? found : table(!inMap).get(name);
    }

    public static Set<String> names(boolean inMap) {
        return table(inMap).keySet();
    }

    private static Map<String, Declaration> table(boolean inMap) {
        return inMap ? IN_MAPS : IN_TOPICS;
    }

    /** A standard element that Inlay makes at some place, with the class that it has in a topic if it has one there. */
    public static Element create(String name, Origin place, List<? extends Node> children) {
        Declaration declaration = requireNonNull(find(name, false), name);
        return new Element(name, "", declaration.type(), declaration.defaults(), children, place.generated());
    }

    /** Whether an attribute only has the value that the standard grammar gives it. */
    public static boolean isDefault(Element element, String attribute) {
        Declaration declaration = find(element.name(), false);
        return declaration != null
                && Objects.equals(declaration.defaults().get(attribute), element.attribute(attribute));
    }

    private static Map<String, Declaration> read(String kind) {
        Map<String, Declaration> table = new HashMap<>();
        try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.tsv"))) {
            for (String line :
                    new String(in.readAllBytes(), UTF_8).lines().skip(1).toList()) {
                String[] cells = line.split("\t", -1);
                if (cells[1].contains(kind)) {
                    Attributes defaults = cells[4].isEmpty()
                            ? Attributes.NONE
                            : Attributes.of(cells[4].replace('=', ' ').split(" ", -1));
                    table.put(cells[0], new Declaration(new DitaClass(cells[3]), defaults));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(table);
    }
}
