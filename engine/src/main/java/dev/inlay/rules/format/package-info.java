/** A check's outcome in the forms that reviewers and CI servers read. May import {@code rules} and what it imports. */
@NullMarked
package dev.inlay.rules.format;

import org.jspecify.annotations.NullMarked;
