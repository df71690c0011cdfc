/**
 * Turns text into Lisp values and back. Start at {@link dev.wick.lisp.syntax.LispReader} and {@link
 * dev.wick.lisp.syntax.Printer}.
 *
 * <p>Nothing here evaluates code or knows a stream: the reader takes characters, and the printer
 * gives a string.
 *
 * <p>Invariant: what {@code prin1} writes for a number, symbol or string, or for a list or array of
 * those, reads back as an {@code equal} value.
 */
@NullMarked
package dev.wick.lisp.syntax;

import org.jspecify.annotations.NullMarked;
