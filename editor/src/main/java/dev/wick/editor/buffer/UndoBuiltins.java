package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;

/** Dividing the undo history into steps. */
final class UndoBuiltins {
  private UndoBuiltins() {}

  @Builtin(
      name = "undo-boundary",
      doc =
          "End the present step of undo in this buffer.  The command loop does so between commands.")
  static void undoBoundary(Buffers buffers, @Current Buffer buffer) {
    buffer.undo().addBoundary();
    buffers.undoBoundaries().noteExplicitBoundary();
  }

  @Builtin(
      name = "undo-auto-amalgamate",
      doc =
          """
          Let one undo take back this command together with the ones that it repeats.
          Call this before changing anything.  See `amalgamating-undo-limit'.""")
  static void undoAutoAmalgamate(Buffers buffers) {
    buffers.undoBoundaries().amalgamate();
  }
}
