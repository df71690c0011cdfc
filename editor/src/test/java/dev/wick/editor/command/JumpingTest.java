package dev.wick.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JumpingTest {
  @Test
  void imenuJumpsToADefinitionByName(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.el"), "(defun one ())\n(defvar two 2)\n");
    try (HeadlessEditor editor = HeadlessEditor.builder().arguments(file.toString()).start()) {
      editor.keys("M-g i Variables/two RET");

      assertThat(editor.textWithPoint()).isEqualTo("(defun one ())\n¦(defvar two 2)\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.java | class A {~  int one() { return 1; }~¦  @Mark(1)~  void two() {}~}~
          a.c    | struct one { int x; };~¦static int~two (void)~{~}~
          a.py   | class One:~¦    def two(self):~        pass~
          """)
  void imenuFindsTheDefinitionsOfOtherLanguages(String name, String text, @TempDir Path folder)
      throws IOException {
    String marked = text.replace('~', '\n');
    Path file = Files.writeString(folder.resolve(name), marked.replace("¦", ""));
    try (HeadlessEditor editor = HeadlessEditor.builder().arguments(file.toString()).start()) {
      assertThat(editor.keys("M-g i two RET").textWithPoint()).isEqualTo(marked);
    }
  }

  @Test
  void nextErrorVisitsTheLinesThatGrepFinds(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("my log.txt"), "one\n10:30: tea\n");
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      editor.eval(
          """
          (let (done)
            (add-hook 'compilation-finish-functions (lambda (_ outcome) (setq done outcome)))
            (grep (concat grep-command "tea ."))
            (while (not done) (accept-process-output)))""");

      assertThat(editor.keys("M-g n").textWithPoint()).isEqualTo("one\n¦10:30: tea\n");
    }
  }

  @Test
  void aModesMenuOffersOnlyItsActiveItems() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      editor.eval(
          """
          (progn (switch-to-buffer "t") (use-local-map (make-sparse-keymap))
                 (easy-menu-define nil (current-local-map) "Test."
                   '("Words" ["Hello" (insert "hello")] ["Help" (insert "help") nil])))""");
      editor.keys("M-` Words RET H TAB RET");

      assertThat(editor.text()).isEqualTo("hello");
    }
  }

  @Test
  void nextErrorVisitsThePlacesThatABuildReports(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "one\ntwo\n");
    Files.writeString(folder.resolve("log"), "a.txt:2:3: bad\nnoise\na.txt:1: worse\n");
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      compile(editor, "cat log");

      assertThat(editor.keys("C-x `").textWithPoint()).isEqualTo("one\ntw¦o\n");
      assertThat(editor.keys("C-x `").textWithPoint()).isEqualTo("¦one\ntwo\n");
      assertThat(editor.keys("C-x `").echoArea()).isEqualTo("Moved past last error");
    }
  }

  @Test
  void nextErrorFollowsMakeIntoAFolderAndOutAgain(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "outer");
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("a.txt"), "inner");
    Files.writeString(
        folder.resolve("log"),
        """
        make[1]: Entering directory 'sub'
        a.txt:1: bad
        make[1]: Leaving directory 'sub'
        a.txt:1: worse
        """);
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      compile(editor, "cat log");

      assertThat(editor.keys("C-x `").text()).isEqualTo("inner");
      assertThat(editor.keys("C-x `").text()).isEqualTo("outer");
    }
  }

  private static void compile(HeadlessEditor editor, String command) {
    editor.eval(
        """
          (let (done)
            (add-hook 'compilation-finish-functions (lambda (_ outcome) (setq done outcome)))
            (compile "%s")
            (while (not done) (accept-process-output)))"""
            .formatted(command));
  }
}
