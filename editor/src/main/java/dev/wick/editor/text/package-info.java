/**
 * Holds a buffer's characters and the anchors that follow them through edits. Start at {@link
 * dev.wick.editor.text.Text}; load a file with {@link dev.wick.editor.text.TextBuilder}.
 *
 * <p>Offsets count characters from 0, never UTF-16 units or bytes. A character is an {@code int} up
 * to 0x3FFFFF, stored as {@link dev.wick.editor.text.Utf8} describes. Only {@code '\n'} ends a
 * line, and lines count from 0. Nothing here knows about Lisp, files or the screen.
 *
 * <p>Invariant: a node that a snapshot can reach is never changed, and neither is an adopted array.
 */
@NullMarked
package dev.wick.editor.text;

import org.jspecify.annotations.NullMarked;
