package dev.inlay.source;

import java.util.Map;

/**
 * What Inlay needs of a user's own DTD.
 *
 * @param elements the class and attribute defaults of each element that has any
 * @param entities the text of each general entity
 */
record Grammar(Map<String, Vocabulary.Declaration> elements, Map<String, String> entities) {
    static final Grammar NONE = new Grammar(Map.of(), Map.of());
}
