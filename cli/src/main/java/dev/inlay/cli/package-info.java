/** The {@code inlay} command: flags in, text and an exit code out. All logic is the engine's, any package of which it may import. */
@NullMarked
package dev.inlay.cli;

import org.jspecify.annotations.NullMarked;
