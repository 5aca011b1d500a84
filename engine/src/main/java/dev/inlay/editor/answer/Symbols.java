package dev.inlay.editor.answer;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Location;
import dev.inlay.message.Refusal;
import dev.inlay.search.Hit;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import dev.inlay.uses.Item;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A file's outline, and the search across the doc repo. */
public final class Symbols {
    private static final int LONGEST_NAME = 80;
    private static final int MOST_FOUND = 100;
    private static final int MOST_PASSAGES = 20;

    /** What names an entry of a map, a DITAVAL or the settings, best first. */
    private static final List<String> NAMING =
            List.of("keys", "navtitle", "href", "keyref", "name", "id", "file", "context");

    private Symbols() {}

    public static List<DocumentSymbol> outline(View view, String path) {
        return view.tree(path).map(root -> symbols(root, view.text(path))).orElse(List.of());
    }

    /** The same as a list, for a client that takes no tree. */
    @SuppressWarnings("deprecation") // It is the only form that such a client knows.
    public static List<SymbolInformation> flat(List<DocumentSymbol> outline, String uri, String container) {
        List<SymbolInformation> all = new ArrayList<>();
        for (DocumentSymbol symbol : outline) {
            var place = new org.eclipse.lsp4j.Location(uri, symbol.getRange());
            all.add(new SymbolInformation(symbol.getName(), symbol.getKind(), place, container));
            all.addAll(flat(symbol.getChildren(), uri, symbol.getName()));
        }
        return all;
    }

    /** An element that is no symbol gives way to the symbols in it. */
    private static List<DocumentSymbol> symbols(Located located, TypedText text) {
        List<DocumentSymbol> inner = located.children().stream()
                .flatMap(child -> symbols(child, text).stream())
                .toList();
        Element element = located.element();
        String name = PlainText.brief(name(element), LONGEST_NAME);
        if (name.isBlank()) {
            return inner;
        }
        String id = element.has("id") ? " #" + element.attribute("id") : "";
        return List.of(new DocumentSymbol(
                name,
                kind(element),
                text.range(located.span()),
                text.range(located.head()),
                element.name() + id,
                inner));
    }

    /** Empty for an element that the outline leaves out. */
    private static String name(Element element) {
        Optional<String> title = element.first("topic/title").map(Element::text).filter(text -> !text.isBlank());
        if (title.isPresent()) {
            return title.get();
        }
        if (element.name().equals("prop") || element.name().equals("revprop")) {
            return Stream.of("action", "att", "val")
                    .map(attribute -> element.attribute(attribute, ""))
                    .collect(Collectors.joining(" "));
        }
        boolean isEntry = element.is("map/topicref") || element.type().base().isEmpty();
        return (isEntry ? NAMING : List.of("id"))
                .stream()
                        .map(attribute -> element.attribute(attribute, ""))
                        .filter(value -> !value.isBlank())
                        .findFirst()
                        .orElse("");
    }

    private static SymbolKind kind(Element element) {
        if (element.has("keys")) {
            return SymbolKind.Key;
        }
        if (element.is("topic/topic") || element.is("map/map")) {
            return SymbolKind.Module;
        }
        return element.is("map/topicref") ? SymbolKind.File : SymbolKind.Field;
    }

    /** Units by their title, id or key; and for several words, or where no name matches, published passages. */
    public static List<WorkspaceSymbol> search(View view, String query) {
        List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        Reuse reuse = view.analysis().reuse();
        List<WorkspaceSymbol> found = new ArrayList<>();
        reuse.items().values().stream()
                .filter(item ->
                        item.source() != null && view.isOwn(item.location().file()))
                .filter(item -> words.stream().allMatch(searchable(item)::contains))
                .sorted(Comparator.comparing(item -> item.type() == Item.Type.ELEMENT))
                .limit(MOST_FOUND)
                .forEach(item -> found.add(symbol(view, item, reuse)));
        if (!query.isBlank() && (found.isEmpty() || words.size() > 1)) {
            for (Hit hit : passages(view, query)) {
                found.add(symbol(
                        view,
                        hit.text(),
                        SymbolKind.String,
                        hit.location(),
                        hit.address().toString()));
            }
        }
        return found;
    }

    private static List<Hit> passages(View view, String query) {
        try {
            return view.analysis().search().find(query, null, MOST_PASSAGES).stream()
                    .filter(hit -> view.isOwn(hit.location().file()))
                    .toList();
        } catch (Refusal noWords) {
            return List.of();
        }
    }

    private static String searchable(Item item) {
        String title = Optional.ofNullable(item.source())
                .flatMap(source -> source.first("topic/title"))
                .map(Element::text)
                .orElse("");
        String address =
                item.type() == Item.Type.ELEMENT ? lastId(item) : item.unit().toString();
        return (title + " " + address).toLowerCase(Locale.ROOT);
    }

    private static String lastId(Item item) {
        String fragment = item.unit().fragment();
        return fragment.substring(fragment.indexOf('/') + 1);
    }

    private static WorkspaceSymbol symbol(View view, Item item, Reuse reuse) {
        String address = item.unit().toString();
        return switch (item.type()) {
            case KEY -> symbol(view, item.unit().fragment(), SymbolKind.Key, item.location(), address);
            case ELEMENT -> symbol(view, lastId(item), SymbolKind.Field, item.location(), address);
            default -> symbol(view, reuse.title(item), SymbolKind.Module, item.location(), address);
        };
    }

    private static WorkspaceSymbol symbol(View view, String name, SymbolKind kind, Location place, String address) {
        return new WorkspaceSymbol(
                PlainText.brief(name, LONGEST_NAME), kind, Either.forLeft(view.place(place)), address);
    }
}
