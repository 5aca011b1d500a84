package dev.inlay.resolve.filter;

import java.util.List;

/**
 * How a DITAVAL marks content (DITA 1.3, 2.4.3.3). Absent values are empty.
 *
 * @param revision whether a {@code revprop} gave it
 * @param styles of {@code underline}, {@code double-underline}, {@code italics}, {@code overline}, {@code bold} and
 *     {@code line-through}
 */
public record Flag(
        boolean revision,
        String color,
        String backcolor,
        List<String> styles,
        String changebar,
        String outputclass,
        Mark start,
        Mark end) {

    /**
     * What stands before or after flagged content.
     *
     * @param image a key of {@link dev.inlay.resolve.Publication#assets()}, or empty
     */
    public record Mark(String image, String text) {}
}
