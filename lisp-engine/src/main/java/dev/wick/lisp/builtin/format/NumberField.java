package dev.wick.lisp.builtin.format;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.builtin.number.Numbers;
import dev.wick.lisp.builtin.number.Rounding;
import dev.wick.lisp.syntax.FloatNotation;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.LispStringBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Writes a number for one of the directives d, i, o, x, X, e, f and g. */
final class NumberField {
  private static final int DEFAULT_DIGITS = 6;

  private final Directive directive;

  NumberField(Directive directive) {
    this.directive = directive;
  }

  void write(Number number, LispStringBuilder out) {
    if (number instanceof Long fixnum && fixnum >= 0 && directive.isPlainInteger()) {
      writeDigits(fixnum, out);
    } else {
      out.append(text(number));
    }
  }

  /** The common case, which makes no strings on the way. */
  private void writeDigits(long value, LispStringBuilder out) {
    int radix = radix();
    long power = 1;
    int count = 1;
    for (long most = value / radix; power <= most; power *= radix) {
      count++;
    }
    for (int filler = directive.has('0') ? '0' : ' '; count < directive.width(); count++) {
      out.append(filler);
    }
    for (long rest = value; power > 0; rest %= power, power /= radix) {
      out.append(Character.forDigit((int) (rest / power), radix));
    }
  }

  private String text(Number number) {
    FloatNotation notation = FloatNotation.of(directive.letter());
    if (notation != null) {
      return real(number, notation);
    }
    if (!(number instanceof Double real)) {
      return integer(number);
    }
    if (!Double.isFinite(real) && radix() == 10) {
      return notFinite(real);
    }
    return integer((Number) Rounding.TRUNCATE.toInteger(real, NIL), radix() == 10 ? 1 : 0);
  }

  private int radix() {
    return switch (directive.letter()) {
      case 'o' -> 8;
      case 'x', 'X' -> 16;
      default -> 10;
    };
  }

  private String integer(Number number) {
    return integer(number, 0);
  }

  private String integer(Number number, int fewestDigits) {
    int signum = (int) Math.signum(number.doubleValue());
    String digits =
        number instanceof Bignum big
            ? big.toBigInteger().abs().toString(radix())
            : Long.toString(Math.abs(number.longValue()), radix());
    boolean hasPrecision = directive.digits() != Directive.ABSENT;
    if (hasPrecision) {
      digits = signum == 0 ? "" : digits;
      digits = repeat('0', Math.max(directive.digits(), fewestDigits) - digits.length()) + digits;
    }
    String prefix = sign(signum);
    if (directive.has('#') && radix() == 8 && !digits.startsWith("0")) {
      digits = "0" + digits;
    } else if (directive.has('#') && radix() == 16 && signum != 0) {
      prefix += "0x";
    }
    String text = hasPrecision ? spaced(prefix + digits) : padded(prefix, digits);
    return directive.letter() == 'X' ? text.toUpperCase(Locale.ROOT) : text;
  }

  private String real(Number number, FloatNotation notation) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    int digits = directive.digits() == Directive.ABSENT ? DEFAULT_DIGITS : directive.digits();
    FloatNotation.Point point =
        directive.has('#') ? FloatNotation.Point.ALWAYS : FloatNotation.Point.IF_NEEDED;
    // An integer that fits a machine word keeps all its digits, and a wider one is rounded first.
    String text =
        !(number instanceof Double) && fitsWord(Numbers.big(number))
            ? notation.write(new BigDecimal(Numbers.big(number)).abs(), digits, point)
            : notation.write(Math.abs(value), digits, point);
    return padded(sign(Math.copySign(1, value)), text);
  }

  private static boolean fitsWord(BigInteger integer) {
    return integer.bitLength() <= (integer.signum() < 0 ? Long.SIZE - 1 : Long.SIZE);
  }

  private String notFinite(double value) {
    return spaced(sign(Math.copySign(1, value)) + (Double.isNaN(value) ? "nan" : "inf"));
  }

  private String sign(double signum) {
    if (signum < 0) {
      return "-";
    }
    if (directive.has('+')) {
      return "+";
    }
    return directive.has(' ') ? " " : "";
  }

  private String padded(String prefix, String digits) {
    return directive.has('0') && !directive.has('-')
        ? prefix + repeat('0', directive.width() - prefix.length() - digits.length()) + digits
        : spaced(prefix + digits);
  }

  private String spaced(String text) {
    String padding = repeat(' ', directive.width() - text.length());
    return directive.has('-') ? text + padding : padding + text;
  }

  private static String repeat(char filler, int count) {
    return count > 0 ? String.valueOf(filler).repeat(count) : "";
  }
}
