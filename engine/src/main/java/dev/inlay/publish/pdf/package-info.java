/** Writes a publication as a book. May import its sub-packages, {@code publish.prepare} and what they may. */
@NullMarked
package dev.inlay.publish.pdf;

import org.jspecify.annotations.NullMarked;
