/** The {@code inlay} command: flags in, text and an exit code out. It holds the start, what all commands share, DITA-OT's flags, and the commands that publish. All logic is the engine's, any package of which it may import. */
@NullMarked
package dev.inlay.cli;

import org.jspecify.annotations.NullMarked;
