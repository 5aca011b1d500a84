/** The fork rules: resolves base and head, finds each edit's reach, and judges it. May import {@code git}, {@code uses} and what they import. */
@NullMarked
package dev.inlay.rules;

import org.jspecify.annotations.NullMarked;
