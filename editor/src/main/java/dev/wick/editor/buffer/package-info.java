/**
 * Turns texts into Lisp buffers: point, markers, narrowing, text properties, change hooks and undo.
 * Start at {@link dev.wick.editor.buffer.Buffers} and {@link dev.wick.editor.buffer.Buffer}.
 *
 * <p>The classes named {@code ...Builtins} are the Lisp interface. Behind them:
 *
 * <ul>
 *   <li>a change: {@code Edits} orders its steps, with {@code ReadOnly}, {@code ChangeHooks} and
 *       {@code UndoLog}; {@code Fragment} is the text going in;
 *   <li>undo steps: {@code UndoBoundaries} and {@code UndoLimits};
 *   <li>text properties: {@code PropertyRules} reads, {@code PropertyChange} writes, {@code
 *       Stickiness} inherits;
 *   <li>overlays: {@code Overlays}, on an {@code IntervalTree};
 *   <li>measuring: {@code Lines}, {@code Columns} and {@code Fields}.
 * </ul>
 *
 * <p>Positions count characters from 1, as in Lisp; the character at position P has offset P - 1 in
 * the buffer's text and property runs.
 *
 * <p>Invariant: characters change only in {@link dev.wick.editor.buffer.Contents}, which moves
 * point, markers and properties in the same step, before any Lisp runs.
 */
@NullMarked
package dev.wick.editor.buffer;

import org.jspecify.annotations.NullMarked;
