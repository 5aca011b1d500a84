/** The one way that built files reach the disk: safely, and only where they changed. May import {@code message}. */
@NullMarked
package dev.inlay.output;

import org.jspecify.annotations.NullMarked;
