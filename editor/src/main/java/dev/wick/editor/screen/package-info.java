/**
 * Describes what a screen shows: a {@link dev.wick.editor.screen.Grid} of styled cells, which a
 * front end's {@link dev.wick.editor.screen.Screen} paints.
 *
 * <p>Rows and columns count from 0 at the top left. Nothing here knows about Lisp or buffers.
 *
 * <p>Invariant: a grid holds only characters that are safe to send to a terminal, and never half of
 * a wide one.
 */
@NullMarked
package dev.wick.editor.screen;

import org.jspecify.annotations.NullMarked;
