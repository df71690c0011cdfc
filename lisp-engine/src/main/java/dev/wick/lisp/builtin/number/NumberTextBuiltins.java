package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.NumberSyntax;
import dev.wick.lisp.syntax.Printer;
import dev.wick.lisp.value.Errors;
import org.jspecify.annotations.Nullable;

/** Converts between numbers and their written forms. */
final class NumberTextBuiltins {
  private static final int GREATEST_BASE = 16;

  private NumberTextBuiltins() {}

  @Builtin(
      name = "number-to-string",
      doc =
          """
          Write NUMBER in decimal.
          A float follows `float-output-format'.""")
  static String numberToString(Interpreter lisp, Object number) {
    return Printer.number(lisp.obarray(), Numbers.number(number));
  }

  @Builtin(
      name = "string-to-number",
      doc =
          """
          Return the number that STRING starts with, after any spaces and tabs, or else 0.
          BASE is from 2 to 16. Only the default, 10, allows floats.""")
  static Object stringToNumber(String string, @Opt @Nullable Long base) {
    if (base != null && (base < Character.MIN_RADIX || base > GREATEST_BASE)) {
      throw Errors.outOfRange(base);
    }
    int start = 0;
    while (string.startsWith(" ", start) || string.startsWith("\t", start)) {
      start++;
    }
    return NumberSyntax.parsePrefix(string.substring(start), base == null ? 10 : base.intValue());
  }
}
