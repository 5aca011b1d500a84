/** The operations that write to a doc repo, each of which proves its outcome first. May import {@code rules} and what it imports. */
@NullMarked
package dev.inlay.rules.rewrite;

import org.jspecify.annotations.NullMarked;
