package dev.inlay.editor.complete;

import dev.inlay.editor.text.TypedElement;
import java.util.Collection;

/** What one kind of file allows at an element that is being typed. */
interface Allowed {
    /** The names that the element could have, where it stands. */
    Collection<String> elements(TypedElement element);

    Collection<String> attributes(TypedElement element);

    /** None where any value will do. */
    Collection<String> values(TypedElement element, String attribute);
}
