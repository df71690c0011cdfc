package dev.wick.lisp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LispTest {
  private final Lisp lisp = Lisp.create();

  @AfterEach
  void close() {
    lisp.close();
  }

  @Test
  void interpretersShareNoVariableFunctionOrProperty() {
    lisp.evalAndPrint("(defvar mine 1) (defun mine ()) (put nil 'mine t) (push 'mine features)");

    try (Lisp other = Lisp.create()) {
      assertThat(
              other.evalAndPrint(
                  "(list (boundp 'mine) (fboundp 'mine) (get nil 'mine) (featurep 'mine))"))
          .isEqualTo("(nil nil nil nil)");
    }
  }

  @Test
  void anUnhandledErrorReachesJavaWithItsSymbolAndData() {
    assertThatThrownBy(() -> lisp.evalAndPrint("(car 1)"))
        .isInstanceOf(LispException.class)
        .hasMessage("Wrong type argument: listp, 1");
  }

  @Test
  void runningOutOfStackIsALispErrorThatUndoesItsBindings() {
    String outcome =
        lisp.evalAndPrint(
            """
            (defvar level 0)
            (defun descend () (let ((level (1+ level))) (descend)))
            (list (condition-case nil (let ((max-lisp-eval-depth 100000000)
                                       (max-specpdl-size 100000000))
                                   (descend))
                    (error 'caught))
                  level)
            """);

    assertThat(outcome).isEqualTo("(caught 0)");
  }

  @Test
  void aFunctionMayUseAMacroThatIsDefinedAfterIt() {
    assertThat(
            lisp.evalAndPrint("(defun early () (late 2)) (defmacro late (x) `(* ,x 21)) (early)"))
        .isEqualTo("42");
  }

  @Test
  void aMacroDefinedWhileItsCallerRunsCanAssignTheCallersVariables() {
    String outcome =
        lisp.evalAndPrint(
            """
            (defun caller (n) (eval '(defmacro bump (x) `(setq ,x (1+ ,x)))) (bump n) n)
            (caller 41)
            """);

    assertThat(outcome).isEqualTo("42");
  }

  @Test
  void aMalformedFormOnlySignalsIfItIsReached() {
    lisp.evalAndPrint("(defun choose (bad) (if bad (let ((a 1 2)) a) 'fine))");

    assertThat(
            lisp.evalAndPrint("(list (choose nil) (condition-case e (choose t) (error (car e))))"))
        .isEqualTo("(fine error)");
  }

  @Test
  void expandingMacrosOnAFirstCallLeavesTheMatchDataAlone() {
    String outcome =
        lisp.evalAndPrint(
            """
            (defmacro searching () (string-match "z" "xyz"))
            (defun first-call () (searching))
            (progn (string-match "a" "a") (first-call) (match-data))
            """);

    assertThat(outcome).isEqualTo("(0 1)");
  }

  @Test
  void bundledFunctionsAreThereForThoseWhoListAllSymbols() {
    String found =
        lisp.evalAndPrint(
            """
            (catch 'found
              (mapatoms (lambda (symbol)
                          (when (equal (symbol-name symbol) (concat "remove-" "hook"))
                            (throw 'found (fboundp symbol))))))
            """);

    assertThat(found).isEqualTo("t");
  }

  @Test
  void anUninternedBundledSymbolStaysGone() {
    assertThat(
            lisp.evalAndPrint("(unintern \"remove-hook\" obarray) (intern-soft \"remove-hook\")"))
        .isEqualTo("nil");
  }

  @Test
  void anErrorWhileLoadingKnowsTheLineWhereItsFormBegan(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.el"), "(+ 1 2)\n\n(list\n (car 1))\n");

    assertThat(
            lisp.evalAndPrint(
                "(condition-case e (load \"" + file + "\") (error (wick--error-location e)))"))
        .isEqualTo("\"" + file + ":3\"");
  }
}
