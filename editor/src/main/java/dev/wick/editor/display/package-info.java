/**
 * Turns windows into a grid of cells. Start at {@link dev.wick.editor.display.Redisplay}.
 *
 * <p>Text passes through three stages: an {@code ElementStream} cuts it into things to show, a
 * {@code Layout} packs those into a {@code Row}, and the row is drawn on the grid. Motion and
 * scrolling use the same rows as drawing, so they cannot disagree with the screen.
 *
 * <p>Invariant: the work for a row is bounded by the window's width, whatever the size of the
 * buffer or the length of the line.
 */
@NullMarked
package dev.wick.editor.display;

import org.jspecify.annotations.NullMarked;
