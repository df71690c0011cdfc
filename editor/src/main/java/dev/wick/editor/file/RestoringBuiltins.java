package dev.wick.editor.file;

import dev.wick.editor.buffer.Buffer;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;

/** Restores a text that is too large for {@code replace-buffer-contents}, which copies both. */
final class RestoringBuiltins {
  private RestoringBuiltins() {}

  @Builtin(
      name = "recover--take-text",
      doc =
          """
          Make the accessible part of the current buffer hold the text of the buffer SOURCE.
          Replace one stretch, and return its start, or nil if the texts are the same.""")
  static Object takeText(Interpreter lisp, @Current Buffer buffer, Buffer source) {
    Difference difference = Difference.between(lisp, buffer, source.text());
    if (difference.isEmpty()) {
      return Symbol.NIL;
    }
    buffer.replace(difference.span(), difference.text());
    return (long) difference.span().start();
  }
}
