/**
 * Runs the editor on the controlling terminal: its modes, its keys, its signals and what is drawn
 * on it. Start at {@link dev.wick.editor.terminal.TerminalFrontEnd}.
 *
 * <p>Lanterna writes the escape sequences. Its key decoder and its screen are not used, as they
 * lose keys and misjudge the widths of characters.
 *
 * <p>Invariant: however the process ends, short of SIGKILL, the terminal gets its modes and its
 * main screen back.
 */
@NullMarked
package dev.wick.editor.terminal;

import org.jspecify.annotations.NullMarked;
