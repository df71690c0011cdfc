package dev.wick.editor.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.CellFace;
import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HighlightingTest {
  private static final String KEYWORD = "#000001";
  private static final String STRING = "#000002";

  @TempDir Path folder;

  @Test
  void openingAndClosingAStringRecoloursTheLinesBelow() throws IOException {
    try (HeadlessEditor editor = visiting("a\n(when b)\n")) {
      assertThat(editor.faceAt(1, 1).foreground()).isEqualTo(KEYWORD);
      assertThat(editor.type("\"").faceAt(1, 1).foreground()).isEqualTo(STRING);
      assertThat(editor.type("\"").faceAt(1, 1).foreground()).isEqualTo(KEYWORD);
    }
  }

  @Test
  void aKeystrokeHighlightsOnlyItsLine() throws IOException {
    try (HeadlessEditor editor = visiting("one\ntwo\nthree\n")) {
      editor.eval("(defvar seen nil) (jit-lock-register (lambda (&rest span) (push span seen)))");
      editor.keys("C-n").eval("(setq seen nil)");

      assertThat(editor.type("x").eval("seen")).hasToString("((5 10))");
    }
  }

  @Test
  void highlightingIsNeitherAChangeNorUndoable() throws IOException {
    try (HeadlessEditor editor = visiting("(when b)\n")) {
      assertThat(editor.faceAt(0, 1).foreground()).isEqualTo(KEYWORD);
      assertThat(editor.eval("(list (buffer-modified-p) buffer-undo-list)"))
          .hasToString("(nil nil)");
    }
  }

  @Test
  void theEndOfALargeFileIsHighlightedWithoutParsingItsMiddle() throws IOException {
    try (HeadlessEditor editor = visiting("(when \"b\")\n".repeat(100_000))) {
      editor.eval(
          """
          (defvar parsed 0)
          (setq-local syntax-propertize-function
                      (lambda (start end) (syntax-ppss start) (cl-incf parsed (- end start))))""");
      editor.keys("M->").type("x");

      assertThat(editor.faceAt(0, 1).foreground()).isEqualTo(KEYWORD);
      assertThat(editor.faceAt(0, 7).foreground()).isEqualTo(STRING);
      assertThat(editor.eval("(< 0 parsed 100000)")).hasToString("t");
    }
  }

  @Test
  void aLongLineStaysPlainUntilItIsBroken() throws IOException {
    try (HeadlessEditor editor = visiting("(when b) ".repeat(2_000))) {
      assertThat(editor.faceAt(0, 1).foreground()).isNull();
      assertThat(editor.keys("C-u 8 C-f C-o").faceAt(0, 1).foreground()).isEqualTo(KEYWORD);
      assertThat(editor.keys("C-d").faceAt(0, 1).foreground()).isNull();
    }
  }

  @Test
  void aFailingKeywordIsReportedOnceAndTypingGoesOn() throws IOException {
    try (HeadlessEditor editor = visiting("")) {
      editor.eval("(font-lock-add-keywords nil '((\"x\" 0 (error \"Broken\"))))");

      assertThat(editor.type("x").echoArea()).isEqualTo("Error while highlighting: Broken");
      assertThat(editor.type("xy").echoArea()).isEmpty();
      assertThat(editor.text()).isEqualTo("xxy");
    }
  }

  @Test
  void switchingTheModeOffOrLeavingTheMajorModeRemovesTheColours() throws IOException {
    try (HeadlessEditor editor = visiting("(when b)\n")) {
      editor.eval("(global-font-lock-mode -1)");
      CellFace plain = editor.faceAt(0, 6);
      assertThat(editor.faceAt(0, 1)).isEqualTo(plain);

      editor.eval("(global-font-lock-mode 1)");
      assertThat(editor.faceAt(0, 1).foreground()).isEqualTo(KEYWORD);

      editor.eval("(fundamental-mode)");
      assertThat(editor.faceAt(0, 1)).isEqualTo(plain);
      assertThat(editor.eval("fontification-functions").isNil()).isTrue();
    }
  }

  @Test
  void aMatchOverSeveralLinesIsRedoneAsAWhole() throws IOException {
    try (HeadlessEditor editor = visiting("<a\nb>\n")) {
      editor.eval("(setq font-lock-multiline t) (font-lock-add-keywords nil '(\"<[^>]*>\"))");
      assertThat(editor.keys("C-n").type("c").faceAt(1, 0).foreground()).isEqualTo(KEYWORD);
      assertThat(editor.keys("C-e DEL").faceAt(0, 0).foreground()).isNull();
    }
  }

  private HeadlessEditor visiting(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("code.el"), text);
    HeadlessEditor editor = HeadlessEditor.builder().arguments(file.toString()).start();
    editor.eval("(set-face-foreground 'font-lock-keyword-face \"" + KEYWORD + "\")");
    editor.eval("(set-face-foreground 'font-lock-string-face \"" + STRING + "\")");
    return editor;
  }
}
