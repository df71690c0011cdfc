/**
 * Tiles the screen with windows, each showing a buffer. Start at {@link
 * dev.wick.editor.window.Windows}.
 *
 * <p>Nothing here knows how text is laid out in a window.
 *
 * <p>Invariant: the selected window is live, every live window shows a live buffer, and the
 * children of a window fill it exactly. On a tiny screen some may have no cells.
 */
@NullMarked
package dev.wick.editor.window;

import org.jspecify.annotations.NullMarked;
