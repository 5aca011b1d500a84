package dev.inlay.uses;

import dev.inlay.concurrent.Memo;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Library;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Every unit in a doc repo, file by file. The resolver knows only those that are used; this looks at all the files. */
final class Inventory {
    private static final Set<String> XML = Set.of("dita", "xml", "ditamap", "bookmap", "mditamap");
    private static final Set<String> IMAGES =
            Set.of("png", "jpg", "jpeg", "gif", "svg", "webp", "tif", "tiff", "bmp", "eps");

    /** A key, and the first context that defines it. */
    private record Definition(DefinedKey key, Publication publication) {}

    private final Documents documents;
    private final Backpointers backpointers;
    private final Set<String> all;
    private final Map<Unit, Definition> keys = new HashMap<>();
    private final Memo<Publication, Map<Unit, Element>> definitions = new Memo<>();

    Inventory(DocRepo repo, List<Publication> publications, Backpointers backpointers) {
        this.documents = repo.documents();
        this.backpointers = backpointers;
        this.all = documents.sources().files();
        publications.forEach(this::addKeys);
    }

    private void addKeys(Publication publication) {
        for (DefinedKey key : DefinedKey.of(publication)) {
            if (!keys.containsKey(key.unit())
                    && (key.isOurs() || backpointers.wholes().contains(key.unit()))) {
                keys.put(key.unit(), new Definition(key, publication));
            }
        }
    }

    /** Of a key's definition; 0 if it has none. */
    long digest(Unit key) {
        Definition found = keys.get(key);
        return found == null ? 0 : found.key.digest();
    }

    private Item item(Definition found) {
        Unit unit = found.key.unit();
        return new Item(
                unit,
                Item.Type.KEY,
                found.key.location(),
                definitions.get(found.publication, Publication::keys).get(unit));
    }

    /** The keys, in the order of their definitions; then the files that may hold units, by their paths. */
    List<Unit> wholes() {
        Set<String> files = new TreeSet<>();
        all.stream().filter(this::isInventoried).forEach(files::add);
        backpointers.wholes().stream()
                .filter(whole -> !whole.isKey() && isInventoried(whole.file()))
                .forEach(whole -> files.add(whole.file()));
        return Stream.concat(
                        keys.values().stream()
                                .map(Definition::key)
                                .sorted(Comparator.comparing(DefinedKey::location)
                                        .thenComparing(DefinedKey::unit))
                                .map(DefinedKey::unit),
                        files.stream().map(Unit::ofFile))
                .toList();
    }

    private boolean isInventoried(String file) {
        if (backpointers.wholes().contains(Unit.ofFile(file))) {
            return documents.sources().exists(file);
        }
        return (isXml(file) || isImage(file))
                && !file.startsWith(Library.FOLDER)
                && !file.startsWith(".")
                && !file.contains("/.")
                && all.contains(file);
    }

    private static boolean isXml(String file) {
        return XML.contains(Address.extension(file));
    }

    static boolean isImage(String file) {
        return IMAGES.contains(Address.extension(file));
    }

    /** The units of one file in document order, or the one key. */
    List<Item> of(Unit whole) {
        String file = whole.file();
        if (whole.isKey() || !isInventoried(file)) {
            return Stream.ofNullable(keys.get(whole)).map(this::item).toList();
        }
        Map<Unit, Item> items = new HashMap<>();
        Set<Unit> reached = backpointers.unitsIn(whole);
        boolean named = reached.stream().anyMatch(unit -> !unit.fragment().isEmpty());
        if (isXml(file) || named) {
            add(documents.get(file), !reached.isEmpty(), items);
        }
        for (Unit unit : reached) {
            // A topic that is read as MDITA, or whose file has an unusual extension, is known by its use.
            List<Use> uses = items.containsKey(unit) ? List.of() : backpointers.uses(unit);
            if (!uses.isEmpty() && unit.equals(uses.get(0).content().origin().unit())) {
                add(uses.get(0).content(), items);
            }
        }
        if (isImage(file) || (reached.contains(whole) && !named)) {
            Item.Type type = isImage(file) ? Item.Type.IMAGE : Item.Type.FILE;
            items.putIfAbsent(whole, new Item(whole, type, new Location(file, 1, 1), null));
        }
        return inOrder(items.values());
    }

    private static List<Item> inOrder(Collection<Item> items) {
        List<Item> all = new ArrayList<>(items);
        all.sort(Comparator.comparing(Item::location).thenComparing(Item::unit));
        return all;
    }

    private static void add(Document document, boolean used, Map<Unit, Item> items) {
        document.root().ifPresent(root -> {
            if (document.isMap() && !root.is("subjectScheme/subjectScheme")) {
                Unit unit = Unit.ofFile(document.path());
                items.put(unit, new Item(unit, Item.Type.MAP, root.location(), root));
            }
            if (!document.isMap() || used) {
                document.fragments()
                        .forEach(fragment -> add(document.all(fragment).get(0), items));
            }
        });
    }

    private static void add(Element element, Map<Unit, Item> items) {
        Unit unit = element.origin().unit();
        if (unit != null && !element.is("map/map")) {
            Item.Type type = element.is("topic/topic") ? Item.Type.TOPIC : Item.Type.ELEMENT;
            items.putIfAbsent(unit, new Item(unit, type, element.location(), element));
        }
    }
}
