package dev.inlay.validate;

import dev.inlay.source.Doctype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What a grammar says of one element.
 *
 * @param models what its children must fit, all of them; none where that is unknown
 * @param required the names of the attributes that it must have
 * @param basis where its first model comes from
 */
record ElementType(
        List<ContentAutomaton> models, Map<String, Doctype.Attribute> attributes, List<String> required, Basis basis) {
    /** Where a model comes from. */
    enum Basis {
        /** The standard, for a standard element. */
        STANDARD,
        /** The standard, for a specialisation that is checked as its ancestor, as its children then are. */
        ANCESTOR,
        /** The user's own DTD, whole. */
        OWN
    }

    boolean isGeneralised() {
        return basis == Basis.ANCESTOR;
    }

    static ElementType of(List<ContentAutomaton> models, Map<String, Doctype.Attribute> attributes, Basis basis) {
        List<String> required = new ArrayList<>();
        for (Map.Entry<String, Doctype.Attribute> attribute : attributes.entrySet()) {
            if (attribute.getValue().required()) {
                required.add(attribute.getKey());
            }
        }
        Collections.sort(required);
        return new ElementType(models, attributes, required, basis);
    }

    /** For a specialisation, whose own DTD may give a default to what its ancestor requires. */
    ElementType generalised() {
        return new ElementType(models, attributes, List.of(), Basis.ANCESTOR);
    }

    boolean isOpen() {
        return !models.isEmpty() && models.get(0).isOpen();
    }
}
