package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;

/** Takes floats apart and puts them together. */
final class FloatBuiltins {

  private FloatBuiltins() {}

  @Builtin(name = "isnan", doc = "Return t if the float NUMBER is a NaN.")
  static boolean isNan(Object number) {
    return Double.isNaN(Numbers.floatOnly(number));
  }

  @Builtin(name = "copysign", doc = "Return the float MAGNITUDE with the sign of the float SIGN.")
  static double copySign(Object magnitude, Object sign) {
    return Math.copySign(Numbers.floatOnly(magnitude), Numbers.floatOnly(sign));
  }

  @Builtin(
      name = "frexp",
      doc =
          """
          Split NUMBER into a pair (FRACTION . EXPONENT), which `ldexp' joins again.
          FRACTION is at least 0.5 and below 1 in size, unless NUMBER is zero or not finite.""")
  static Cons split(double number) {
    int exponent = number == 0 || !Double.isFinite(number) ? 0 : Floats.exponent(number) + 1;
    return new Cons(Math.scalb(number, -exponent), (long) exponent);
  }

  @Builtin(name = "ldexp", doc = "Multiply FRACTION by two to the power EXPONENT, giving a float.")
  static double join(Object fraction, int exponent) {
    return Math.scalb(Conversions.toDouble(fraction), exponent);
  }

  @Builtin(
      name = "logb",
      doc =
          """
          Return the exponent of the greatest power of two within the size of NUMBER.
          Zero gives minus infinity, an infinity gives infinity and a NaN itself.""")
  static Object binaryExponent(Object number) {
    Number value = Numbers.number(number);
    if (value.doubleValue() == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (!(value instanceof Double real)) {
      return Numbers.big(value).abs().bitLength() - 1L;
    }
    if (real.isInfinite()) {
      return Double.POSITIVE_INFINITY;
    }
    return real.isNaN() ? real : (Object) (long) Floats.exponent(real);
  }
}
