/**
 * The process around an editor. Start at {@link dev.wick.editor.Main}.
 *
 * <p>Invariant: the terminal is restored before anything is printed or the process ends.
 */
@NullMarked
package dev.wick.editor;

import org.jspecify.annotations.NullMarked;
