package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;

/** Sums, differences, products, quotients and remainders. */
final class ArithmeticBuiltins {
  private static final Long ONE = 1L;

  private ArithmeticBuiltins() {}

  @Builtin(name = "+", doc = "Return the sum of NUMBERS, or 0 if there are none.")
  static Object sum(Interpreter lisp, Object... numbers) {
    Object sum = numbers.length == 0 ? (Object) 0L : Numbers.numberOrMarker(numbers[0]);
    for (int i = 1; i < numbers.length; i++) {
      sum = Arithmetic.add(lisp, sum, numbers[i]);
    }
    return sum;
  }

  @Builtin(
      name = "-",
      doc =
          """
          Subtract the rest of NUMBERS from the first.
          A single number is negated; none gives 0.""")
  static Object difference(Interpreter lisp, Object... numbers) {
    if (numbers.length < 2) {
      return numbers.length == 0 ? (Object) 0L : Arithmetic.negate(numbers[0]);
    }
    Object difference = numbers[0];
    for (int i = 1; i < numbers.length; i++) {
      difference = Arithmetic.subtract(lisp, difference, numbers[i]);
    }
    return difference;
  }

  @Builtin(name = "*", doc = "Multiply NUMBERS together. With none, the result is 1.")
  static Object product(Interpreter lisp, Object... numbers) {
    Object product = numbers.length == 0 ? ONE : Numbers.numberOrMarker(numbers[0]);
    for (int i = 1; i < numbers.length; i++) {
      product = Arithmetic.multiply(lisp, product, numbers[i]);
    }
    return product;
  }

  @Builtin(
      name = "/",
      doc =
          """
          Divide NUMBER by each of DIVISORS in turn, or 1 by NUMBER if there are none.
          Quotients are cut toward zero, unless some argument is a float.""")
  static Object quotient(Interpreter lisp, Object number, Object... divisors) {
    if (divisors.length == 0) {
      return Arithmetic.divide(lisp, ONE, number);
    }
    Object quotient = number;
    if (Floats.anyAmong(divisors)) {
      quotient = Numbers.numberOrMarker(number).doubleValue();
    }
    for (Object divisor : divisors) {
      quotient = Arithmetic.divide(lisp, quotient, divisor);
    }
    return quotient;
  }

  @Builtin(
      name = "%",
      doc =
          """
          Return what is left of the integer DIVIDEND after dividing by DIVISOR.
          It has the sign of DIVIDEND.""")
  static Object remainder(Object dividend, Object divisor) {
    return Arithmetic.remainder(dividend, divisor);
  }

  @Builtin(
      name = "mod",
      doc =
          """
          Reduce DIVIDEND modulo DIVISOR, either of which may be a float.
          The result has the sign of DIVISOR.""")
  static Object modulo(Interpreter lisp, Object dividend, Object divisor) {
    return Arithmetic.modulo(lisp, dividend, divisor);
  }

  @Builtin(name = "1+", doc = "Add one to NUMBER and return the sum.")
  static Object successor(Interpreter lisp, Object number) {
    return Arithmetic.add(lisp, number, ONE);
  }

  @Builtin(name = "1-", doc = "Take one from NUMBER and return the difference.")
  static Object predecessor(Interpreter lisp, Object number) {
    return Arithmetic.subtract(lisp, number, ONE);
  }

  @Builtin(name = "abs", doc = "Return NUMBER without its sign.")
  static Object abs(Object number) {
    if (Numbers.number(number) instanceof Double real) {
      return Math.abs(real);
    }
    return Comparison.less(number, 0L) ? Arithmetic.negate(number) : number;
  }
}
