/** The reuse report: builds the data of each page, which a stylesheet renders. May import {@code query}, {@code rules}, {@code publish} and what those may. */
@NullMarked
package dev.inlay.report;

import org.jspecify.annotations.NullMarked;
