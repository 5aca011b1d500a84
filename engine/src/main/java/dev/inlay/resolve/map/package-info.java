/** Merges and filters the maps of a context. May import {@code resolve.content} and what it may. */
@NullMarked
package dev.inlay.resolve.map;

import org.jspecify.annotations.NullMarked;
