/** Reads pictures, drawings, formulas and font files, and makes them safe to publish. May import {@code publish.xslt} and what it may. */
@NullMarked
package dev.inlay.publish.media;

import org.jspecify.annotations.NullMarked;
