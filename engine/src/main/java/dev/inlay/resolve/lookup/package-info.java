/** Finds what a reference names, or says why it cannot. May import {@code config}, {@code source} and {@code message}. */
@NullMarked
package dev.inlay.resolve.lookup;

import org.jspecify.annotations.NullMarked;
