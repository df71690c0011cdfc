package dev.wick.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JumpingTest {
  @Test
  void imenuJumpsToADefinitionByName(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.el"), "(defun one ())\n(defvar two 2)\n");
    try (HeadlessEditor editor = HeadlessEditor.builder().arguments(file.toString()).start()) {
      editor.keys("M-g i Variables/two RET");

      assertThat(editor.textWithPoint()).isEqualTo("(defun one ())\n¦(defvar two 2)\n");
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
