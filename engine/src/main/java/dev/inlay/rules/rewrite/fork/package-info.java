/** The kinds of fork. May import {@code rules.rewrite.edit} and what it may. */
@NullMarked
package dev.inlay.rules.rewrite.fork;

import org.jspecify.annotations.NullMarked;
