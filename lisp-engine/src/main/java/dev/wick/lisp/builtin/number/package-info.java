/**
 * Computes with fixnums, bignums and floats. Start at {@link
 * dev.wick.lisp.builtin.number.Arithmetic} and {@link dev.wick.lisp.builtin.number.Comparison},
 * whose two-argument methods compiled code can call.
 *
 * <p>Invariant: an integer result is a {@code Long} whenever it fits a fixnum, and is never wider
 * than {@code integer-width} allows.
 */
@NullMarked
package dev.wick.lisp.builtin.number;

import org.jspecify.annotations.NullMarked;
