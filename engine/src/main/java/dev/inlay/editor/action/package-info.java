/** Offers the operations to an editor, as edits that it applies itself. May import {@code editor.answer} and what it may. */
@NullMarked
package dev.inlay.editor.action;

import org.jspecify.annotations.NullMarked;
