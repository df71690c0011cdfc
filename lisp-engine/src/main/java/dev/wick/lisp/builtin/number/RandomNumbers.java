package dev.wick.lisp.builtin.number;

import dev.wick.lisp.annotation.Service;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** An interpreter's sequence of pseudo-random numbers. */
@Service
public final class RandomNumbers {
  private @Nullable SplittableRandom generator;

  SplittableRandom generator() {
    if (generator == null) {
      generator = new SplittableRandom();
    }
    return generator;
  }

  void restart(long seed) {
    generator = new SplittableRandom(seed);
  }

  void restartAnywhere() {
    generator = null;
  }

  BigInteger below(BigInteger bound) {
    byte[] bytes = new byte[(bound.bitLength() + 7) / 8];
    BigInteger drawn;
    do {
      generator().nextBytes(bytes);
      drawn = new BigInteger(1, bytes).shiftRight(bytes.length * 8 - bound.bitLength());
    } while (drawn.compareTo(bound) >= 0);
    return drawn;
  }
}
