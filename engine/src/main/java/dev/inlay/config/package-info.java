/** A doc repo and its settings, from {@code inlay.xml} or found by looking. May import {@code source}, {@code git} and {@code message}. */
@NullMarked
package dev.inlay.config;

import org.jspecify.annotations.NullMarked;
