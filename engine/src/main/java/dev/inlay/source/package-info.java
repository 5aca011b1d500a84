/** Files from a folder or a commit, each parsed once into an immutable tree that keeps its positions. May import {@code message}. */
@NullMarked
package dev.inlay.source;

import org.jspecify.annotations.NullMarked;
