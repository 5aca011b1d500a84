/** How two states of a doc repo differ, and which edit made each difference. May import {@code rules.records}, {@code uses} and what they may. */
@NullMarked
package dev.inlay.rules.compare;

import org.jspecify.annotations.NullMarked;
