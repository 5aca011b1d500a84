/**
 * What a build keeps for the next one: its results, each with what it read. May import {@code message}, {@code concurrent},
 * {@code source} and {@code output}.
 */
@NullMarked
package dev.inlay.cache;

import org.jspecify.annotations.NullMarked;
