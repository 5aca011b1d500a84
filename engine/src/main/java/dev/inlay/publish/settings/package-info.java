/** The settings and messages of publishing. May import {@code config}, {@code source} and {@code message}. */
@NullMarked
package dev.inlay.publish.settings;

import org.jspecify.annotations.NullMarked;
