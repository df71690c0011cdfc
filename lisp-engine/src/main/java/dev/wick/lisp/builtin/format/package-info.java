/**
 * Fills in format strings. Start at {@link dev.wick.lisp.builtin.format.Formatter}.
 *
 * <p>Invariant: the text of an argument is copied as it is. Only the format string can hold
 * directives, or quotes to be restyled.
 */
@NullMarked
package dev.wick.lisp.builtin.format;

import org.jspecify.annotations.NullMarked;
