/**
 * Runs a whole editor without a terminal, for tests and scripts. Start at {@link HeadlessEditor}.
 *
 * <p>It uses the same command loop and redisplay as the terminal, on a clock that moves only when
 * told to.
 *
 * <p>Invariant: a call returns only when the editor waits for input or has ended, so that what the
 * caller sees next does not depend on timing.
 */
@NullMarked
package dev.wick.editor.headless;

import org.jspecify.annotations.NullMarked;
