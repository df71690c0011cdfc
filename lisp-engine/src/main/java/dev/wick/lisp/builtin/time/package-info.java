/**
 * Computes with times, and converts them to and from the calendar. Start at {@link
 * dev.wick.lisp.builtin.time.Timestamp}.
 *
 * <p>The clock and the local zone come from the interpreter's environment. Names of days and months
 * are English whatever the locale, and there are no leap seconds.
 *
 * <p>Invariant: arithmetic is exact, and a conversion to a coarser unit rounds down.
 */
@NullMarked
package dev.wick.lisp.builtin.time;

import org.jspecify.annotations.NullMarked;
