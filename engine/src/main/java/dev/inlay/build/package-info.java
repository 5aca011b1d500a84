/** Runs the stages in order for a whole site or for one context, and sums up what was written. May import every stage, and is imported by none. */
@NullMarked
package dev.inlay.build;

import org.jspecify.annotations.NullMarked;
