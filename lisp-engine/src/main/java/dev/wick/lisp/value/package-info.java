/**
 * Holds the data that Lisp works on. Start at {@link dev.wick.lisp.value.Symbol} and {@link
 * dev.wick.lisp.value.Lists}.
 *
 * <p>A Lisp value is an {@code Object} and never null: a {@code Long} within the fixnum range, a
 * {@link dev.wick.lisp.value.Bignum} outside it, a {@code Double}, or one of this package's types.
 * Nothing here evaluates code.
 *
 * <p>Invariant: interpreters share no value but numbers, {@code nil} and {@code t}.
 */
@NullMarked
package dev.wick.lisp.value;

import org.jspecify.annotations.NullMarked;
