package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;

/** How many columns characters take, wherever they are shown. */
final class WidthBuiltins {
  private WidthBuiltins() {}

  @Builtin(
      name = "char-width",
      doc = "Return how many columns CHARACTER takes.  A tab counts as `tab-width'.")
  static int charWidth(Interpreter lisp, @Current Buffer buffer, @Char int character) {
    return new Settings(lisp, buffer).notation().width(character);
  }

  @Builtin(
      name = "string-width",
      doc =
          """
          Return the sum of the widths of the characters of STRING; see `char-width'.
          FROM and TO pick a part of it, as for `substring'.""")
  static long stringWidth(
      Interpreter lisp, @Current Buffer buffer, LispString string, @Opt Object from, Object to) {
    int start = index(string, from, 0);
    int end = index(string, to, string.length());
    if (start < 0 || start > end || end > string.length()) {
      throw Errors.outOfRange(string, from, to);
    }
    Notation notation = new Settings(lisp, buffer).notation();
    long width = 0;
    for (int at = start; at < end; at++) {
      width += notation.width(string.get(at));
    }
    return width;
  }

  private static int index(LispString string, Object argument, int absent) {
    int index = argument == NIL ? absent : Conversions.toInt(argument);
    return index < 0 ? index + string.length() : index;
  }
}
