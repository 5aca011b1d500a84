/** Git LFS: its pointers, and the objects that a clone has fetched. May import the data types of {@code source}. */
@NullMarked
package dev.inlay.source.lfs;

import org.jspecify.annotations.NullMarked;
