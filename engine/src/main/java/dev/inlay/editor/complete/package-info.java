/** Completion, also in markup that is half typed. May import {@code editor.answer} and what it may. */
@NullMarked
package dev.inlay.editor.complete;

import org.jspecify.annotations.NullMarked;
