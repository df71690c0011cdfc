package dev.wick.editor.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class HelpTest {
  private final HeadlessEditor editor = HeadlessEditor.builder().size(80, 40).start();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void aKeyIsDescribedBesideTheTextAndQuittingPutsTheHelpAway() {
    assertThat(editor.keys("C-h k C-k").screen())
        .contains("C-k runs the command kill-line", "(kill-line &optional", "*scratch*");
    assertThat(editor.keys("C-x o q").screen()).doesNotContain("*Help*");
  }

  @Test
  void briefAnswersComeInTheEchoArea() {
    assertThat(editor.keys("C-h c C-x C-s").echoArea())
        .isEqualTo("C-x C-s runs the command save-buffer");
    assertThat(editor.keys("C-h k C-c z").echoArea()).isEqualTo("C-c z is undefined");
    assertThat(editor.keys("C-h w save-buffer RET").echoArea())
        .isEqualTo("save-buffer is on C-x C-s");
  }

  @Test
  void theSourceOfABundledFunctionIsShownReadOnly() {
    editor.keys("C-h f kill-line RET C-x o TAB RET x");

    assertThat(editor.textWithPoint()).contains("¦(defun kill-line ");
    assertThat(editor.echoArea()).contains("read-only");
  }

  @Test
  void aCallIsNotTakenForTheDefinition() {
    assertThat(editor.keys("M-x find-function RET when RET").textWithPoint())
        .contains("¦(defmacro when ");
    assertThat(editor.keys("M-x find-variable RET text-mode-map RET").textWithPoint())
        .contains("¦(define-derived-mode text-mode ");
  }

  @Test
  void aBuiltInSaysThatItHasNoLispSource() {
    assertThat(editor.keys("C-h f cons RET").screen()).contains("cons is a built-in function.");
    assertThat(editor.keys("M-x find-function RET cons RET").echoArea()).contains("is built in");
  }

  @Test
  void linksLeadBetweenTheUsersDefinitionsAndToTheirFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("tea.el"),
            "(defvar tea-cups 2 \"Cups.\")\n(defun tea-brew (_pot) \"Fill `tea-cups'.\" nil)\n");
    editor.eval("(load \"" + file + "\")");

    assertThat(editor.keys("C-h o tea-brew RET C-x o").text())
        .contains("tea-brew is a function in tea.el.", "(tea-brew POT)");
    assertThat(editor.keys("TAB TAB RET").text()).contains("Its value is 2");
    assertThat(editor.keys("l").text()).startsWith("tea-brew");
    assertThat(editor.keys("r s").textWithPoint()).startsWith("¦(defvar tea-cups");
  }

  @Test
  void aVariableShowsItsLocalAndDefaultValues() {
    editor.eval("(setq fill-column 33)");

    assertThat(editor.keys("C-h v fill-column RET").screen())
        .contains("Its value in *scratch* is 33", "The default is 70");
  }

  @Test
  void aCircularValueCanBeDescribed() {
    editor.eval("(progn (defvar ring-of-tea (number-sequence 1 60)) nil)");
    editor.eval("(progn (nconc ring-of-tea ring-of-tea) nil)");

    assertThat(editor.keys("C-h v ring-of-tea RET").screen()).contains("#1=(1 2 3");
  }

  @Test
  void theListOfKeysLeavesOutThoseThatAreHidden() {
    editor.eval("(local-set-key (kbd \"C-k\") 'ignore)");

    assertThat(editor.keys("C-h b C-x o").text())
        .containsPattern("\nC-k +ignore\n")
        .containsPattern("\nC-x C-f +find-file\n")
        .doesNotContainPattern("\nC-k +kill-line");
  }

  @Test
  void theModesOfTheBufferAreDescribed() {
    assertThat(editor.keys("M-x auto-fill-mode RET C-h m C-x o").text())
        .contains("Major mode: lisp-interaction-mode", "Minor mode: auto-fill-mode");
  }

  @Test
  void theLatestKeysAreListedWithTheirCommands() {
    assertThat(editor.keys("C-a C-x h C-h l C-x o").text())
        .containsPattern("C-a +move-beginning-of-line\nC-x h +mark-whole-buffer\n");
  }

  @Test
  void aproposFindsCommandsByWordsInAnyOrder() {
    assertThat(editor.keys("C-h a line SPC kill RET C-x o").text())
        .contains("kill-line   C-k")
        .doesNotContain("kill-word");
    assertThat(editor.keys("C-h a zzzz RET").echoArea()).isEqualTo("Nothing matches zzzz");
  }

  @Test
  void earlierMessagesCanBeRead() {
    editor.eval("(message \"The kettle is on\")");

    assertThat(editor.keys("C-g C-h e").screen()).contains("The kettle is on", "*Messages*");
  }

  @Test
  void theTutorialNamesTheUsersKeysAndKeepsTheirPractice() {
    editor.eval(
        "(progn (keymap-global-unset \"C-t\") (keymap-global-set \"C-c t\" 'transpose-chars))");

    assertThat(editor.keys("C-h t").text()).contains("Ask what C-c t does", "C-x C-f");
    assertThat(editor.keys("hi C-x b RET C-h t").text()).startsWith("hiWICK");
  }
}
