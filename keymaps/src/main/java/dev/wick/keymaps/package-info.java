/**
 * Finds and stores key bindings. Start at {@link Lookup}; {@link Events} says what a key is.
 *
 * <p>A keymap is a Lisp list that begins with {@code keymap}, so Lisp code may build or take apart
 * one by hand. Nothing here knows about buffers, the terminal or which keymaps are active.
 *
 * <p>Invariant: a keymap holds a character with the meta bit as two events, {@code
 * meta-prefix-char} and the plain character, and holds a symbol with its modifiers in one order.
 */
@NullMarked
package dev.wick.keymaps;

import org.jspecify.annotations.NullMarked;
