package dev.wick.editor.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import org.junit.jupiter.api.Test;

/** How commands divide the undo history into steps, and how much of it is kept. */
class UndoHistoryTest {
  private static HeadlessEditor editing(String setUp) {
    HeadlessEditor editor = HeadlessEditor.builder().start();
    editor.eval("(switch-to-buffer \"text\") " + setUp);
    return editor;
  }

  @Test
  void aLongHistoryLosesItsOldestStepsWhole() {
    try (HeadlessEditor editor = editing("(setq undo-limit 1000 undo-strong-limit 2000)")) {
      editor.eval(
          """
          (dotimes (_ 500) (insert "a") (insert-before-markers "b") (undo-boundary))
          (primitive-undo 1000 buffer-undo-list)""");

      assertThat(editor.text()).matches("(ab){451,499}");
    }
  }

  @Test
  void theNewestStepSurvivesTheStrongLimit() {
    try (HeadlessEditor editor = editing("(setq undo-limit 100 undo-strong-limit 200)")) {
      editor.eval(
          """
          (insert (make-string 5000 ?x)) (undo-boundary)
          (erase-buffer) (undo-boundary)
          (primitive-undo 9 buffer-undo-list)""");

      assertThat(editor.text()).hasSize(5000);
    }
  }

  @Test
  void aStepPastTheOuterLimitEmptiesTheHistoryAndSaysSo() {
    try (HeadlessEditor editor =
        editing("(insert (make-string 5000 ?x)) (setq undo-outer-limit 1000)")) {
      editor.keys("C-x h C-w").type("b");

      assertThat(editor.eval("(with-current-buffer \"*Messages*\" (buffer-string))").toString())
          .contains("undo-outer-limit");
      assertThat(editor.keys("C-/ C-/ C-/").text()).isEmpty();
    }
  }

  @Test
  void aRepeatedCommandIsUndoneTwentyOneAtATime() {
    try (HeadlessEditor editor = editing("(insert (make-string 30 ?x)) (goto-char 1)")) {
      editor.keys("C-d ".repeat(25));

      assertThat(editor.keys("C-/").text()).hasSize(9);
      assertThat(editor.keys("C-/").text()).hasSize(30);
    }
  }

  @Test
  void aCommandEndsTheStepInEveryBufferThatItChanged() {
    try (HeadlessEditor editor =
        editing(
            """
            (keymap-global-set "C-c a"
              (lambda () (interactive) (with-current-buffer (get-buffer-create "other") (insert "a"))))""")) {
      editor.keys("C-c a C-c a");
      editor.eval("(switch-to-buffer \"other\")");

      assertThat(editor.keys("C-/").text()).isEqualTo("a");
    }
  }
}
