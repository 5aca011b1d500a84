/** A pure function from sources and a context to a resolved publication, its uses and its messages. May import its sub-packages and what they may. */
@NullMarked
package dev.inlay.resolve;

import org.jspecify.annotations.NullMarked;
