/** Values that threads share, and the pool that they run in. Imports nothing of Inlay's. */
@NullMarked
package dev.inlay.concurrent;

import org.jspecify.annotations.NullMarked;
