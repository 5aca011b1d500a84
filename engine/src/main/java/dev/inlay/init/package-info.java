/** Sets a folder up for Inlay, and overwrites nothing. May import every stage up to {@code build}. */
@NullMarked
package dev.inlay.init;

import org.jspecify.annotations.NullMarked;
