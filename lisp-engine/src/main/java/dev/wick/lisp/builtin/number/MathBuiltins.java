package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Integers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Powers, roots, logarithms and trigonometry. */
final class MathBuiltins {

  private static final double LN_2 = 0.6931471805599453;
  private static final double SQRT_2 = 1.4142135623730951;

  private MathBuiltins() {}

  @Builtin(name = "sqrt", doc = "Return the float whose square is NUMBER: a NaN if it is negative.")
  static double sqrt(double number) {
    return Floats.signedIfInvalid(Math.sqrt(number), number);
  }

  @Builtin(name = "cube-root", doc = "Return the float whose cube is NUMBER.")
  static double cubeRoot(double number) {
    return Math.cbrt(number);
  }

  @Builtin(name = "exp", doc = "Raise e to POWER.")
  static double exp(double power) {
    return Floats.signedIfInvalid(Math.exp(power), power);
  }

  @Builtin(
      name = "log",
      doc = "Return the power to which BASE, by default e, must be raised to give NUMBER.")
  static double log(double number, @Opt @Nullable Double base) {
    if (base == null) {
      return Floats.signedIfInvalid(Math.log(number), number);
    }
    if (base == 10) {
      return log10(number);
    }
    return base == 2 ? log2(number) : log(number, null) / log(base, null);
  }

  @Builtin(name = "log10", doc = "Return the power to which 10 must be raised to give NUMBER.")
  static double log10(double number) {
    return Floats.unsignedIfInvalid(Math.log10(number), number);
  }

  /** Takes the whole part from the exponent, so that powers of two come out exact. */
  private static double log2(double number) {
    if (number <= 0 || !Double.isFinite(number)) {
      return log(number, null);
    }
    int whole = Floats.exponent(number);
    if (Math.scalb(number, -whole) > SQRT_2) {
      whole++;
    }
    return whole + Math.log(Math.scalb(number, -whole)) / LN_2;
  }

  @Builtin(
      name = "expt",
      doc =
          """
          Raise BASE to POWER.
          The result is an integer if both are integers and POWER is not negative.""")
  static Object power(Interpreter lisp, Object base, Object power) {
    Number x = Numbers.number(base);
    Number y = Numbers.number(power);
    if (x instanceof Double || y instanceof Double || y.doubleValue() < 0) {
      return floatPower(x.doubleValue(), y.doubleValue());
    }
    return integerPower(lisp, Numbers.big(x), Numbers.big(y));
  }

  private static double floatPower(double x, double y) {
    // C gives 1 for these, and Java a NaN.
    if (x == 1 || (x == -1 && Double.isInfinite(y))) {
      return 1;
    }
    return Floats.signedIfInvalid(Math.pow(x, y), x, y);
  }

  private static Object integerPower(Interpreter lisp, BigInteger base, BigInteger power) {
    int bits = base.abs().bitLength();
    if (bits <= 1 && power.signum() > 0) {
      return Integers.of(power.testBit(0) ? base : base.abs());
    }
    Numbers.requireWidth(lisp, (bits - 1) * power.doubleValue());
    return Numbers.checked(lisp, Integers.of(base.pow(power.intValue())));
  }

  @Builtin(name = "sin", doc = "Return the sine of ANGLE, which is in radians.")
  static double sin(double angle) {
    return Floats.signedIfInvalid(Math.sin(angle), angle);
  }

  @Builtin(name = "cos", doc = "Return the cosine of ANGLE, which is in radians.")
  static double cos(double angle) {
    return Floats.signedIfInvalid(Math.cos(angle), angle);
  }

  @Builtin(name = "tan", doc = "Return the tangent of ANGLE, which is in radians.")
  static double tan(double angle) {
    return Floats.signedIfInvalid(Math.tan(angle), angle);
  }

  @Builtin(name = "asin", doc = "Return the angle, in radians, whose sine is NUMBER.")
  static double asin(double number) {
    return Floats.unsignedIfInvalid(Math.asin(number), number);
  }

  @Builtin(name = "acos", doc = "Return the angle, in radians, whose cosine is NUMBER.")
  static double acos(double number) {
    return Floats.unsignedIfInvalid(Math.acos(number), number);
  }

  @Builtin(
      name = "atan",
      doc =
          """
          Return the angle, in radians, whose tangent is Y.
          With X, return the direction of the point (X, Y), from -pi to pi.""")
  static double atan(double y, @Opt @Nullable Double x) {
    return x == null ? Math.atan(y) : Math.atan2(y, x);
  }
}
