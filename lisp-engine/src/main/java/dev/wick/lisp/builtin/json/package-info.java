/**
 * Converts between JSON text and Lisp values. Start at {@code JsonBuiltins}.
 *
 * <p>Invariant: nesting is bounded in both directions, so no input exhausts the stack.
 */
@NullMarked
package dev.wick.lisp.builtin.json;

import org.jspecify.annotations.NullMarked;
