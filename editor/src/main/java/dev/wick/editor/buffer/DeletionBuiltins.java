package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;

/** Deleting text. */
final class DeletionBuiltins {
  private DeletionBuiltins() {}

  @Builtin(name = "delete-region", interactive = "r", doc = "Delete the text from START to END.")
  static void deleteRegion(@Current Buffer buffer, Position start, Position end) {
    buffer.delete(buffer.accessibleSpan(start, end));
  }

  @Builtin(
      name = "delete-and-extract-region",
      doc = "Remove the text from START to END and return it.")
  static LispString deleteAndExtractRegion(@Current Buffer buffer, Position start, Position end) {
    Span span = buffer.accessibleSpan(start, end);
    LispString removed = buffer.substring(span);
    buffer.delete(span);
    return removed;
  }

  @Builtin(
      name = "delete-char",
      interactive = "p\nP",
      doc =
          """
          Delete COUNT characters after point, or before it if COUNT is negative.
          If there are fewer, delete nothing and signal an error.  With KILLFLAG, which
          a prefix argument sets, put them on the kill ring.""")
  static void deleteChar(Interpreter lisp, Buffers buffers, long count, @Opt boolean killflag) {
    Buffer buffer = buffers.current();
    long other = buffer.point() + count;
    if (Math.abs(count) < 2) {
      buffers.undoBoundaries().amalgamate();
    }
    if (killflag) {
      lisp.call("kill-region", (long) buffer.point(), (long) buffer.clamp(other));
    } else {
      PointBuiltins.requireAccessible(buffer, other);
      buffer.delete(Span.between(buffer.point(), (int) other));
    }
  }

  @Builtin(
      name = "erase-buffer",
      interactive = "*",
      doc = "Delete all of the buffer's text, including any that narrowing hides.")
  static void eraseBuffer(@Current Buffer buffer) {
    buffer.widen();
    buffer.delete(buffer.accessibleSpan());
  }
}
