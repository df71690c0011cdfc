package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Conversions;

/** Converts between floats and whole numbers. */
final class RoundingBuiltins {
  private RoundingBuiltins() {}

  @Builtin(name = "float", doc = "Return the float that is nearest to NUMBER.")
  static Object toFloat(Object number) {
    return number instanceof Double ? number : (Object) Conversions.toDouble(number);
  }

  @Builtin(
      name = "truncate",
      doc = "Round NUMBER, or NUMBER over DIVISOR, to an integer toward zero.")
  static Object truncate(Object number, @Opt Object divisor) {
    return Rounding.TRUNCATE.toInteger(number, divisor);
  }

  @Builtin(name = "floor", doc = "Round NUMBER, or NUMBER over DIVISOR, down to an integer.")
  static Object floor(Object number, @Opt Object divisor) {
    return Rounding.FLOOR.toInteger(number, divisor);
  }

  @Builtin(name = "ceiling", doc = "Round NUMBER, or NUMBER over DIVISOR, up to an integer.")
  static Object ceiling(Object number, @Opt Object divisor) {
    return Rounding.CEILING.toInteger(number, divisor);
  }

  @Builtin(
      name = "round",
      doc =
          """
          Round NUMBER, or NUMBER over DIVISOR, to the closest integer.
          A tie goes to the even one.""")
  static Object round(Object number, @Opt Object divisor) {
    return Rounding.NEAREST.toInteger(number, divisor);
  }

  @Builtin(name = "ftruncate", doc = "Round the float NUMBER toward zero, giving a float.")
  static double truncateFloat(Object number) {
    return Rounding.TRUNCATE.apply(Numbers.floatOnly(number));
  }

  @Builtin(name = "ffloor", doc = "Round the float NUMBER down, giving a float.")
  static double floorFloat(Object number) {
    return Rounding.FLOOR.apply(Numbers.floatOnly(number));
  }

  @Builtin(name = "fceiling", doc = "Round the float NUMBER up, giving a float.")
  static double ceilingFloat(Object number) {
    return Rounding.CEILING.apply(Numbers.floatOnly(number));
  }

  @Builtin(name = "fround", doc = "Round the float NUMBER as `round' does, giving a float.")
  static double roundFloat(Object number) {
    return Rounding.NEAREST.apply(Numbers.floatOnly(number));
  }
}
