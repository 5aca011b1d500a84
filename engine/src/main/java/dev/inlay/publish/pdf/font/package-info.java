/** Chooses the fonts of a PDF. May import {@code publish.media} and what it may. */
@NullMarked
package dev.inlay.publish.pdf.font;

import org.jspecify.annotations.NullMarked;
