/** Answers the questions of an editor, and changes nothing. May import {@code editor.state} and what it may. */
@NullMarked
package dev.inlay.editor.answer;

import org.jspecify.annotations.NullMarked;
