/** One descent through a topic, which follows its conrefs, keys and pushes. May import {@code resolve.key} and what it may. */
@NullMarked
package dev.inlay.resolve.content;

import org.jspecify.annotations.NullMarked;
