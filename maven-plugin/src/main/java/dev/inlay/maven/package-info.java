/** The Maven goals: parameters in, log lines and a build result out. All logic is the engine's, any package of which they may import. */
@NullMarked
package dev.inlay.maven;

import org.jspecify.annotations.NullMarked;
