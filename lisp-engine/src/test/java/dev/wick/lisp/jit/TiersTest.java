package dev.wick.lisp.jit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wick.lisp.Lisp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TiersTest {
  private static final String PRELUDE =
      """
      (defvar dynamic 0)
      (defvar notes nil)
      (defun note (value) (push value notes) 1)
      (defun outcome (threshold form)
        (let ((wick-compile-threshold threshold) (integer-width 300) (notes nil) (dynamic 3))
          (list (condition-case e (catch 'out (eval form t)) (error e)) notes dynamic)))
      """;

  private final Lisp lisp = Lisp.create();

  @AfterEach
  void close() {
    lisp.close();
  }

  @Test
  void generatedFunctionsDoTheSameOnBothTiers() {
    compareTiers(1, 0, "(funcall (lambda (a b c) (list %s a b c)) 1 -5 40)");
  }

  @Test
  void generatedLoopsDoTheSameWhenCompiledHalfwayThrough() {
    compareTiers(
        2,
        2,
        """
        (funcall (lambda (a b c)
                   (ignore-errors (catch 'out (dotimes (_ 5) (note %s))))
                   (list a b c))
                 1 -5 40)""");
  }

  private void compareTiers(long seed, int threshold, String wrapper) {
    lisp.evalAndPrint(PRELUDE);
    Programs programs = new Programs(seed);
    for (int i = 0; i < 400; i++) {
      String form = wrapper.formatted(programs.form(4));

      assertThat(lisp.evalAndPrint("(outcome " + threshold + " '" + form + ")"))
          .as(form)
          .isEqualTo(lisp.evalAndPrint("(outcome nil '" + form + ")"))
          .doesNotContain("Internal error");
    }
  }

  @Test
  void aRunningCompiledLoopSeesABuiltInBeingRedefined() {
    String outcome =
        lisp.evalAndPrint(
            """
            (let ((sum 0))
              (dotimes (i 10002)
                (when (= i 10000) (fset 'logxor (lambda (_ _) 1000)))
                (setq sum (+ sum (logxor i i))))
              sum)
            """);

    assertThat(outcome).isEqualTo("2000");
  }

  @Test
  void compiledRecursionStopsAtTheDepthLimit() {
    lisp.evalAndPrint("(defun deeper (n) (1+ (deeper n))) (byte-compile 'deeper)");

    assertThatThrownBy(() -> lisp.evalAndPrint("(deeper 0)"))
        .hasMessageContaining("max-lisp-eval-depth");
  }

  @Test
  void aCompiledLoopCanBeInterrupted() {
    lisp.evalAndPrint("(defun spin () (while t (setq quit-flag t))) (byte-compile 'spin)");

    assertThat(lisp.evalAndPrint("(condition-case nil (spin) (quit 'stopped))"))
        .isEqualTo("stopped");
  }
}
