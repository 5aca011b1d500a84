/** The backpointers of a whole doc set, who owns each, and what that makes of a unit. May import {@code resolve} and what that may. */
@NullMarked
package dev.inlay.uses;

import org.jspecify.annotations.NullMarked;
