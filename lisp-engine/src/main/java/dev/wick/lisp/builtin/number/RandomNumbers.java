package dev.wick.lisp.builtin.number;

import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispString;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** An interpreter's sequence of pseudo-random numbers. */
@Service
public final class RandomNumbers {
  private @Nullable SplittableRandom generator;

  private SplittableRandom generator() {
    if (generator == null) {
      generator = new SplittableRandom();
    }
    return generator;
  }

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
    if (limit instanceof BigInteger bound) {
      return numbers.below(bound);
    }
    if (limit instanceof LispString seed) {
      numbers.generator = new SplittableRandom(seed.textHash());
    } else if (limit == T) {
      numbers.generator = null;
    }
    return numbers.generator().nextLong() >> 2;
  }

  private Object below(BigInteger bound) {
    if (bound.signum() < 0) {
      throw Errors.wrongType("natnump", bound);
    }
    byte[] bytes = new byte[(bound.bitLength() + 7) / 8];
    BigInteger drawn;
    do {
      generator().nextBytes(bytes);
      drawn = new BigInteger(1, bytes).shiftRight(bytes.length * 8 - bound.bitLength());
    } while (drawn.compareTo(bound) >= 0);
    return Integers.of(drawn);
  }
}
