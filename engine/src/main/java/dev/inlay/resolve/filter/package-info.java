/** DITAVAL filters and subject schemes. May import {@code resolve.lookup} and what it may. */
@NullMarked
package dev.inlay.resolve.filter;

import org.jspecify.annotations.NullMarked;
