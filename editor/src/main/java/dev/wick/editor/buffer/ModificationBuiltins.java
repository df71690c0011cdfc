package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import org.jspecify.annotations.Nullable;

/** Whether a buffer has changed, and whether it may. */
final class ModificationBuiltins {
  private ModificationBuiltins() {}

  @Builtin(
      name = "buffer-modified-p",
      doc =
          "Return t if BUFFER, by default the current one, has changed since it was read or saved.")
  static boolean bufferModifiedP(@Current Buffer current, @Opt @Nullable Buffer buffer) {
    return (buffer == null ? current : buffer).ticks().isModified();
  }

  @Builtin(
      name = "restore-buffer-modified-p",
      doc =
          "Mark the current buffer as modified if FLAG is non-nil, else as unmodified.  Return FLAG.")
  static Object restoreBufferModifiedP(@Current Buffer buffer, Object flag) {
    buffer.edits().setModified(flag != NIL);
    return flag;
  }

  @Builtin(
      name = "set-buffer-modified-p",
      doc = "Mark the current buffer as modified if FLAG is non-nil, else as unmodified.")
  static void setBufferModifiedP(@Current Buffer buffer, boolean flag) {
    buffer.edits().setModified(flag);
  }

  @Builtin(
      name = "buffer-modified-tick",
      doc = "Return a number that grows with each change to BUFFER, by default the current one.")
  static long bufferModifiedTick(@Current Buffer current, @Opt @Nullable Buffer buffer) {
    return (buffer == null ? current : buffer).ticks().any();
  }

  @Builtin(
      name = "buffer-chars-modified-tick",
      doc = "Return `buffer-modified-tick' of BUFFER as it was when characters last changed.")
  static long bufferCharsModifiedTick(@Current Buffer current, @Opt @Nullable Buffer buffer) {
    return (buffer == null ? current : buffer).ticks().characters();
  }

  @Builtin(
      name = "barf-if-buffer-read-only",
      doc =
          """
          Signal `buffer-read-only' if the buffer may not be changed at POSITION.
          POSITION defaults to point.  Text with an `inhibit-read-only' property is exempt.""")
  static void barfIfBufferReadOnly(Buffers buffers, @Opt @Nullable Position position) {
    Buffer buffer = buffers.current();
    buffers.readOnly().checkBuffer(buffer, buffer.clamp(Position.orElse(position, buffer.point())));
  }
}
