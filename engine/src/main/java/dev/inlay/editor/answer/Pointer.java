package dev.inlay.editor.answer;

import dev.inlay.config.Settings;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.source.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A reference as it is typed: a key or an address, in an attribute.
 *
 * @param span the value; in a list of files, one of them
 */
public record Pointer(TypedText text, TypedElement element, String attribute, Span span) {
    /** In the order in which they decide what an element reads as. */
    private static final List<String> MAIN = List.of("conkeyref", "conref", "keyref", "datakeyref", "href", "data");

    private static final Set<String> KEYS = Set.of("keyref", "conkeyref", "datakeyref");
    private static final Set<String> ADDRESSES = Set.of("href", "conref", "conrefend", "data", "imageref");
    private static final Set<String> FILE_SETTINGS =
            Set.of("map", "filter", "file", "logo", "font-files", "css", "html-stylesheet", "pdf-stylesheet");

    public static boolean namesKey(String attribute) {
        return KEYS.contains(attribute);
    }

    public static boolean namesFile(TypedText text, String attribute) {
        return isSettings(text) ? FILE_SETTINGS.contains(attribute) : ADDRESSES.contains(attribute);
    }

    public static boolean isSettings(TypedText text) {
        return text.path().equals(Settings.FILE);
    }

    /** Empty for an attribute that refers to nothing. */
    static Optional<Pointer> of(TypedText text, TypedElement element, TypedAttribute attribute, int offset) {
        Span value = attribute.valueSpan();
        if (value == null || !(namesKey(attribute.name()) || namesFile(text, attribute.name()))) {
            return Optional.empty();
        }
        Span span = isSettings(text) ? attribute.tokenAt(Math.max(offset, value.start())) : text.trimmed(value);
        return Optional.of(new Pointer(text, element, attribute.name(), span))
                .filter(pointer ->
                        !pointer.value().isEmpty() && !pointer.value().equals(Vocabulary.USE_CONREF_TARGET));
    }

    /** The reference that counts most in an element. */
    static Optional<Pointer> main(TypedText text, TypedElement element) {
        return MAIN.stream()
                .flatMap(name -> element.attribute(name).stream())
                .flatMap(attribute -> of(text, element, attribute, 0).stream())
                .findFirst();
    }

    public String value() {
        return TypedAttribute.unescape(text.text(span));
    }

    public boolean isKey() {
        return namesKey(attribute);
    }

    /** Whether it brings content in, and does not only lead to it. */
    boolean pulls() {
        return attribute.startsWith("con");
    }
}
