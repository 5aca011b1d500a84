/** Reads Markdown as DITA. May import the data types of {@code source}, and {@code message}. */
@NullMarked
package dev.inlay.source.markdown;

import org.jspecify.annotations.NullMarked;
