/** Turns a resolved publication into HTML, PDF and passages: Java works out links, numbers and grids, and stylesheets give them form. May import {@code output}, {@code uses}, {@code git} and all before them. */
@NullMarked
package dev.inlay.publish;

import org.jspecify.annotations.NullMarked;
