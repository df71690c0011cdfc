package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;

/** Orders numbers, and picks the greatest or least. */
final class ComparisonBuiltins {
  private ComparisonBuiltins() {}

  @Builtin(name = "=", doc = "Return t if NUMBER and OTHERS all have the same numeric value.")
  static boolean equal(Object number, Object... others) {
    for (int i = 0; i < others.length; i++) {
      if (!Comparison.equal(i == 0 ? number : others[i - 1], others[i])) {
        return false;
      }
    }
    return true;
  }

  @Builtin(name = "<", doc = "Return t if NUMBER and OTHERS rise strictly from left to right.")
  static boolean rising(Object number, Object... others) {
    for (int i = 0; i < others.length; i++) {
      if (!Comparison.less(i == 0 ? number : others[i - 1], others[i])) {
        return false;
      }
    }
    return true;
  }

  @Builtin(name = ">", doc = "Return t if NUMBER and OTHERS fall strictly from left to right.")
  static boolean falling(Object number, Object... others) {
    for (int i = 0; i < others.length; i++) {
      if (!Comparison.greater(i == 0 ? number : others[i - 1], others[i])) {
        return false;
      }
    }
    return true;
  }

  @Builtin(name = "<=", doc = "Return t if NUMBER and OTHERS never fall from left to right.")
  static boolean neverFalling(Object number, Object... others) {
    for (int i = 0; i < others.length; i++) {
      if (!Comparison.lessOrEqual(i == 0 ? number : others[i - 1], others[i])) {
        return false;
      }
    }
    return true;
  }

  @Builtin(name = ">=", doc = "Return t if NUMBER and OTHERS never rise from left to right.")
  static boolean neverRising(Object number, Object... others) {
    for (int i = 0; i < others.length; i++) {
      if (!Comparison.greaterOrEqual(i == 0 ? number : others[i - 1], others[i])) {
        return false;
      }
    }
    return true;
  }

  @Builtin(name = "/=", doc = "Return t if the numbers FIRST and SECOND differ in value.")
  static boolean differ(Object first, Object second) {
    return !Comparison.equal(first, second);
  }

  @Builtin(name = "zerop", doc = "Return t if NUMBER is 0, 0.0 or -0.0.")
  static boolean isZero(Object number) {
    return Comparison.equal(number, 0L);
  }

  @Builtin(
      name = "max",
      doc =
          """
          Return the greatest of NUMBER and OTHERS, or a NaN if one is among them.
          See also `wick-float-contagion'.""")
  static Object max(Interpreter lisp, Object number, Object... others) {
    Number best = Numbers.numberOrMarker(number);
    for (Object other : others) {
      if (Comparison.greater(other, best) || isNan(other)) {
        best = Numbers.numberOrMarker(other);
      }
    }
    return withContagion(lisp, best, number, others);
  }

  @Builtin(
      name = "min",
      doc =
          """
          Return the least of NUMBER and OTHERS, or a NaN if one is among them.
          See also `wick-float-contagion'.""")
  static Object min(Interpreter lisp, Object number, Object... others) {
    Number best = Numbers.numberOrMarker(number);
    for (Object other : others) {
      if (Comparison.less(other, best) || isNan(other)) {
        best = Numbers.numberOrMarker(other);
      }
    }
    return withContagion(lisp, best, number, others);
  }

  private static boolean isNan(Object value) {
    return value instanceof Double real && real.isNaN();
  }

  private static Object withContagion(Interpreter lisp, Number best, Object first, Object[] rest) {
    boolean anyFloat = first instanceof Double || Floats.anyAmong(rest);
    return anyFloat && lisp.isOn("wick-float-contagion") ? (Object) best.doubleValue() : best;
  }
}
