/** What content says once its layout is set aside, and how two wordings differ or merge. May import {@code source} and {@code message}. */
@NullMarked
package dev.inlay.rules.text;

import org.jspecify.annotations.NullMarked;
