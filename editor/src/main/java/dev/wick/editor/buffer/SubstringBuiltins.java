package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.ReadableText;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.CaseFolding;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** Copying and comparing the text of buffers. */
final class SubstringBuiltins {
  private SubstringBuiltins() {}

  @Builtin(name = "buffer-string", doc = "Return the accessible text, with its properties.")
  static LispString bufferString(@Current Buffer buffer) {
    return buffer.substring(buffer.accessibleSpan());
  }

  @Builtin(
      name = "buffer-substring",
      doc = "Return the text from START to END, with its properties.")
  static LispString bufferSubstring(@Current Buffer buffer, Position start, Position end) {
    return buffer.substring(buffer.accessibleSpan(start, end));
  }

  @Builtin(
      name = "buffer-substring-no-properties",
      doc = "Return the text from START to END, without properties.")
  static LispString bufferSubstringNoProperties(
      @Current Buffer buffer, Position start, Position end) {
    return buffer.plainSubstring(buffer.accessibleSpan(start, end));
  }

  @Builtin(
      name = "compare-buffer-substrings",
      doc =
          """
          Compare BUFFER1 from START1 to END1 with BUFFER2 from START2 to END2.
          Return 0 if they are equal.  Otherwise return one more than the number of
          characters that match, negated if the first text is less.  A nil argument means
          the current buffer or an accessible limit.  `case-fold-search' applies.""")
  static int compareBufferSubstrings(
      Interpreter lisp,
      Buffers buffers,
      Object buffer1,
      @Nullable Position start1,
      @Nullable Position end1,
      Object buffer2,
      @Nullable Position start2,
      @Nullable Position end2) {
    Buffer first = buffer1 == NIL ? buffers.current() : buffers.requireLive(buffer1);
    Buffer second = buffer2 == NIL ? buffers.current() : buffers.requireLive(buffer2);
    Span firstSpan = spanIn(first, start1, end1);
    Span secondSpan = spanIn(second, start2, end2);
    ReadableText firstText = first.text().snapshot();
    boolean folds = lisp.isOn("case-fold-search");
    int common = Math.min(firstSpan.length(), secondSpan.length());
    for (int i = 0; i < common; i++) {
      lisp.checkQuit();
      int one = firstText.charAt(firstSpan.start() - 1 + i);
      int other = second.charAt(secondSpan.start() + i);
      int order = folds ? Integer.compare(fold(one), fold(other)) : Integer.compare(one, other);
      if (order != 0) {
        return order * (i + 1);
      }
    }
    return Integer.compare(firstSpan.length(), secondSpan.length()) * (common + 1);
  }

  private static int fold(int character) {
    return CaseFolding.STANDARD.canonical(character);
  }

  /** The span between optional arguments, which must be accessible in that buffer. */
  static Span spanIn(Buffer buffer, @Nullable Position start, @Nullable Position end) {
    Span span =
        Span.between(
            Position.orElse(start, buffer.pointMin()), Position.orElse(end, buffer.pointMax()));
    if (span.start() < buffer.pointMin() || span.end() > buffer.pointMax()) {
      throw Errors.outOfRange(span.start(), span.end());
    }
    return span;
  }
}
