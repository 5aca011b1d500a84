/** The commands that answer questions about reuse. They may import the engine, and what all commands share in {@code cli}. */
@NullMarked
package dev.inlay.cli.reuse;

import org.jspecify.annotations.NullMarked;
