package dev.wick.editor.journal;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Span;
import dev.wick.editor.text.ReadableText;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;
import java.util.Arrays;

/** Restores a text that is too large for {@code replace-buffer-contents}, which copies both. */
final class RestoringBuiltins {
  private static final int BLOCK = 16 * 1024;

  private RestoringBuiltins() {}

  @Builtin(
      name = "recover--take-text",
      doc =
          """
          Give the current buffer, which is not narrowed, the text of the buffer SOURCE.
          Replace one stretch, and return its start, or nil if the texts are the same.""")
  static Object takeText(Interpreter lisp, @Current Buffer buffer, Buffer source) {
    ReadableText old = buffer.text();
    ReadableText text = source.text();
    int room = Math.min(old.length(), text.length());
    int head = 0;
    int tail = 0;
    for (int step = BLOCK; step > 0; step /= 2) {
      while (step <= room - head && agree(old, head, text, head, step)) {
        lisp.checkQuit();
        head += step;
      }
    }
    for (int step = BLOCK; step > 0; step /= 2) {
      while (step <= room - head - tail
          && agree(old, old.length() - tail - step, text, text.length() - tail - step, step)) {
        lisp.checkQuit();
        tail += step;
      }
    }
    if (head == old.length() && head == text.length()) {
      return Symbol.NIL;
    }
    buffer.replace(
        new Span(head + 1, old.length() - tail + 1), text.slice(head, text.length() - tail));
    return head + 1L;
  }

  private static boolean agree(ReadableText one, int at, ReadableText other, int from, int count) {
    return Arrays.equals(one.bytes(at, at + count), other.bytes(from, from + count));
  }
}
