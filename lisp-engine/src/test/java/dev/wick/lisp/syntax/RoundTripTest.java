package dev.wick.lisp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Obarray;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private final Obarray obarray = Obarray.standard();

  private Object printedAndRead(Object value) {
    LispString text = Printer.prin1(obarray, value);
    LispReader reader = new LispReader(obarray, text, 0, text.length());
    Object copy = reader.read();
    assertThat(reader.skipToForm()).as("text left over in %s", text).isFalse();
    return copy;
  }

  @Property(tries = 1500, seed = "1")
  void printingThenReadingGivesAnEqualValue(@ForAll("values") Object value) {
    assertThat(Equality.equal(printedAndRead(value), value))
        .as("%s", Printer.prin1(obarray, value))
        .isTrue();
  }

  @Test
  void everyFloatReadsBackWithTheSameBitsAndNoDigitToSpare() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 5000; i++) {
      double value = Double.longBitsToDouble(random.nextLong());
      if (Double.isFinite(value)) {
        assertThat(printedAndRead(value)).isEqualTo(value);
        BigDecimal printed = new BigDecimal(Printer.prin1(obarray, value).toString());
        int fewer = printed.stripTrailingZeros().precision() - 1;
        assertThat(new BigDecimal(value).round(new MathContext(fewer)).doubleValue())
            .isNotEqualTo(value);
      }
    }
  }

  @Test
  void anEverydayFloatPrintsAsItsExactValueRoundedToTheFewestDigitsThatReadBack() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 5000; i++) {
      double power = Math.pow(10, random.nextInt(-9, 18));
      double two = Math.scalb(1.0, random.nextInt(-30, 60));
      for (double value :
          new double[] {power * random.nextDouble(), 1 + i * 1.37, Math.nextDown(power), two}) {
        BigDecimal expected = BigDecimal.ZERO;
        for (int digits = 15; expected.doubleValue() != value; digits++) {
          expected = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        }
        assertThat(new BigDecimal(Printer.prin1(obarray, value).toString()))
            .isEqualByComparingTo(expected);
      }
    }
  }

  @Test
  void everyNotationRoundsAFloatAsItRoundsItsExactValue() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 5000; i++) {
      double power = Math.pow(10, random.nextInt(-9, 18));
      int precision = random.nextInt(20);
      for (double value :
          new double[] {power * random.nextDouble(), i / 8.0, i / 1000.0, Math.nextDown(power)}) {
        for (FloatNotation notation : FloatNotation.values()) {
          FloatNotation.Point point = FloatNotation.Point.values()[i % 2];
          assertThat(notation.write(value, precision, point))
              .isEqualTo(notation.write(new BigDecimal(value), precision, point));
        }
      }
    }
  }

  @Test
  void aFloatThatJavaPrintsTooLongHasItsShortestForm() {
    assertThat(Printer.prin1(obarray, Double.valueOf("2e23"))).hasToString("2e+23");
  }

  @Test
  void thePositionAfterSkippingIsWhereTheNextFormStarts() {
    LispString text = LispString.of("#!/bin/wick\n ; note\n#'f ; end");
    LispReader reader = new LispReader(obarray, text, 0, text.length());

    assertThat(reader.skipToForm()).isTrue();
    assertThat(reader.position()).isEqualTo(text.toString().indexOf("#'f"));
    assertThat(Printer.prin1(obarray, reader.read())).hasToString("#'f");
    assertThat(reader.skipToForm()).isFalse();
  }

  @Provide
  Arbitrary<Object> values() {
    Arbitrary<String> texts =
        Arbitraries.of(
                "a",
                "1",
                "-",
                "+",
                ".",
                "e",
                "?",
                "#",
                "\\",
                "\"",
                " ",
                "\n",
                "(",
                "]",
                ";",
                ",",
                "@",
                "`",
                "'",
                "\u00a0",
                "é",
                "🕯",
                "\udce9",
                "quote",
                "function")
            .list()
            .ofMaxSize(4)
            .map(parts -> String.join("", parts));
    Arbitrary<Object> atoms =
        Arbitraries.oneOf(
            texts.map(obarray::intern),
            texts.map(text -> new LispStringBuilder().append(text).build()),
            Arbitraries.longs().map(Integers::of),
            Arbitraries.doubles().withStandardSpecialValues().map(real -> real),
            Arbitraries.longs().map(bits -> new BoolVector(67, BitSet.valueOf(new long[] {bits}))));
    return Arbitraries.recursive(() -> atoms, RoundTripTest::containers, 0, 3);
  }

  private static Arbitrary<Object> containers(Arbitrary<Object> parts) {
    Arbitrary<List<Object>> items = parts.list().ofMaxSize(3);
    return Arbitraries.oneOf(
        parts,
        items.map(Lists::from),
        items.map(list -> new LispVector(list.toArray())),
        Combinators.combine(parts, parts).as(Cons::new),
        Combinators.combine(parts, parts).as((type, slot) -> new LispRecord(type, slot)));
  }
}
