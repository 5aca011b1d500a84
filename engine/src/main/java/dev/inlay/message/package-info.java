/** What Inlay tells its users: a place, a rule, what is wrong and what to do. Imports no other package of Inlay. */
@NullMarked
package dev.inlay.message;

import org.jspecify.annotations.NullMarked;
