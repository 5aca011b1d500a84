package dev.inlay.source;

import java.util.List;

/** The standard attributes that a DITAVAL filters on (DITA 1.3, 2.4.3.1). */
public final class ConditionalAttributes {
    /** Those with a meaning of their own come first. */
    public static final List<String> STANDARD =
            List.of("platform", "product", "audience", "deliveryTarget", "otherprops", "props");

    /** The same attributes, in order of preference for a new condition whose meaning is unknown. */
    public static final List<String> MOST_GENERAL_FIRST =
            List.of("otherprops", "props", "audience", "product", "platform", "deliveryTarget");

    private ConditionalAttributes() {}
}
