package dev.wick.lisp.jit;

import java.util.List;
import java.util.Random;

/** Writes random Lisp forms that always end, and that use every kind of node. */
final class Programs {
  /** In a template, @ stands for a form and $ for a variable. */
  private static final List<String> TEMPLATES =
      List.of(
          "(+ @ @)",
          "(- @ @ @)",
          "(* @ @)",
          "(/ @ @)",
          "(% @ @)",
          "(mod @ @)",
          "(1+ @)",
          "(1- @)",
          "(max @ @)",
          "(min @ @)",
          "(logand @ @)",
          "(logior @ @)",
          "(logxor @ @)",
          "(- @)",
          "(ash @ (% @ 70))",
          "(if (< @ @) @ @)",
          "(if (and (>= @ @) (= @ @)) @ @)",
          "(if (or (> @ @) (<= @ @)) @ @)",
          "(or (and @ nil) @)",
          "(cond ((eql @ @)) (t @))",
          "(setq $ @)",
          "(setq $ (+ $ @))",
          "(+ $ (setq $ @))",
          "(progn @ (note @))",
          "(prog1 @ @)",
          "(let (($ @)) @ @)",
          "(let ((a @) (dynamic @)) @)",
          "(let* (($ @) ($ @)) @)",
          "(let ((f (lambda (a) @))) (+ (funcall f @) (funcall f @)))",
          "(funcall (lambda (a &optional b &rest c) (setq c (length c) b (or b 1)) @) @)",
          "(apply #'+ (mapcar (lambda (b) @) (list @ @)))",
          "(dotimes (_ 3 @) @)",
          "(car (list @ @ @ @ @))",
          "(aref (vector @ @) (% @ 3))",
          "(aref \"añb\" @)",
          "(let ((v (vector 1 2))) (aset v $ @) (note v) (aset v (mod @ 2) (setq $ @)))",
          "(let ((v (bool-vector nil t))) (aset v (% @ 3) (> @ 0)) (if (aref v (% @ 3)) @ @))",
          "(catch 'out @ @)",
          "(catch 'out (+ @ (throw 'out @)))",
          "(if (< @ 0) (throw 'out @) @)",
          "(unwind-protect @ (note @))",
          "(condition-case e @ (arith-error (note e) @) (error @))",
          "(condition-case a @ (error 0) (:success @))",
          "(if (< @ 9) @ (never-defined @))",
          "(if (< @ 9) @ (let ((1 2)) @))",
          "(progn (defvar dynamic @) @)");

  private static final List<String> VARIABLES = List.of("a", "b", "c", "dynamic");

  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "c",
          "dynamic",
          "a",
          "b",
          "c",
          "0",
          "1",
          "-1",
          "2",
          "7",
          "-13",
          "4294967296",
          "2.5",
          "most-positive-fixnum",
          "most-negative-fixnum",
          "(expt 2 70)");

  private final Random random;

  Programs(long seed) {
    random = new Random(seed);
  }

  String form(int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return pick(ATOMS);
    }
    StringBuilder form = new StringBuilder();
    pick(TEMPLATES)
        .chars()
        .forEach(
            code ->
                form.append(
                    switch (code) {
                      case '@' -> form(depth - 1);
                      case '$' -> pick(VARIABLES);
                      default -> Character.toString(code);
                    }));
    return form.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
