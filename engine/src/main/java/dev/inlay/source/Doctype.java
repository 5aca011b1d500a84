package dev.inlay.source;

import java.util.List;
import java.util.Map;

/**
 * What a document's DOCTYPE, or its reference to a schema, says of its grammar.
 *
 * @param identifier the public identifier, or the schema's address; may be empty
 * @param elements what the user's own DTD declares, by element name
 * @param globalAttributes what its attribute domains add to every element, each with its base: {@code props} or {@code base}
 */
public record Doctype(
        Kind kind, String identifier, Map<String, Declared> elements, Map<String, String> globalAttributes) {
    /** Stands in a content model for a parameter entity of a module that is not at hand. */
    public static final String UNKNOWN_CONTENT = "#UNKNOWN";

    /** Of a document that names no grammar. */
    public static final Doctype NONE = of(Kind.STANDARD, "");

    /** How much of the grammar is known. */
    public enum Kind {
        /** A document type of OASIS, or none. */
        STANDARD,
        /** The user's own, and the doc repo holds all of it that is not standard. */
        OWN,
        /** The user's own, and some or all of it is not in the doc repo. */
        INCOMPLETE,
        /** The tree was made from Markdown. */
        MARKDOWN
    }

    /**
     * An element in a user's DTD.
     *
     * @param content in DTD notation; empty where only attributes are declared
     * @param hasAllAttributes false where its attribute list leans on a module that is not at hand
     */
    public record Declared(String content, Map<String, Attribute> attributes, boolean hasAllAttributes) {}

    /**
     * An attribute's declaration.
     *
     * @param values those that it may have; empty for any
     */
    public record Attribute(boolean required, List<String> values) {
        public static final Attribute ANY = new Attribute(false, List.of());
    }

    public static Doctype of(Kind kind, String identifier) {
        return new Doctype(kind, identifier, Map.of(), Map.of());
    }
}
