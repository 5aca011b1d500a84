/** Runs stylesheets in Saxon, within limits. May import {@code publish.tree}, {@code publish.settings} and what they may. */
@NullMarked
package dev.inlay.publish.xslt;

import org.jspecify.annotations.NullMarked;
