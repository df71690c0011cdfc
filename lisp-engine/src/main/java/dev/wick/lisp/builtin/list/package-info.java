/**
 * The built-ins for conses and for lists used as sets, alists and plists. Start at {@link
 * dev.wick.lisp.builtin.list.ConsBuiltins}.
 *
 * <p>Invariant: no walk along a circular list runs for ever.
 */
@NullMarked
package dev.wick.lisp.builtin.list;

import org.jspecify.annotations.NullMarked;
