/** Reads XML, with the catalogs and DTDs that a doc repo holds, and writes it. May import the data types of {@code source}, and {@code message}. */
@NullMarked
package dev.inlay.source.xml;

import org.jspecify.annotations.NullMarked;
