/** A doc repo as an editor holds it, with its unsaved buffers. May import {@code editor.text}, {@code live} and what they may. */
@NullMarked
package dev.inlay.editor.state;

import org.jspecify.annotations.NullMarked;
