/** What is wrong with a source as such: its grammar, and the slips that no grammar can find. May import {@code config}, {@code source} and {@code message}. */
@NullMarked
package dev.inlay.validate;

import org.jspecify.annotations.NullMarked;
