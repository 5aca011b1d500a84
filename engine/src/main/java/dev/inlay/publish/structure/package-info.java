/** What a publication has as a whole, in either medium: chapters, the places of its topics, glossary, index and imprint. May import {@code publish.prepare} and what it may. */
@NullMarked
package dev.inlay.publish.structure;

import org.jspecify.annotations.NullMarked;
