package dev.wick.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants faults in files of Lisp and reads what the checker reports. */
final class CheckerTest {
  private Path folder;
  private HeadlessEditor editor;

  @BeforeEach
  void start(@TempDir Path temporary) {
    folder = temporary;
    editor = HeadlessEditor.builder().directory(folder).start();
    editor.eval("(setq text-quoting-style 'grave)");
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void whatIsMeantForTheCompilerServesMacrosAndIsChecked() throws IOException {
    write(
        "a.el",
        """
        (cl-eval-when (compile) (defun helper () '(car 1 2)))
        (defmacro helped () (helper))
        (defun f () (helped))
        (cl-eval-when (load) (missing))
        (defun g () (cl-eval-when (compile) (error "Not at top level")))
        """);

    assertThat(eval("(list (byte-compile-file \"a.el\") (fboundp 'helper))")).isEqualTo("(t nil)");
    assertThat(log())
        .isEqualTo(
            """
            a.el:3: Warning: car called with 2 arguments, but accepts only 1
            a.el:4: Warning: the function `missing' is not known to be defined.
            """);
  }

  @Test
  void warningsNameTheirLineAndDoNotFailTheFile() throws IOException {
    write(
        "a.el",
        """
        (defun f (a &optional b)
          (when a ; missing
            (missing b))
          (mapc #'absent a)
          (car a b)
          (f)
          (setq unset
                unread)
          (let ((c 1 2)) c))
        """);

    assertThat(eval("(byte-compile-file \"a.el\")")).isEqualTo("t");
    assertThat(log())
        .isEqualTo(
            """
            a.el:3: Warning: the function `missing' is not known to be defined.
            a.el:4: Warning: the function `absent' is not known to be defined.
            a.el:5: Warning: car called with 2 arguments, but accepts only 1
            a.el:6: Warning: f called with 0 arguments, but requires 1-2
            a.el:7: Warning: assignment to free variable `unset'
            a.el:8: Warning: reference to free variable `unread'
            a.el:9: Warning: malformed let binding: (c 1 2)
            """);
  }

  @Test
  void errorsOfSyntaxAndOfMacrosFailTheFile() throws IOException {
    write("a.el", "(require 'nowhere)\n(dolist)\n(lambda (1))\n(car . 1)\n(defun f (");

    assertThat(eval("(byte-compile-file \"a.el\")")).isEqualTo("nil");
    assertThat(log().lines().map(line -> line.substring(0, "a.el:1: Error".length())))
        .containsExactly(
            "a.el:1: Error", "a.el:2: Error", "a.el:3: Error", "a.el:4: Error", "a.el:5: Error");
  }

  @Test
  void variablesDeclaredSpecialAreNotFreeWhereTheDeclarationHolds() throws IOException {
    write(
        "a.el",
        """
        (cl-declaim (optimize (speed 3)) (special everywhere))
        (defun f () (cl-declare (special inside)) (list everywhere inside))
        (defun g () (list everywhere inside))
        """);

    eval("(byte-compile-file \"a.el\")");

    assertThat(log()).isEqualTo("a.el:3: Warning: reference to free variable `inside'\n");
  }

  @Test
  void declarationsAndGuardsExcuseOnlyWhatTheyCover() throws IOException {
    write("lib.el", "(defmacro lib-ignore (_) nil) (provide 'lib)");
    write(
        "a.el",
        """
        (require 'lib)
        (declare-function declared "elsewhere" (x))
        (defvar known)
        (eval-and-compile (defun helper (x) (list 'quote x)))
        (defmacro own (x) (helper x))
        (list (declared known) (own (a b)) (lib-ignore (c)) (eval-when-compile (own d)))
        (when (and (fboundp 'maybe) (bound-and-true-p perhaps)) (maybe perhaps))
        (with-no-warnings (quiet silent))
        (with-suppressed-warnings ((free-vars excused)) (list excused other))
        (unless (fboundp 'maybe) (maybe))
        (declared)
        """);

    eval("(let ((load-path (list default-directory))) (byte-compile-file \"a.el\"))");

    assertThat(log())
        .isEqualTo(
            """
            a.el:9: Warning: reference to free variable `other'
            a.el:10: Warning: the function `maybe' is not known to be defined.
            a.el:11: Warning: declared called with 0 arguments, but requires 1
            """);
  }

  @Test
  void theFilesOwnStructuresGenericsAndPlacesAreKnown() throws IOException {
    write(
        "a.el",
        """
        (cl-defstruct spot x)
        (cl-defgeneric area (shape))
        (cl-defmethod size ((shape spot)) (cl-incf (spot-x shape) (area shape)))
        (gv-define-setter head (value list) `(setcar ,list ,value))
        (setf (head nil) (size (make-spot :x 1)))
        (spot-y nil)
        """);

    eval("(byte-compile-file \"a.el\")");

    assertThat(log())
        .isEqualTo("a.el:6: Warning: the function `spot-y' is not known to be defined.\n");
  }

  @Test
  void checkingNeitherRunsTheFileNorKeepsItsDefinitions() throws IOException {
    write(
        "a.el",
        """
        (defun f () 1) (defmacro m () 1) (defvar v (error "Ran")) (defun car () 1)
        (eval-and-compile (defun g () 1) (defvar w 1))
        (put 'f 'mark t) (provide 'a) (error "Ran")
        """);

    assertThat(eval("(byte-compile-file \"a.el\")")).isEqualTo("t");
    assertThat(
            eval(
                """
                (list (mapcar #'fboundp '(f m g)) (mapcar #'boundp '(v w))
                      (get 'f 'mark) (featurep 'a) (car '(2)))"""))
        .isEqualTo("((nil nil nil) (nil nil) nil nil 2)");
  }

  @Test
  void settingsHideWarningsMakeThemErrorsOrSignalThem() throws IOException {
    write("a.el", "(missing)");
    eval("(require 'bytecomp) (setq byte-compile-error-on-warn t)");

    assertThat(
            eval("(let ((byte-compile-warnings '(not unresolved))) (byte-compile-file \"a.el\"))"))
        .isEqualTo("t");
    assertThat(eval("(byte-compile-file \"a.el\")")).isEqualTo("nil");
    assertThat(
            eval(
                """
                (let ((byte-compile-debug t))
                  (condition-case e (byte-compile-file "a.el") (error e)))"""))
        .startsWith("(error \"the function `missing'");
  }

  @Test
  void aDirectoryIsCheckedWithItsSubdirectories() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    write("a.el", "(missing)");
    write("sub/b.el", "(");

    assertThat(editor.eval("(byte-recompile-directory \".\" 0)").asString())
        .isEqualTo("Done (Total of 1 file compiled, 1 failed)");
  }

  @Test
  void aBatchCheckExitsWithOneIfAFileHasAnError() throws IOException {
    write("a.el", "(missing)");
    write("b.el", "(");

    eval(
        """
        (global-set-key "a" (lambda ()
                              (interactive)
                              (let ((noninteractive t) (command-line-args-left '("b.el" "a.el")))
                                (batch-byte-compile))))""");

    assertThat(editor.keys("a").exitStatus()).hasValue(1);
  }

  @Test
  void bundledLispNeedsDocstringsAndOneHomeForEachName() throws IOException {
    write("a.el", "(defun bare () 1)\n(defvar plain 1)\n(defun a--private () 1)");
    write("b.el", "(defun a--private () 2)");

    String report =
        editor
            .eval("(checker--report (mapcar #'expand-file-name '(\"a.el\" \"b.el\")) 'bundled)")
            .asString();

    assertThat(report.replace(folder + "/", ""))
        .isEqualTo(
            """
            a.el:1: Warning: the public function `bare' has no docstring
            a.el:2: Warning: the public variable `plain' has no docstring
            b.el:1: Warning: the function `a--private' is also defined in a.el
            """);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private String eval(String source) {
    return editor.eval(source).toString();
  }

  private String log() {
    return editor.eval("(with-current-buffer \"*Compile-Log*\" (buffer-string))").asString();
  }
}
