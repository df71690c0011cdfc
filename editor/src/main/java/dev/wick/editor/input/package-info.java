/**
 * Carries what the user does from a front end to the thread that runs Lisp. Start at {@link
 * dev.wick.editor.input.InputQueue}.
 *
 * <p>Characters and modifiers have Lisp's codes. Nothing here knows about keymaps or escape
 * sequences.
 *
 * <p>Invariant: keys, pastes and mouse events come out in the order in which they went in.
 */
@NullMarked
package dev.wick.editor.input;

import org.jspecify.annotations.NullMarked;
