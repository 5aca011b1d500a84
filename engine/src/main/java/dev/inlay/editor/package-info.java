/** The language server: speaks the Language Server Protocol, and hands each request to its sub-packages. May import every other package. */
@NullMarked
package dev.inlay.editor;

import org.jspecify.annotations.NullMarked;
