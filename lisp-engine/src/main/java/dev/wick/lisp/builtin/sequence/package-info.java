/**
 * The built-ins for sequences of any kind and for arrays: vectors, records, bool-vectors and
 * char-tables. Start at {@link dev.wick.lisp.builtin.sequence.SequenceBuiltins}.
 *
 * <p>Invariant: a bad index or type is a Lisp error that names the offending value.
 */
@NullMarked
package dev.wick.lisp.builtin.sequence;

import org.jspecify.annotations.NullMarked;
