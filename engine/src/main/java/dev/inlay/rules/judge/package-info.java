/** The fork rules, one to a file. May import {@code rules.compare} and what it may, and the data types of {@code rules}. */
@NullMarked
package dev.inlay.rules.judge;

import org.jspecify.annotations.NullMarked;
