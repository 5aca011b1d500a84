package dev.inlay.validate;

import dev.inlay.message.Message;
import dev.inlay.message.Rule;
import dev.inlay.source.Element;
import org.jspecify.annotations.Nullable;

/**
 * One finding of validation.
 *
 * @param element the source element that the message points at
 * @param fix the mending, where there is one plain reading
 * @param unknownAttribute the attribute that the element cannot have, if it is about one; else empty
 */
public record Slip(
        Message message, Element element, @Nullable Fix fix, String unknownAttribute) {
    /** The part of an element's tags that a fix changes. */
    public enum Part {
        ELEMENT_NAME,
        ATTRIBUTE_NAME,
        ATTRIBUTE_VALUE
    }

    /**
     * Puts one name or whole value in place of another.
     *
     * @param attribute as it is written; empty for the element's name
     */
    public record Fix(Part part, String attribute, String wrong, String right) {
        static Fix ofElement(Element element, String right) {
            return new Fix(Part.ELEMENT_NAME, "", element.name(), right);
        }

        static Fix ofAttribute(String wrong, String right) {
            return new Fix(Part.ATTRIBUTE_NAME, wrong, wrong, right);
        }

        static Fix ofValue(Element element, String attribute, String right) {
            return new Fix(Part.ATTRIBUTE_VALUE, attribute, element.attribute(attribute, ""), right);
        }
    }

    static Slip of(Rule rule, Element at, String text, String remedy) {
        return of(rule, at, text, remedy, null);
    }

    /** A fix is offered before the remedy. */
    static Slip of(Rule rule, Element at, String text, String remedy, @Nullable Fix fix) {
        String offer = fix == null ? "" : "Did you mean '" + fix.right() + "'? ";
        return new Slip(Message.of(rule, at.location(), text, offer + remedy), at, fix, "");
    }

    Slip about(String attribute) {
        return new Slip(message, element, fix, attribute);
    }
}
