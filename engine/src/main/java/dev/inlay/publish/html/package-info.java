/** Writes a publication as a web site. May import {@code publish.prepare} and what it may. */
@NullMarked
package dev.inlay.publish.html;

import org.jspecify.annotations.NullMarked;
