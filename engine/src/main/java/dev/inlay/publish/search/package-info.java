/** The index that a site's search reads in the browser. May import {@code publish.prepare} and what it may. */
@NullMarked
package dev.inlay.publish.search;

import org.jspecify.annotations.NullMarked;
