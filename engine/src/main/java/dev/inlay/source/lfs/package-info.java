/** Git LFS: its pointers, the objects that a clone has fetched, and git's folders that hold them. May import the data types of {@code source}. */
@NullMarked
package dev.inlay.source.lfs;

import org.jspecify.annotations.NullMarked;
