/**
 * The built-ins that make, compare, search, complete and recase strings and characters. Start at
 * {@link dev.wick.lisp.builtin.string.StringBuiltins}, or at {@link
 * dev.wick.lisp.builtin.string.Casing} to change the case of text from Java.
 *
 * <p>Invariant: indexes count characters, never bytes or UTF-16 units.
 */
@NullMarked
package dev.wick.lisp.builtin.string;

import org.jspecify.annotations.NullMarked;
