/**
 * Lets Lisp wait for events, time and work from other threads. Start at {@link EventLoop}.
 *
 * <p>The command loop, key sequences, timers and the minibuffer are Lisp, built on these waits.
 *
 * <p>Invariant: Lisp runs on one thread. Other threads only queue events and tasks, and ask for a
 * quit.
 */
@NullMarked
package dev.wick.editor.loop;

import org.jspecify.annotations.NullMarked;
