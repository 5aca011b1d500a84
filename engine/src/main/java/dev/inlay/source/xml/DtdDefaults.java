package dev.inlay.source.xml;

import dev.inlay.source.Vocabulary;
import java.util.Map;

/**
 * What Inlay needs of a user's own DTD.
 *
 * @param elements the class and attribute defaults of each element that has any
 * @param entities the text of each general entity
 */
record DtdDefaults(Map<String, Vocabulary.Declaration> elements, Map<String, String> entities) {
    static final DtdDefaults NONE = new DtdDefaults(Map.of(), Map.of());
}
