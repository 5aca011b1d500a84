/** A pure function from sources and a context to a resolved publication, its uses and its messages. May import {@code config}, {@code source} and {@code message}. */
@NullMarked
package dev.inlay.resolve;

import org.jspecify.annotations.NullMarked;
