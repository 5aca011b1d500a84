/** The tree that stylesheets receive, and its plain forms. May import {@code source}. */
@NullMarked
package dev.inlay.publish.tree;

import org.jspecify.annotations.NullMarked;
