package dev.inlay.source.xml;

import dev.inlay.source.Doctype;
import dev.inlay.source.Vocabulary;
import java.util.Map;

/**
 * What Inlay needs of a user's own DTD.
 *
 * @param elements the class and attribute defaults of each element that has any
 * @param entities the text of each general entity
 * @param prefixes the namespace of each prefix that it declares by a default
 * @param doctype what validation needs
 */
record DtdDefaults(
        Map<String, Vocabulary.Declaration> elements,
        Map<String, String> entities,
        Map<String, String> prefixes,
        Doctype doctype) {
    static final DtdDefaults NONE = new DtdDefaults(Map.of(), Map.of(), Map.of(), Doctype.NONE);

    /** Of a DTD that is not in the doc repo. */
    static final DtdDefaults UNSEEN =
            new DtdDefaults(Map.of(), Map.of(), Map.of(), Doctype.of(Doctype.Kind.INCOMPLETE, ""));
}
