package dev.wick.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class LimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (make-string most-positive-fixnum ?a) | Too long for a string
          (make-vector 900000000 1) | Too long for a vector
          (vconcat (make-bool-vector 100000001 t)) | Too long for a vector
          (make-list 900000000 1) | Too long for a list
          (number-sequence 1 most-positive-fixnum) | Too long for a list
          (number-sequence 0 -1.0e+INF -1) | Too long for a list
          (expt 7 (expt 10 12)) | overflow-error
          (string-to-number (make-string 3000000 ?9)) | overflow-error
          (read (make-string 3000000 ?9)) | overflow-error
          (json-parse-string (make-string 3000000 ?9)) | overflow-error
          (read (make-string 5000000 40)) | Nested deeper than 20000
          (let ((max-lisp-eval-depth 100000000)) (defun f () (1+ (f))) (f)) | Lisp nesting
          (progn (defmacro m () '(list (m))) (macroexpand-all '(m))) | Too deeply nested to expand
          (let ((ring (list 1 2))) (length (nconc ring ring))) | circular-list
          (format "%99999999999d" 1) | Maximum string size
          """)
  void pastALimitThereIsAnErrorAndAWorkingEditor(String form, String complaint) {
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      String failure = "(condition-case e " + form + " (error (prin1-to-string e)))";

      assertThat(editor.eval(failure).toString()).contains(complaint);
      assertThat(editor.type("still here").text()).endsWith("still here");
    }
  }

  @Test
  void regexpsNeitherExplodeNorOverflowOnLongText() {
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      assertThat(
              editor.eval(
                  """
                  (list (string-match "\\\\(a*\\\\)*b" (make-string 5000 ?a))
                        (string-match "\\\\(?:a\\\\|b\\\\)*c" (concat (make-string 2000000 ?a) "c"))
                        (match-end 0))"""))
          .hasToString("(nil 0 2000001)");
    }
  }
}
