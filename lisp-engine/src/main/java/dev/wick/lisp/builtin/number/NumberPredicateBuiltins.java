package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.Positional;

/** Tells the kinds of number apart. */
final class NumberPredicateBuiltins {
  private NumberPredicateBuiltins() {}

  @Builtin(name = "numberp", doc = "Return t if OBJECT is an integer or a float.")
  static boolean isNumber(Object object) {
    return object instanceof Number;
  }

  @Builtin(name = "integerp", doc = "Return t if OBJECT is a fixnum or a bignum.")
  static boolean isInteger(Object object) {
    return Integers.isInteger(object);
  }

  @Builtin(name = "fixnump", doc = "Return t if OBJECT is an integer that fits in 62 bits.")
  static boolean isFixnum(Object object) {
    return object instanceof Long;
  }

  @Builtin(name = "bignump", doc = "Return t if OBJECT is an integer too wide to be a fixnum.")
  static boolean isBignum(Object object) {
    return object instanceof Bignum;
  }

  @Builtin(name = "floatp", doc = "Return t if OBJECT is a float, be it infinite or a NaN.")
  static boolean isFloat(Object object) {
    return object instanceof Double;
  }

  @Builtin(name = "natnump", doc = "Return t if OBJECT is an integer from zero up.")
  static boolean isNatural(Object object) {
    return Integers.isInteger(object) && !Comparison.less(object, 0L);
  }

  @Builtin(name = "integer-or-marker-p", doc = "Return t if OBJECT can serve as a buffer position.")
  static boolean isIntegerOrMarker(Object object) {
    return Integers.isInteger(object) || object instanceof Positional;
  }

  @Builtin(
      name = "number-or-marker-p",
      doc = "Return t if arithmetic accepts OBJECT as an operand.")
  static boolean isNumberOrMarker(Object object) {
    return object instanceof Number || object instanceof Positional;
  }
}
