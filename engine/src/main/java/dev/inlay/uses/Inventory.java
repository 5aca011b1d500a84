package dev.inlay.uses;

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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Every unit in a doc repo. The resolver knows only those that are used; this looks at all the files. */
final class Inventory {
    private static final Set<String> XML = Set.of("dita", "xml", "ditamap", "bookmap", "mditamap");
    private static final Set<String> IMAGES =
            Set.of("png", "jpg", "jpeg", "gif", "svg", "webp", "tif", "tiff", "bmp", "eps");

    private final Map<Unit, Item> items = new HashMap<>();

    private Inventory() {}

    /** By file, and in each in document order; keys come first. */
    static List<Item> of(DocRepo repo, DocSet set, Backpointers backpointers) {
        Inventory inventory = new Inventory();
        Documents documents = repo.documents();
        Set<Unit> reached = backpointers.units();
        Set<String> used =
                reached.stream().filter(unit -> !unit.isKey()).map(Unit::file).collect(Collectors.toSet());
        Set<String> files = new HashSet<>(used);
        documents.sources().files().stream()
                .filter(file -> !file.startsWith(Library.FOLDER) && !file.startsWith(".") && !file.contains("/."))
                .forEach(files::add);
        files.removeIf(file -> !documents.sources().exists(file));
        Set<String> named = reached.stream()
                .filter(unit -> !unit.fragment().isEmpty())
                .map(Unit::file)
                .collect(Collectors.toSet());
        List<Document> parsed = files.parallelStream()
                .filter(file -> XML.contains(Address.extension(file)) || named.contains(file))
                .map(documents::get)
                .toList();
        parsed.forEach(document -> inventory.add(document, used.contains(document.path())));
        for (Unit unit : reached) {
            // A topic that is read as MDITA, or whose file has an unusual extension, is known by its use.
            backpointers.uses(unit).stream()
                    .findFirst()
                    .map(Use::content)
                    .filter(content -> unit.equals(content.origin().unit()))
                    .ifPresent(inventory::add);
        }
        for (String file : files) {
            boolean isImage = IMAGES.contains(Address.extension(file));
            if (isImage || (reached.contains(Unit.ofFile(file)) && !named.contains(file))) {
                inventory.items.putIfAbsent(
                        Unit.ofFile(file),
                        new Item(
                                Unit.ofFile(file),
                                isImage ? Item.Type.IMAGE : Item.Type.FILE,
                                new Location(file, 1, 1),
                                null));
            }
        }
        set.publications().stream()
                .filter(publication -> publication.context().rev() == null)
                .forEach(publication -> inventory.addKeys(publication, reached));
        return inventory.inOrder();
    }

    /** Sorted file by file, since comparing long paths again and again would take most of the time. */
    private List<Item> inOrder() {
        Map<String, List<Item>> byFile = new HashMap<>();
        items.values()
                .forEach(item -> byFile.computeIfAbsent(item.unit().file(), file -> new ArrayList<>())
                        .add(item));
        List<Item> all = new ArrayList<>(items.size());
        for (String file : new TreeSet<>(byFile.keySet())) {
            List<Item> inFile = byFile.getOrDefault(file, List.of());
            inFile.sort(Comparator.comparing(Item::location).thenComparing(Item::unit));
            all.addAll(inFile);
        }
        return all;
    }

    private void add(Document document, boolean used) {
        document.root().ifPresent(root -> {
            if (document.isMap() && !root.is("subjectScheme/subjectScheme")) {
                Unit unit = Unit.ofFile(document.path());
                items.put(unit, new Item(unit, Item.Type.MAP, root.location(), root));
            }
            if (!document.isMap() || used) {
                document.fragments()
                        .forEach(fragment -> add(document.all(fragment).get(0)));
            }
        });
    }

    private void add(Element element) {
        Unit unit = element.origin().unit();
        if (unit != null && !element.is("map/map")) {
            items.putIfAbsent(
                    unit,
                    new Item(
                            unit,
                            element.is("topic/topic") ? Item.Type.TOPIC : Item.Type.ELEMENT,
                            element.location(),
                            element));
        }
    }

    private void addKeys(Publication publication, Set<Unit> reached) {
        publication.keys().forEach((unit, definition) -> {
            boolean ours = !definition.is("subjectScheme/subjectdef")
                    && !definition.origin().file().startsWith(Library.FOLDER);
            if (!items.containsKey(unit) && (ours || reached.contains(unit))) {
                items.put(unit, new Item(unit, Item.Type.KEY, definition.location(), definition));
            }
        });
    }
}
