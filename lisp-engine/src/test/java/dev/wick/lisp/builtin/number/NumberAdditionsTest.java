package dev.wick.lisp.builtin.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.Lisp;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Covers the numeric names that Emacs lacks, and so no recorded case can. */
class NumberAdditionsTest {
  private final Lisp lisp = Lisp.create();

  @Test
  void contagionMakesTheExtremeAFloatOnlyWhenSwitchedOn() {
    assertThat(lisp.evalAndPrint("(list (max 1 3 2.5) (min 1 3 2.5))")).isEqualTo("(3 1)");
    assertThat(
            lisp.evalAndPrint(
                "(let ((wick-float-contagion t)) (list (max 1 3 2.5) (min 1 2.5) (max 1 3)))"))
        .isEqualTo("(3.0 1.0 3)");
  }

  @Test
  void theFloatLimitsOfCommonLispAreThoseOfADouble() {
    assertThat(Double.valueOf(lisp.evalAndPrint("most-positive-short-float")))
        .isEqualTo(Double.MAX_VALUE);
    assertThat(Double.valueOf(lisp.evalAndPrint("least-negative-long-float")))
        .isEqualTo(-Double.MIN_VALUE);
    assertThat(Double.valueOf(lisp.evalAndPrint("least-positive-normalized-single-float")))
        .isEqualTo(Double.MIN_NORMAL);
    double up = Double.parseDouble(lisp.evalAndPrint("double-float-epsilon"));
    assertThat(List.of(1 + up > 1, 1 + Math.nextDown(up) > 1)).containsExactly(true, false);
    double down = Double.parseDouble(lisp.evalAndPrint("double-float-negative-epsilon"));
    assertThat(List.of(1 - down < 1, 1 - Math.nextDown(down) < 1)).containsExactly(true, false);
  }

  @Test
  void cubeRootAndThePredicatesOfXemacsTakeTheirKindsOfNumber() {
    assertThat(
            lisp.evalAndPrint(
                "(list (cube-root -27) (integer-char-or-marker-p 1.0) (number-char-or-marker-p 1.0))"))
        .isEqualTo("(-3.0 nil t)");
  }
}
