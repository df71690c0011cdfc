/**
 * Reads from and prints to Lisp's streams, and shows messages. Start at {@link
 * dev.wick.lisp.builtin.io.Streams}, through which an editor adds its buffers and echo area.
 *
 * <p>Invariant: when a built-in returns, its output has been delivered or an error was signalled.
 */
@NullMarked
package dev.wick.lisp.builtin.io;

import org.jspecify.annotations.NullMarked;
