package dev.inlay.editor.complete;

import static java.util.Objects.requireNonNull;

import dev.inlay.editor.answer.Destination;
import dev.inlay.editor.answer.Pointer;
import dev.inlay.editor.answer.Renditions;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.lsp4j.CompletionItemKind;

/** Proposes what a reference could name: keys, files, and the ids in them. */
final class Targets {
    private static final int LONGEST_DETAIL = 60;
    private static final Set<String> TOPICS = Set.of("dita", "xml", "md", "markdown");
    private static final Set<String> MAPS = Set.of("ditamap", "bookmap", "mditamap");
    private static final Set<String> PICTURES =
            Set.of("png", "jpg", "jpeg", "gif", "svg", "webp", "tif", "tiff", "bmp");

    private final View view;
    private final TypedText text;
    private final Document own;
    private final int offset;

    /** @param own the file that is typed in, with its last keystrokes */
    Targets(View view, TypedText text, Document own, int offset) {
        this.view = view;
        this.text = text;
        this.own = own;
        this.offset = offset;
    }

    /** A key; after a slash, an id in the topic that the key names. */
    Proposals ofKeyReference(TypedAttribute attribute) {
        Span value = requireNonNull(attribute.valueSpan());
        int slash = text.text(value).indexOf('/');
        if (slash < 0 || offset <= value.start() + slash) {
            Span name = slash < 0 ? value : new Span(value.start(), value.start() + slash);
            Proposals proposals = new Proposals(text, name, offset);
            keys().forEach((label, key) -> proposals.add(
                    label, TypedAttribute.escape(label), CompletionItemKind.Reference, () -> detail(key)));
            return proposals;
        }
        Proposals proposals = new Proposals(text, new Span(value.start() + slash + 1, value.end()), offset);
        String name = Key.name(attribute.value());
        for (KeySpace scope : scopes()) {
            scope.find(name)
                    .flatMap(key -> Destination.target(view, key, name))
                    .map(Destination.Place::element)
                    .ifPresent(topic -> addIds(document(topic.origin().file()), prefixOfParts(topic), proposals));
        }
        return proposals;
    }

    private static String prefixOfParts(Element topic) {
        return topic.is("map/map") ? "" : topic.origin().topic() + "/";
    }

    private List<KeySpace> scopes() {
        return Destination.readers(view, text.path()).stream()
                .flatMap((Publication publication) -> view.landings(text.path()).scopes(publication).stream())
                .toList();
    }

    /** By the shortest name under which the file's scopes know each. */
    private Map<String, Key> keys() {
        Map<String, Key> keys = new HashMap<>();
        for (Publication publication : Destination.readers(view, text.path())) {
            List<Key> all = publication.layout().root().branch().scope().keys();
            for (KeySpace scope : view.landings(text.path()).scopes(publication)) {
                all.forEach(key -> keys.putIfAbsent(nameIn(scope, key), key));
            }
        }
        return new TreeMap<>(keys);
    }

    private static String nameIn(KeySpace scope, Key key) {
        KeySpace home = key.definition().scope();
        String qualified = key.unit().fragment();
        if (home.encloses(scope)) {
            return qualified.substring(home.path().length());
        }
        return scope.encloses(home) ? qualified.substring(scope.path().length()) : qualified;
    }

    private static String detail(Key key) {
        String keyText = Renditions.keyText(key);
        return PlainText.brief(
                keyText.isEmpty() ? key.definition().element().attribute("href", "") : keyText, LONGEST_DETAIL);
    }

    /** A file; after a {@code #}, an id in it. */
    Proposals ofAddress(TypedElement element, TypedAttribute attribute) {
        Span value = Pointer.isSettings(text) ? attribute.tokenAt(offset) : requireNonNull(attribute.valueSpan());
        int hash = text.text(value).indexOf('#');
        if (hash < 0 || offset <= value.start() + hash) {
            Span name = hash < 0 ? value : new Span(value.start(), value.start() + hash);
            return files(name, extensions(element, attribute.name()));
        }
        Proposals proposals = new Proposals(text, new Span(value.start() + hash + 1, value.end()), offset);
        String file = Address.of(text.path(), attribute.value()).file();
        Optional<String> existing = view.documents().existing(file);
        existing.ifPresent(found -> addIds(document(found), "", proposals));
        return proposals;
    }

    /** None for any file. */
    private static List<Set<String>> extensions(TypedElement element, String attribute) {
        if (element.name().equals("image") || attribute.equals("imageref") || attribute.equals("logo")) {
            return List.of(PICTURES);
        }
        if (element.name().equals("ditavalref") || attribute.equals("filter")) {
            return List.of(Set.of("ditaval"));
        }
        if (element.name().equals("mapref") || attribute.equals("map")) {
            return List.of(MAPS);
        }
        return attribute.startsWith("conref") ? List.of(TOPICS, MAPS) : List.of();
    }

    /** Topics first, and of those the nearest. */
    private Proposals files(Span word, List<Set<String>> extensions) {
        Proposals proposals = new Proposals(text, word, offset);
        boolean isPlainPath = Pointer.isSettings(text);
        String folder = Address.folder(text.path());
        view.files().stream()
                .filter(file -> !file.equals(text.path()) && !file.startsWith(".") && view.isOwn(file))
                .filter(file -> extensions.isEmpty()
                        || extensions.stream().anyMatch(kind -> kind.contains(Address.extension(file))))
                .sorted(Comparator.comparing((String file) -> !TOPICS.contains(Address.extension(file)))
                        .thenComparing(file -> !file.startsWith(folder)))
                .map(file -> isPlainPath ? file : Address.relative(text.path(), Address.encode(file)))
                .forEach(href -> proposals.add(href, TypedAttribute.escape(href), CompletionItemKind.File, () -> ""));
        return proposals;
    }

    private Document document(String file) {
        return file.equals(text.path()) ? own : view.documents().get(file);
    }

    /** The units of a document whose fragments start alike, without that start. */
    private static void addIds(Document document, String prefix, Proposals proposals) {
        for (String fragment : document.fragments()) {
            if (fragment.startsWith(prefix) && !fragment.isEmpty()) {
                Element element = document.all(fragment).get(0);
                String id = fragment.substring(prefix.length());
                proposals.add(
                        id,
                        TypedAttribute.escape(id),
                        CompletionItemKind.Reference,
                        () -> "<" + element.name() + "> "
                                + PlainText.brief(Renditions.gist(element, false), LONGEST_DETAIL));
            }
        }
    }
}
