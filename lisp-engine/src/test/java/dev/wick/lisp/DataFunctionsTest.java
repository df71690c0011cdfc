package dev.wick.lisp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Covers what no recorded case can: additions to Emacs 28.2, and Wick's own limits. */
class DataFunctionsTest {
  private final Lisp lisp = Lisp.create();

  @AfterEach
  void close() {
    lisp.close();
  }

  @Test
  void takeCopiesAndNtakeCuts() {
    assertThat(
            lisp.evalAndPrint(
                "(let ((l (list 1 2 3))) (list (take 2 l) (take 9 l) (take -1 l) (length l)))"))
        .isEqualTo("((1 2) (1 2 3) nil 3)");
    assertThat(lisp.evalAndPrint("(let ((l (list 1 2 3))) (list (ntake 0 l) (ntake 2 l) l))"))
        .isEqualTo("(nil (1 2) (1 2))");
  }

  @Test
  void plistFunctionsAcceptAPredicate() {
    assertThat(
            lisp.evalAndPrint(
                "(plist-get (plist-put (list \"k\" 1) \"k\" 2 #'equal) \"k\" #'equal)"))
        .isEqualTo("2");
  }

  @Test
  void caseCanBeTestedAndIgnored() {
    assertThat(lisp.evalAndPrint("(mapcar #'char-uppercase-p \"Éé7\")")).isEqualTo("(t nil nil)");
    assertThat(
            lisp.evalAndPrint(
                "(list (string-equal-ignore-case \"Été\" \"éTÉ\") (string-equal-ignore-case \"a\" \"Ab\"))"))
        .isEqualTo("(t nil)");
  }

  @Test
  void collationFollowsTheLanguage() {
    assertThat(
            lisp.evalAndPrint(
                "(mapcar (lambda (locale) (string-collate-lessp \"ä\" \"z\" locale)) '(\"de_DE.UTF-8\" \"sv_SE.UTF-8\"))"))
        .isEqualTo("(t nil)");
  }

  @Test
  void aFailingSortPredicateLeavesTheListWhole() {
    assertThat(lisp.evalAndPrint("(let ((l (list 3 1 2 'x))) (ignore-errors (sort l #'<)) l)"))
        .isEqualTo("(3 1 2 x)");
  }

  @Test
  void hugeSequencesAreRefusedWithTheLimit() {
    for (String maker :
        new String[] {"make-string", "make-vector", "make-list", "make-bool-vector"}) {
      assertThat(failureOf("(" + maker + " most-positive-fixnum ?a)"))
          .contains("exceeds 100000000");
    }
  }

  @Test
  void walkingATreeThatContainsItselfIsAnError() {
    for (String walker : new String[] {"copy-tree", "flatten-tree"}) {
      assertThat(failureOf("(let ((l (list 1))) (setcar l l) (" + walker + " l))"))
          .contains("Tree is circular");
    }
  }

  @Test
  void aUnicodePropertyWithoutDataIsAnErrorThatNamesIt() {
    assertThat(failureOf("(get-char-code-property ?a 'old-name)")).contains("no data", "old-name");
  }

  private String failureOf(String form) {
    return lisp.evalAndPrint("(condition-case failure " + form + " (error failure))");
  }
}
