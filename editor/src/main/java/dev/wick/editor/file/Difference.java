package dev.wick.editor.file;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Span;
import dev.wick.editor.text.ReadableText;
import dev.wick.lisp.eval.Interpreter;
import java.util.Arrays;

/** The one stretch of a buffer that must give way to {@code text} for it to match another text. */
record Difference(Span span, ReadableText text) {
  private static final int BLOCK = 16 * 1024;

  /** Compares the accessible part of {@code buffer} with {@code wanted}, copying neither. */
  static Difference between(Interpreter lisp, Buffer buffer, ReadableText wanted) {
    int start = buffer.pointMin();
    int end = buffer.pointMax();
    ReadableText old = buffer.text();
    int room = Math.min(end - start, wanted.length());
    int head = 0;
    int tail = 0;
    for (int step = BLOCK; step > 0; step /= 2) {
      while (step <= room - head && agree(old, start - 1 + head, wanted, head, step)) {
        lisp.checkQuit();
        head += step;
      }
    }
    for (int step = BLOCK; step > 0; step /= 2) {
      while (step <= room - head - tail
          && agree(old, end - 1 - tail - step, wanted, wanted.length() - tail - step, step)) {
        lisp.checkQuit();
        tail += step;
      }
    }
    return new Difference(
        new Span(start + head, end - tail), wanted.slice(head, wanted.length() - tail));
  }

  private static boolean agree(ReadableText one, int at, ReadableText other, int from, int count) {
    return Arrays.equals(one.bytes(at, at + count), other.bytes(from, from + count));
  }

  boolean isEmpty() {
    return span.start() == span.end() && text.length() == 0;
  }
}
