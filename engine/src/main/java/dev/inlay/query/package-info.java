/** Questions about reuse, asked in XPath, and those saved in the settings. May import {@code uses} and what that may. */
@NullMarked
package dev.inlay.query;

import org.jspecify.annotations.NullMarked;
