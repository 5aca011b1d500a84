/** Lays resolved topics out on pages, and links them. May import {@code resolve.map} and what it may, and the data types of {@code resolve}. */
@NullMarked
package dev.inlay.resolve.page;

import org.jspecify.annotations.NullMarked;
