/** Values that threads share. Imports nothing of Inlay's. */
@NullMarked
package dev.inlay.concurrent;

import org.jspecify.annotations.NullMarked;
