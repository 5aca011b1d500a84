/** Prepares resolved content for either medium. May import {@code publish.media}, {@code uses} and what they may. */
@NullMarked
package dev.inlay.publish.prepare;

import org.jspecify.annotations.NullMarked;
