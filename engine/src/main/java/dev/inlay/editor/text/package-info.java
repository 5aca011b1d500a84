/** Text as it is typed in an editor: its positions, and its markup even where that is half finished. May import {@code source} and {@code message}. */
@NullMarked
package dev.inlay.editor.text;

import org.jspecify.annotations.NullMarked;
