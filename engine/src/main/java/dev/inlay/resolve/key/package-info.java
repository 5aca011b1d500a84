/** Key spaces, the branches of the merged map that define keys, and what a key stands for. May import {@code resolve.filter} and what it may. */
@NullMarked
package dev.inlay.resolve.key;

import org.jspecify.annotations.NullMarked;
