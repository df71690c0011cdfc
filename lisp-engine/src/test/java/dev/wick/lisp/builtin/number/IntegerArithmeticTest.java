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
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class IntegerArithmeticTest {
  private final Lisp lisp = Lisp.create();

  @Property(tries = 500, seed = "1")
  void arithmeticAgreesWithBigIntegerAroundTheFixnumLimits(
      @ForAll("edges") BigInteger x, @ForAll("edges") BigInteger y) {
    assertArithmetic(x, y);
  }

  @Property(tries = 300, seed = "3", edgeCases = EdgeCasesMode.NONE)
  void arithmeticAgreesWithBigIntegerOnWideNumbers(
      @ForAll("wide") BigInteger x, @ForAll("anyWidth") BigInteger y) {
    assertArithmetic(x, y);
    assertArithmetic(y, x);
  }

  @Property(tries = 300, seed = "4", edgeCases = EdgeCasesMode.NONE)
  void divisionIsExactNextToAMultipleOfTheDivisor(
      @ForAll("wide") BigInteger x,
      @ForAll("anyWidth") BigInteger y,
      @ForAll @IntRange(min = -1, max = 1) int step) {
    BigInteger nearMultiple = x.multiply(y).add(BigInteger.valueOf(step));
    assertArithmetic(nearMultiple, x);
    assertArithmetic(nearMultiple, y);
  }

  @Property(tries = 100, seed = "5")
  void aComputedBignumIsTheSameKeyAsOneThatWasRead(@ForAll("wide") BigInteger x) {
    String form =
        "(let ((table (make-hash-table))) (puthash %s 'found table) (gethash (1- (1+ %1$s)) table))";
    assertThat(lisp.evalAndPrint(form.formatted(x))).isEqualTo("found");
  }

  private void assertArithmetic(BigInteger x, BigInteger y) {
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
  Arbitrary<BigInteger> wide() {
    return Arbitraries.oneOf(
        nearPowers(4095, 4096, 4153, 4154, 4155, 4216), randomBits(4090, 4250));
  }

  @Provide
  Arbitrary<BigInteger> anyWidth() {
    return Arbitraries.oneOf(edges(), randomBits(1, 64), wide());
  }

  @Provide
  Arbitrary<BigInteger> edges() {
    return nearPowers(0, 1, 30, 31, 32, 60, 61, 62, 63, 64);
  }

  private static Arbitrary<BigInteger> randomBits(int fewest, int most) {
    return Arbitraries.randomValue(
        random ->
            new BigInteger(random.nextInt(fewest, most), random)
                .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1)));
  }

  private static Arbitrary<BigInteger> nearPowers(Integer... exponents) {
    return Combinators.combine(
            Arbitraries.of(exponents), Arbitraries.of(1, -1), Arbitraries.integers().between(-2, 2))
        .as(
            (bits, sign, step) ->
                BigInteger.valueOf(sign).shiftLeft(bits).add(BigInteger.valueOf(step)));
  }
}
