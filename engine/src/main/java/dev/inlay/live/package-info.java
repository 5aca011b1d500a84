/** A doc repo that is kept in memory and follows its files, for the preview and the editor. May import {@code build} and what it may. */
@NullMarked
package dev.inlay.live;

import org.jspecify.annotations.NullMarked;
