package dev.wick.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  @TempDir Path folder;
  private HeadlessEditor editor;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("note-one"), "first");
    Files.writeString(folder.resolve("note-two"), "second");
    editor = HeadlessEditor.builder().directory(folder).size(120, 24).start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void tabCompletesWhatIsSharedAndThenListsTheCandidates() {
    editor.keys("C-x C-f n TAB");
    assertThat(editor.screen()).contains("/note-").doesNotContain("note-one");

    editor.keys("TAB");
    assertThat(editor.screen()).contains("2 possible completions:", "note-one  note-two");

    editor.keys("t TAB RET");
    assertThat(editor.text()).isEqualTo("second");
    assertThat(editor.screen()).doesNotContain("possible completions");
  }

  @Test
  void aCandidateCanBeChosenFromTheList() {
    editor.keys("C-x C-f n M-v <right> RET");

    assertThat(editor.text()).isEqualTo("second");
    assertThat(editor.screen()).doesNotContain("possible completions");
  }

  @Test
  void quittingTakesTheListAway() {
    editor.keys("M-x kill- TAB");
    assertThat(editor.screen()).contains("kill-line", "kill-word");

    editor.keys("C-g");
    assertThat(editor.screen()).doesNotContain("kill-line");
  }

  @Test
  void repeatingTabPagesThroughALongList() {
    editor.eval("(dotimes (i 900) (defalias (intern (format \"many-%03d\" i)) 'ignore))");

    editor.keys("M-x many- TAB");
    assertThat(editor.screen()).contains("many-000");

    editor.keys("TAB");
    assertThat(editor.screen()).contains("*Completions*").doesNotContain("many-000");
  }

  @Test
  void anUnknownCommandNameKeepsThePromptOpen() {
    editor.keys("M-x zzz RET");

    assertThat(editor.screen()).contains("M-x zzz [No match]");
  }

  @Test
  void runningACommandByNameShowsItsKey() {
    editor.keys("M-x move-b-o-l RET");

    assertThat(editor.echoArea()).endsWith("move-beginning-of-line’ with C-a");
  }

  @Test
  void aDollarInAFileNameIsNotTakenForAVariable() throws IOException {
    Files.writeString(folder.resolve("price$HOME"), "third");

    assertThat(editor.keys("C-x C-f p TAB RET").text()).isEqualTo("third");
  }

  @Test
  void killingTheInputLeavesThePrompt() {
    editor.keys("C-x C-f C-a C-k note-one C-S-<backspace> note-two RET");

    assertThat(editor.text()).isEqualTo("second");
  }

  @Test
  void completingInABufferListsCandidatesAsTheirTableOrdersAndAnnotatesThem() {
    editor.eval(
        """
        (defun fruit (text predicate action)
          (if (eq action 'metadata)
              '(metadata (display-sort-function . identity) (annotation-function . upcase))
            (complete-with-action action '("plum" "pear") text predicate)))
        (setq-local completion-at-point-functions
                    (list (lambda () (list (1- (point)) (point) #'fruit))))
        (setq completion-auto-help 'lazy)
        """);

    assertThat(editor.keys("p M-TAB").echoArea()).isEqualTo("Next char not unique");
    assertThat(editor.keys("M-TAB").screen()).contains("plumPLUM  pearPEAR");
  }

  @Test
  void hippieExpandOffersTheNearestWordFirst() {
    editor.eval("(switch-to-buffer \"words\") (keymap-global-set \"M-/\" 'hippie-expand)");
    assertThat(editor.type("zebra zenith ze").keys("M-/").text()).endsWith("zenith zenith");
    assertThat(editor.keys("M-/").text()).endsWith("zenith zebra");
  }
}
