package dev.wick.editor.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.CellFace;
import dev.wick.editor.headless.Cursor;
import dev.wick.editor.headless.HeadlessEditor;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdornedTextTest {
  @TempDir Path folder;

  @Test
  void theStrongestOverlayOfThisWindowGivesTheFaceAndMayExtendIt() {
    try (HeadlessEditor editor = editing("ab\ncd\n")) {
      overlay(editor, 1, 4, "'face '(:background \"#111111\" :extend t)");
      overlay(editor, 2, 7, "'face '(:background \"#222222\") 'priority 5");
      overlay(editor, 1, 2, "'face '(:background \"#333333\") 'window (minibuffer-window)");

      assertThat(editor.faceAt(0, 0).background()).isEqualTo("#111111");
      assertThat(editor.faceAt(0, 1).background()).isEqualTo("#222222");
      assertThat(editor.faceAt(0, 9).background()).isEqualTo("#111111");
      assertThat(editor.faceAt(1, 9).background()).isNull();
    }
  }

  @Test
  void verticalMotionPassesOverFoldsAndRowsOfStrings() {
    try (HeadlessEditor editor = editing("one\ntwo\nthree\nfour")) {
      editor.eval("(setq buffer-invisibility-spec '((fold . t)))");
      overlay(editor, 4, 8, "'invisible 'fold");
      overlay(editor, 15, 16, "'before-string \"note\\n\" 'after-string \"!\"");
      assertThat(editor.screen()).startsWith("one...\nthree\nnote\nf!our\n");

      assertThat(editor.keys("C-n").textWithPoint()).contains("¦three");
      assertThat(editor.keys("C-n").cursor()).isEqualTo(new Cursor(3, 0));
      assertThat(editor.keys("C-p").textWithPoint()).contains("¦three");
      assertThat(editor.keys("C-p").textWithPoint()).startsWith("¦one");
    }
  }

  @Test
  void theCursorCountsTheCellsOfLineNumbersAndDisplayStrings() {
    try (HeadlessEditor editor = editing("abe\u0301😀x\ny\nz")) {
      editor.eval(
          """
          (progn (put-text-property 1 3 'display "漢") (goto-char 6)
                 (setq header-line-format "%s") (display-line-numbers-mode))""");
      assertThat(editor.screen()).startsWith("no process\n  1 漢e\u0301😀x\n  2 y\n  3 z\n");
      assertThat(editor.cursor()).isEqualTo(new Cursor(1, 9));

      editor.eval("(setq display-line-numbers 'relative)");
      assertThat(editor.screen()).contains("\n  1 y\n  2 z\n");
    }
  }

  @Test
  void wordWrapKeepsWordsWhole() {
    try (HeadlessEditor editor = editing("a line of several lengthy words")) {
      editor.eval("(setq word-wrap t)");

      assertThat(editor.screen()).startsWith("a line of several\nlengthy words\n");
      assertThat(editor.keys("C-n").textWithPoint()).contains("¦lengthy");
    }
  }

  @Test
  void trailingBlanksShowInTheirRemappedFace() {
    try (HeadlessEditor editor = editing("a b \n")) {
      editor.eval(
          """
          (progn (setq show-trailing-whitespace t)
                 (face-remap-add-relative 'trailing-whitespace :background "#123456"))""");

      assertThat(editor.faceAt(0, 1).background()).isNull();
      assertThat(editor.faceAt(0, 3).background()).isEqualTo("#123456");
    }
  }

  @Test
  void onlyTextInViewIsFontified() {
    try (HeadlessEditor editor = editing("x\n".repeat(100))) {
      editor.eval(
          """
          (setq-local fontification-functions
                      (list (lambda (at)
                              (add-text-properties
                               at (1+ at) '(fontified t font-lock-face (:foreground "#123456"))))))""");

      assertThat(editor.faceAt(5, 0).foreground()).isEqualTo("#123456");
      assertThat(editor.eval("(text-property-any 1 200 'fontified nil)")).hasToString("13");
    }
  }

  @Test
  void anErrorInFontifyingIsShownOnceAndTypingGoesOn() {
    try (HeadlessEditor editor = editing("x")) {
      editor.eval("(setq-local fontification-functions (list (lambda (_) (error \"Broken\"))))");
      assertThat(editor.echoArea()).contains("Broken");

      assertThat(editor.type("ab").echoArea()).isEmpty();
      assertThat(editor.screen()).startsWith("abx\n");
    }
  }

  @Test
  void aDisplayTableReplacesCharactersAndTheCursorPassesEachInOneStep() {
    try (HeadlessEditor editor = editing("a b\ncd")) {
      editor.eval(
          """
          (progn (setq buffer-display-table (make-display-table))
                 (aset buffer-display-table ?\\s (vector ?< (make-glyph-code ?> 'bold) ?\\e))
                 (aset buffer-display-table ?\\n [?$ ?\\n]))""");

      assertThat(editor.screen()).startsWith("a<>^[b$\ncd\n");
      assertThat(editor.faceAt(0, 1).attributes()).isEmpty();
      assertThat(editor.faceAt(0, 2).attributes()).containsExactly(CellFace.Attribute.BOLD);
      assertThat(editor.keys("C-f C-f").cursor()).isEqualTo(new Cursor(0, 5));
      assertThat(editor.keys("C-a C-n").textWithPoint()).isEqualTo("a b\n¦cd");
    }
  }

  @Test
  void aDisplayTableGivesTheSignsAtTheEdgesUnlessTheyAreUnsafe() {
    try (HeadlessEditor editor = editing("x".repeat(25))) {
      editor.eval("(set-display-table-slot nil 'wrap ?»)");
      assertThat(editor.screen()).startsWith("x".repeat(19) + "»\n");

      editor.eval("(set-display-table-slot nil 'truncation ?\\e)");
      editor.eval("(set-display-table-slot nil 'vertical-border ?│)");
      assertThat(editor.keys("C-x 3").screen()).startsWith("xxxxxxxx$│xxxxxxxxx$\n");
    }
  }

  @Test
  void aWindowOfOneRowCanBeSplitOff() {
    try (HeadlessEditor editor = editing("one")) {
      editor.eval("(split-window nil -1 'above)");

      assertThat(editor.keys("C-x o").type("x").keys("C-x o").screen()).contains("xone\n");
    }
  }

  private static void overlay(HeadlessEditor editor, int start, int end, String properties) {
    editor.eval(
        """
        (let ((overlay (make-overlay %d %d)) (plist (list %s)))
          (while plist (overlay-put overlay (pop plist) (pop plist))))"""
            .formatted(start, end, properties));
  }

  private HeadlessEditor editing(String text) {
    HeadlessEditor editor = HeadlessEditor.builder().directory(folder).size(20, 8).start();
    editor.eval(
        "(progn (switch-to-buffer \"t\") (message nil) (insert \"" + text + "\") (goto-char 1))");
    return editor;
  }
}
