package dev.inlay.editor.answer;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Location;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a reference leads. It is found from the text as typed, so also for a reference that no context publishes.
 *
 * @param context empty for an address, which leads to one place in all
 * @param key the key on the way, if there is one
 * @param target null for a key that has only text, or an address outside the doc repo
 */
public record Destination(
        String context, @Nullable Key key, @Nullable Place target) {
    private static final Set<String> PARSED =
            Set.of("dita", "xml", "ditamap", "bookmap", "mditamap", "md", "markdown", "mdita");

    /**
     * A unit of the doc repo.
     *
     * @param element null for a file that is not DITA
     */
    public record Place(Unit unit, @Nullable Element element) {
        public Location location() {
            return element == null ? new Location(unit.file(), 1, 1) : element.location();
        }
    }

    /** One for each context, or key scope, in which the reference leads anywhere. */
    public static List<Destination> of(View view, Pointer pointer) {
        String file = pointer.text().path();
        if (!pointer.isKey()) {
            return place(view, address(view, pointer), pointer.value()).stream()
                    .map(place -> new Destination("", null, place))
                    .toList();
        }
        List<Destination> found = new ArrayList<>();
        for (Publication publication : readers(view, file)) {
            for (KeySpace scope : view.landings(file).scopes(publication)) {
                scope.find(Key.name(pointer.value()))
                        .map(key -> new Destination(
                                publication.context().name(),
                                key,
                                target(view, key, pointer.value()).orElse(null)))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** The contexts that read a file; all of them for one that is still in no map. */
    public static List<Publication> readers(View view, String file) {
        List<Publication> reading = view.publications().stream()
                .filter(publication -> publication.read().contains(file))
                .toList();
        return reading.isEmpty() ? view.publications() : reading;
    }

    /** What a key, perhaps with an element's id after it, names. */
    public static Optional<Place> target(View view, Key key, String keyref) {
        try {
            Binding binding = Binding.of(key, keyref, key.definition().element());
            return binding.href().isEmpty() ? Optional.empty() : place(view, binding.address(), binding.href());
        } catch (Fault circular) {
            return Optional.empty();
        }
    }

    /** {@code #./id} names an element of the topic around the reference. */
    private static Address address(View view, Pointer pointer) {
        Address address = Address.of(pointer.text().path(), pointer.value());
        if (!address.topic().equals(".")) {
            return address;
        }
        String topic = topicAround(view, pointer.text(), pointer.element());
        return new Address(address.file(), topic + address.fragment().substring(1));
    }

    private static String topicAround(View view, TypedText text, TypedElement element) {
        return new Cursor(view, text, element.startTag().start())
                .outward().stream()
                        .findFirst()
                        .map(located -> located.element().origin().topic())
                        .orElse("");
    }

    private static Optional<Place> place(View view, Address address, String href) {
        if (Address.isExternal(href) || address.leavesRepo()) {
            return Optional.empty();
        }
        return view.documents().existing(address.file()).flatMap(file -> {
            Place whole = new Place(Unit.ofFile(file), null);
            if (!PARSED.contains(Address.extension(file))) {
                return Optional.of(whole);
            }
            Document document = view.documents().get(file);
            return document.root().isEmpty() ? Optional.of(whole) : element(document, address.fragment());
        });
    }

    private static Optional<Place> element(Document document, String fragment) {
        String id = fragment.substring(fragment.indexOf('/') + 1);
        // Under a key that names no topic, an id is looked for in the first one.
        String full =
                fragment.startsWith("/") ? document.all("").get(0).origin().topic() + fragment : fragment;
        boolean mayStandAlone = document.isMap() || fragment.startsWith("/");
        return document.all(full).stream()
                .findFirst()
                .or(() ->
                        document.all(id).stream().filter(found -> mayStandAlone).findFirst())
                .map(element -> new Place(unitOf(element), element));
    }

    /** A map is used by its file's name, whether or not it has an id. */
    static Unit unitOf(Element element) {
        Unit whole = Unit.ofFile(element.origin().file());
        return element.is("map/map")
                ? whole
                : Objects.requireNonNullElse(element.origin().unit(), whole);
    }
}
