package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;

/** Works on the bits of integers. */
final class BitwiseBuiltins {
  private static final long FIXNUM_MASK = (1L << 62) - 1;

  private BitwiseBuiltins() {}

  @Builtin(name = "logand", doc = "Return the bits that are set in all of INTEGERS: -1 for none.")
  static Object and(Object... integers) {
    Object bits = integers.length == 0 ? (Object) ~0L : Numbers.integerOrMarker(integers[0]);
    for (int i = 1; i < integers.length; i++) {
      bits = Bitwise.and(bits, integers[i]);
    }
    return bits;
  }

  @Builtin(name = "logior", doc = "Return the bits that are set in any of INTEGERS.")
  static Object or(Object... integers) {
    Object bits = integers.length == 0 ? (Object) 0L : Numbers.integerOrMarker(integers[0]);
    for (int i = 1; i < integers.length; i++) {
      bits = Bitwise.or(bits, integers[i]);
    }
    return bits;
  }

  @Builtin(name = "logxor", doc = "Return the bits that are set in an odd number of INTEGERS.")
  static Object xor(Object... integers) {
    Object bits = integers.length == 0 ? (Object) 0L : Numbers.integerOrMarker(integers[0]);
    for (int i = 1; i < integers.length; i++) {
      bits = Bitwise.xor(bits, integers[i]);
    }
    return bits;
  }

  @Builtin(name = "lognot", doc = "Return INTEGER with every bit flipped.")
  static Object not(Object integer) {
    return Bitwise.xor(Numbers.integer(integer), -1L);
  }

  @Builtin(name = "logcount", doc = "Count the bits of INTEGER that differ from its sign bit.")
  static int count(Object integer) {
    return Numbers.big(Numbers.integer(integer)).bitCount();
  }

  @Builtin(
      name = "ash",
      doc =
          """
          Multiply INTEGER by two to the power COUNT, rounding down.
          A negative COUNT thus shifts the bits right and keeps the sign.""")
  static Object shift(Interpreter lisp, Object integer, Object count) {
    return Bitwise.shift(lisp, integer, count);
  }

  @Builtin(
      name = "lsh",
      doc =
          """
          Shift INTEGER as `ash' does by COUNT, but bring in zeros from the left.
          A negative bignum has no leftmost bit, so it cannot be shifted right.""")
  static Object logicalShift(Interpreter lisp, Object integer, Object count) {
    if (!Comparison.less(integer, 0L) || !Comparison.less(count, 0L)) {
      return Bitwise.shift(lisp, integer, count);
    }
    if (Numbers.integer(integer) instanceof Long fixnum) {
      return Bitwise.shift(lisp, Integers.of(fixnum & FIXNUM_MASK), count);
    }
    throw Errors.outOfRange(integer, count);
  }
}
