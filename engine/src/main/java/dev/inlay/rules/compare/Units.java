package dev.inlay.rules.compare;

import dev.inlay.config.Settings;
import dev.inlay.message.Location;
import dev.inlay.message.Refusal;
import dev.inlay.rules.records.Digest;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.SourceText;
import dev.inlay.source.Unit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds units in one set of sources, and says what each holds. */
public final class Units {
    /** The attributes that hold an address. */
    public static final List<String> ADDRESSES = List.of(
            "href",
            "conref",
            "conrefend",
            "copy-to",
            "data",
            "imageref",
            "mapref",
            "anchorref",
            "longdescref",
            "poster");

    private static final Set<String> PARSED =
            Set.of("dita", "xml", "ditamap", "bookmap", "mditamap", "ditaval", "md", "markdown", "mdita", "svg", "mml");

    private static final Set<String> BINARY = Set.of("png", "jpg", "jpeg", "gif", "webp", "pdf", "zip", "mp4");

    private static final Pattern KEYS = Pattern.compile("keys\\s*=");

    private final Documents documents;
    private @Nullable Map<String, List<Element>> keys;

    public Units(Documents documents) {
        this.documents = documents;
    }

    /** A file's tree; empty for a picture, a code file, and one that is missing or malformed. */
    public Optional<Element> root(String file) {
        boolean parsed = documents.sources().exists(file)
                && (PARSED.contains(Address.extension(file))
                        || (!BINARY.contains(Address.extension(file)) && declaresXml(bytes(file))));
        return parsed ? documents.get(file).root() : Optional.empty();
    }

    private static boolean declaresXml(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1).contains("<?xml");
    }

    /** The elements with a unit's address: a key's definitions, or the variants that share an id. */
    public List<Element> elements(Unit unit) {
        if (unit.isKey()) {
            return definitions(unit.fragment());
        }
        Optional<Element> root = root(unit.file());
        Unit key = Unit.parse(unit.fragment());
        if (key.isKey() && !key.fragment().isEmpty()) {
            return root.stream()
                    .flatMap(map ->
                            map
                                    .find(element -> !element.has("id")
                                            && keysOf(element).contains(key.fragment()))
                                    .stream())
                    .toList();
        }
        return root.isEmpty() || unit.fragment().isEmpty()
                ? root.stream().toList()
                : documents.get(unit.file()).all(unit.fragment());
    }

    /** The address of a map's one definition of a key that has no id, so that it need not be given one. */
    public static Unit definitionIn(String map, String key) {
        return new Unit(map, Unit.ofKey(key).toString());
    }

    public boolean exists(Unit unit) {
        return unit.fragment().isEmpty()
                ? documents.sources().exists(unit.file())
                : !elements(unit).isEmpty();
    }

    public Location location(Unit unit) {
        return elements(unit).stream()
                .findFirst()
                .map(Element::location)
                .orElse(new Location(unit.isKey() ? Settings.FILE : unit.file(), 1, 1));
    }

    /** The source element that was written at a place. */
    public Optional<Element> at(Location place) {
        Element element = root(place.file()).orElse(null);
        while (element != null && !element.location().equals(place)) {
            Element inner = null;
            for (Node node : element.children()) {
                if (node instanceof Element child) {
                    if (child.origin().line() > place.line()
                            || (child.origin().line() == place.line()
                                    && child.origin().column() > place.column())) {
                        break;
                    }
                    inner = child;
                }
            }
            element = inner;
        }
        return Optional.ofNullable(element);
    }

    /** An element and those around it, innermost first. */
    public List<Element> outward(Element element) {
        Document document = documents.get(element.origin().file());
        return Stream.iterate(Optional.of(element), Optional::isPresent, inner -> inner.flatMap(document::parent))
                .map(Optional::orElseThrow)
                .toList();
    }

    /** A file's first topic, or else the file. */
    public Unit whole(String file) {
        return root(file)
                .flatMap(root -> documents.get(file).topics().stream().findFirst())
                .map(topic -> topic.origin().unit())
                .orElse(Unit.ofFile(file));
    }

    /** Whether a file's root is a {@code dita} element, so that no one topic stands for all of it. */
    public boolean holdsSeveral(String file) {
        return root(file).filter(root -> root.name().equals("dita")).isPresent();
    }

    public static List<String> keysOf(Element element) {
        String names =
                element.is("map/topicref") ? element.attribute("keys", "").strip() : "";
        return names.isEmpty() ? List.of() : List.of(names.split("\\s+", -1));
    }

    /** A name may start with the names of scopes. */
    private synchronized List<Element> definitions(String name) {
        if (keys == null) {
            Map<String, List<Element>> found = new HashMap<>();
            documents.sources().files().stream()
                    .filter(this::mayDefineKeys)
                    .sorted()
                    .flatMap(file -> root(file).stream())
                    .forEach(map -> map.walk(element -> keysOf(element)
                            .forEach(key -> found.computeIfAbsent(key, k -> new ArrayList<>())
                                    .add(element))));
            keys = found;
        }
        List<Element> found = keys.get(name);
        if (found != null) {
            return found;
        }
        return name.contains(".") ? definitions(name.substring(name.indexOf('.') + 1)) : List.of();
    }

    /** A map may have any extension, but topics are many and need not be parsed for this. */
    private boolean mayDefineKeys(String file) {
        return file.endsWith(".ditamap")
                || file.endsWith(".bookmap")
                || file.endsWith(".mditamap")
                || (file.endsWith(".xml")
                        && text(file)
                                .filter(source -> KEYS.matcher(source.text()).find())
                                .isPresent());
    }

    public String digest(Unit unit) {
        return digest(unit, unit.file());
    }

    /**
     * Equal for a unit and for a faithful copy of it: layout and ids do not count, nor do the conditions on the unit itself.
     *
     * @param home the file of the original
     */
    public String digest(Unit unit, String home) {
        List<Element> elements = elements(unit);
        if (elements.isEmpty()) {
            return exists(unit)
                    ? Digest.of(new String(bytes(unit.file()), StandardCharsets.ISO_8859_1).replace("\r\n", "\n"))
                    : "";
        }
        return Digest.of(elements.stream()
                .map(top -> Reading.of(top, element -> comparable(element, top, List.of(home, unit.file())))
                        .canonical())
                .collect(Collectors.joining("\n")));
    }

    /** The same for any element, so that copies in different files can be compared. */
    public static String digest(Element top) {
        return Digest.of(
                Reading.of(top, element -> comparable(element, top, Set.of())).canonical());
    }

    /** Whether an element takes the place of one in another file, as the parts of a forked topic do. */
    public static boolean replacesPartOf(Element element, String file) {
        return "pushreplace".equals(element.attribute("conaction"))
                && !element.origin().file().equals(file)
                && Address.of(element.origin().file(), element.attribute("conref", ""))
                        .file()
                        .equals(file);
    }

    /** @param own the files whose name does not count in an address, the original's first */
    private static SortedMap<String, String> comparable(Element element, Element top, Collection<String> own) {
        SortedMap<String, String> attributes = Reading.View.SOURCE.attributes(element);
        attributes.remove("id");
        if (element.equals(top)) {
            attributes.keySet().removeAll(ConditionalAttributes.STANDARD);
            if (attributes.remove("conaction") != null) {
                attributes.remove("conref");
            }
        } else if (own.stream().limit(1).anyMatch(home -> replacesPartOf(element, home))) {
            attributes.keySet().removeAll(Set.of("conaction", "conref"));
        }
        for (String name : ADDRESSES) {
            attributes.computeIfPresent(name, (key, href) -> {
                Address address = Address.of(element.origin().file(), href);
                if (Address.isExternal(href) || href.startsWith("#./")) {
                    return href;
                }
                return own.contains(address.file()) ? "#" + address.fragment() : address.toString();
            });
        }
        return attributes;
    }

    public byte[] bytes(String file) {
        try {
            return documents.sources().read(file);
        } catch (IOException e) {
            throw Refusal.of(file + " cannot be read: " + e.getMessage(), "Mend its permissions, or restore it.");
        }
    }

    /** A file's text; empty if it is a picture or the like. */
    public Optional<SourceText> text(String file) {
        try {
            return Optional.of(SourceText.decode(bytes(file)))
                    .filter(source -> source.text().indexOf('\0') < 0);
        } catch (SourceText.Undecodable e) {
            return Optional.empty();
        }
    }
}
