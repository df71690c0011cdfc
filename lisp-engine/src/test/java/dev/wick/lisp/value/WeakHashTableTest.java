package dev.wick.lisp.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.Lisp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeakHashTableTest {
  private final Lisp lisp = Lisp.create();

  @AfterEach
  void close() {
    lisp.close();
  }

  @ParameterizedTest
  @CsvSource({
    "nil,           (4 (both key value neither))",
    "key,           (2 (both key))",
    "value,         (2 (both value))",
    "key-and-value, (1 (both))",
    "t,             (1 (both))"
  })
  void anEntryGoesWhenItsWeakPartIsNoLongerInUse(String weakness, String left) {
    lisp.evalAndPrint("(defvar table (make-hash-table :test 'eq :weakness '" + weakness + "))");
    lisp.evalAndPrint(
        """
        (defvar used nil)
        (dolist (kept '(both key value neither))
          (let ((key (list kept)) (value (list kept)))
            (when (memq kept '(both key)) (push key used))
            (when (memq kept '(both value)) (push value used))
            (puthash key value table)))
        (garbage-collect)
        (defvar walked nil)
        (maphash (lambda (_key value) (push (car value) walked)) table)
        """);

    assertThat(lisp.evalAndPrint("(list (hash-table-count table) (reverse walked))"))
        .isEqualTo(left);
  }

  @Test
  void entriesInUseOutliveCollectionsWhileTheSlotsOfOthersAreReused() {
    String outcome =
        lisp.evalAndPrint(
            """
            (defvar table (make-hash-table :test 'equal :weakness 'key))
            (defvar used nil)
            (defun fill (round)
              (dotimes (i 100)
                (let ((key (list round i)))
                  (when (= i 7) (push key used))
                  (puthash key round table))))
            (dotimes (round 4) (fill round) (garbage-collect))
            (list (mapcar (lambda (round) (gethash (list round 7) table)) '(0 1 2 3))
                  (gethash (list 0 8) table 'gone)
                  (hash-table-count (copy-hash-table table))
                  (< (hash-table-size table) 200))
            """);

    assertThat(outcome).isEqualTo("((0 1 2 3) gone 4 t)");
  }

  @Test
  void numbersAndInternedSymbolsAreAlwaysInUse() {
    String outcome =
        lisp.evalAndPrint(
            """
            (defvar table (make-hash-table :weakness t))
            (puthash (* 1000 1000) (intern "fresh") table)
            (garbage-collect)
            (gethash 1000000 table)
            """);

    assertThat(outcome).isEqualTo("fresh");
  }
}
