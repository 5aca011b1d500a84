/** The preview: watches a doc repo, builds what the browser asks for, and answers editors in JSON. May import every stage, and {@code build}. */
@NullMarked
package dev.inlay.serve;

import org.jspecify.annotations.NullMarked;
