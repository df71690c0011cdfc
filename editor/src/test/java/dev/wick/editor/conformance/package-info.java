/**
 * Runs Lisp forms whose outcomes were recorded from GNU Emacs. Start at {@link ConformanceTest}.
 *
 * <p>In a case file a form starts in column 0 and its other lines are indented. The line after it
 * is {@code ;=>} and the printed value, or {@code !} and the error.
 */
@NullMarked
package dev.wick.editor.conformance;

import org.jspecify.annotations.NullMarked;
