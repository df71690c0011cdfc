/**
 * The built-ins that tell types apart and compare values, and those for hash tables and the heap.
 * Start at {@link dev.wick.lisp.builtin.data.TypeBuiltins}.
 *
 * <p>Invariant: values that a test finds the same have the same hash under that test.
 */
@NullMarked
package dev.wick.lisp.builtin.data;

import org.jspecify.annotations.NullMarked;
