package dev.wick.lisp.builtin.number;

import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispString;

/** Draws pseudo-random integers. */
final class RandomBuiltins {
  private RandomBuiltins() {}

  @Builtin(
      name = "random",
      doc =
          """
          Pick an integer from 0 up to but not including LIMIT, if that is a positive integer.
          Otherwise pick any fixnum. A string as LIMIT first restarts the sequence at a point
          that depends only on its text, and t at an unforeseeable one.
          The numbers are not fit for secrets.""")
  static Object random(RandomNumbers numbers, @Opt Object limit) {
    if (limit instanceof Long bound && bound > 0) {
      return numbers.generator().nextLong(bound);
    }
    if (limit instanceof Bignum bound) {
      if (bound.signum() < 0) {
        throw Errors.wrongType("natnump", bound);
      }
      return Integers.of(numbers.below(bound.toBigInteger()));
    }
    if (limit instanceof LispString seed) {
      numbers.restart(seed.textHash());
    } else if (limit == T) {
      numbers.restartAnywhere();
    }
    return numbers.generator().nextLong() >> 2;
  }
}
