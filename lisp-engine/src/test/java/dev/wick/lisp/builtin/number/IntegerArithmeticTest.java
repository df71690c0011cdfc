package dev.wick.lisp.builtin.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.Lisp;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class IntegerArithmeticTest {
  private final Lisp lisp = Lisp.create();

  @Property(tries = 500, seed = "1")
  void arithmeticAgreesWithBigIntegerAroundTheFixnumLimits(
      @ForAll("edges") BigInteger x, @ForAll("edges") BigInteger y) {
    List<String> calls =
        new ArrayList<>(List.of("+", "-", "*", "logand", "logior", "logxor", "max"));
    List<BigInteger> expected =
        new ArrayList<>(
            List.of(x.add(y), x.subtract(y), x.multiply(y), x.and(y), x.or(y), x.xor(y), x.max(y)));
    if (y.signum() != 0) {
      BigInteger floor = quotient(x, y, RoundingMode.FLOOR);
      calls.addAll(List.of("/", "%", "floor", "mod", "ceiling", "round", "truncate"));
      expected.addAll(
          List.of(
              x.divide(y),
              x.remainder(y),
              floor,
              x.subtract(floor.multiply(y)),
              quotient(x, y, RoundingMode.CEILING),
              quotient(x, y, RoundingMode.HALF_EVEN),
              x.divide(y)));
    }
    String results =
        lisp.evalAndPrint(
            "(mapcar (lambda (f) (let ((n (funcall f %s %s))) (cons n (fixnump n)))) '(%s))"
                .formatted(x, y, String.join(" ", calls)));

    assertThat(results)
        .isEqualTo(
            "(%s)"
                .formatted(
                    String.join(
                        " ", expected.stream().map(IntegerArithmeticTest::described).toList())));
  }

  @Property(tries = 300, seed = "2")
  void shiftsAgreeWithBigInteger(@ForAll("edges") BigInteger x, @ForAll byte count) {
    assertThat(
            lisp.evalAndPrint("(let ((n (ash %s %d))) (cons n (fixnump n)))".formatted(x, count)))
        .isEqualTo(described(x.shiftLeft(count)));
  }

  private static BigInteger quotient(BigInteger x, BigInteger y, RoundingMode mode) {
    return new BigDecimal(x).divide(new BigDecimal(y), 0, mode).toBigInteger();
  }

  private static String described(BigInteger number) {
    return "(" + number + (number.bitLength() <= 61 ? " . t)" : ")");
  }

  @Provide
  Arbitrary<BigInteger> edges() {
    return Combinators.combine(
            Arbitraries.of(0, 1, 30, 31, 32, 60, 61, 62, 63, 64),
            Arbitraries.of(1, -1),
            Arbitraries.integers().between(-2, 2))
        .as(
            (bits, sign, step) ->
                BigInteger.valueOf(sign).shiftLeft(bits).add(BigInteger.valueOf(step)));
  }
}
