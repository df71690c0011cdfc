package dev.wick.lisp.builtin.format;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.util.Locale;

/** Offers formatting to Lisp. */
final class FormatBuiltins {
  private FormatBuiltins() {}

  @Builtin(
      name = "format",
      doc =
          """
          Return STRING with each directive replaced by the text of one of OBJECTS.
          A directive is %[FIELD$][FLAGS][WIDTH][.PRECISION]LETTER. The letters are:

            s  as `princ' prints it      S  as `prin1' prints it
            d  a decimal integer         o  an octal integer
            x  hexadecimal, lower case   X  hexadecimal, upper case
            f  a float, no exponent      e  a float with an exponent
            g  f or e, to suit the size  c  a character
            %  a percent sign, which uses up no object

          FIELD picks an object by number, from 1. WIDTH is the fewest columns to fill.
          PRECISION is the most columns of text, the fewest digits of an integer, the
          decimal places for f and e, and the significant digits for g.
          The flags are - to pad on the right, 0 to pad a number with zeros, + or a space
          to stand before a number that is not negative, and # to show the radix or point.
          Text properties carry over from STRING and from strings written with %s.""")
  static LispString format(Interpreter lisp, LispString string, Object... objects) {
    return Formatter.format(lisp, string, objects);
  }

  @Builtin(
      name = "format-message",
      doc =
          """
          Fill in STRING with OBJECTS as `format' does, for a person to read.
          Grave accents and apostrophes in STRING follow `text-quoting-style'.""")
  static LispString formatMessage(Interpreter lisp, LispString string, Object... objects) {
    return Formatter.formatMessage(lisp, string, objects);
  }

  @Builtin(
      name = "text-quoting-style",
      doc = "Return the style of quotes in messages: `curve', `straight' or `grave'.")
  static Symbol quotingStyle(Interpreter lisp) {
    return lisp.intern(QuoteStyle.current(lisp).name().toLowerCase(Locale.ROOT));
  }
}
