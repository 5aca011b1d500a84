/** Decisions and lineage on disk, written all or none. May import {@code rules.text}, {@code config} and what they may. */
@NullMarked
package dev.inlay.rules.records;

import org.jspecify.annotations.NullMarked;
