/** Times whole processes of Inlay beside the floor and DITA-OT. It imports nothing of Inlay's, which it runs as a user does. */
@NullMarked
package dev.inlay.benchmark;

import org.jspecify.annotations.NullMarked;
