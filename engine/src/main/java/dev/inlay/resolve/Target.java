package dev.inlay.resolve;

import dev.inlay.source.Element;

/**
 * Where a local link leads.
 *
 * @param element the topic itself, or the element in it that the link names
 */
public record Target(Page page, Element topic, Element element) {}
