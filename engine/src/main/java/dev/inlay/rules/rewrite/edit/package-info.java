/** Edits sources as they were typed, and proves the result. May import {@code rules} and what it may. */
@NullMarked
package dev.inlay.rules.rewrite.edit;

import org.jspecify.annotations.NullMarked;
