package dev.inlay.resolve;

import dev.inlay.source.Element;

/** One output file of a publication. */
public record Page(String path, String source, Element root, boolean listed) {}
