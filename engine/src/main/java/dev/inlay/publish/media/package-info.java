/** Reads pictures, drawings and formulas. May import {@code publish.xslt} and what it may. */
@NullMarked
package dev.inlay.publish.media;

import org.jspecify.annotations.NullMarked;
