/** Finds published passages by their words, with Lucene. May import {@code uses} and what that may. */
@NullMarked
package dev.inlay.search;

import org.jspecify.annotations.NullMarked;
