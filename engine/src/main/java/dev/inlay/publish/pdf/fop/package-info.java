/** Runs Apache FOP on XSL-FO, with reproducible bytes. May import {@code publish.pdf.font} and what it may. */
@NullMarked
package dev.inlay.publish.pdf.fop;

import org.jspecify.annotations.NullMarked;
