/** The check, and the operations that rewrite sources. They may import the engine, and what all commands share in {@code cli}. */
@NullMarked
package dev.inlay.cli.rules;

import org.jspecify.annotations.NullMarked;
