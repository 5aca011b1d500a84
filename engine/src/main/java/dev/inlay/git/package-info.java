/** What Inlay reads from git: a commit's files, the base of a change, its authors. May import {@code source} and {@code message}. */
@NullMarked
package dev.inlay.git;

import org.jspecify.annotations.NullMarked;
