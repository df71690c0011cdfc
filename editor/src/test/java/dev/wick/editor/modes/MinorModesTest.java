package dev.wick.editor.modes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The minor modes that change typing, prompts and what the screen shows. */
final class MinorModesTest {
  private final HeadlessEditor editor = HeadlessEditor.builder().size(40, 10).start();

  @AfterEach
  void close() {
    editor.close();
  }

  private void given(String forms) {
    editor.eval("(switch-to-buffer \"work\") " + forms);
  }

  @Test
  void typedClosersMoveOverThoseThatPairingAdded() {
    given("(emacs-lisp-mode) (electric-pair-mode 1)");
    assertThat(editor.type("(f (g \"s").textWithPoint()).isEqualTo("(f (g \"s¦\"))");
    assertThat(editor.type("\"))").textWithPoint()).isEqualTo("(f (g \"s\"))¦");
    assertThat(editor.type("[").keys("DEL").textWithPoint()).isEqualTo("(f (g \"s\"))¦");
  }

  @Test
  void anInputMethodSeesTypedCharactersButNotItsOwnResults() {
    given(
        """
        (setq input-method-function
              (lambda (char) (pcase char (?a (list ?a ?a)) (?b nil) (_ (list char)))))""");

    assertThat(editor.type("abc").text()).isEqualTo("aac");
  }

  @Test
  void theEchoAreaKeepsToOneRowIfItMayNotGrow() {
    given("(setq resize-mini-windows nil) (message \"first\\nsecond\")");

    assertThat(editor.screen()).contains("first").doesNotContain("second");
  }

  @Test
  void aBracketThatMendsTheBalanceStaysSingle() {
    given("(electric-pair-mode 1) (save-excursion (insert \"a)\"))");
    assertThat(editor.type("(").textWithPoint()).isEqualTo("(¦a)");
    assertThat(editor.keys("C-q ( C-f )").textWithPoint()).isEqualTo("((a)¦)");
  }

  @Test
  void aBracketWrapsTheRegionThatALetterWouldReplace() {
    given("(electric-pair-mode 1) (delete-selection-mode 1) (insert \"one\")");
    assertThat(editor.keys("C-x h (").textWithPoint()).isEqualTo("(¦one)");
    assertThat(editor.keys("C-x h x").text()).isEqualTo("x");
  }

  @Test
  void theHighlightFollowsPointAcrossTheWholeRow() {
    given("(insert \"a\\nb\\n\") (goto-char 1) (global-hl-line-mode 1)");
    assertThat(editor.faceAt(0, 30)).isNotEqualTo(editor.faceAt(5, 30));
    editor.keys("C-n");
    assertThat(editor.faceAt(0, 30)).isEqualTo(editor.faceAt(5, 30));
    assertThat(editor.faceAt(1, 30)).isNotEqualTo(editor.faceAt(5, 30));
    editor.eval("(global-hl-line-mode -1)");
    assertThat(editor.faceAt(1, 30)).isEqualTo(editor.faceAt(5, 30));
  }

  @Test
  void aPauseInACallShowsItsParametersWithTheCurrentOneHighlighted() {
    given("(defun greet (name &optional loud) (list name loud)) (emacs-lisp-mode)");
    editor.keys("M-x global-eldoc-mode RET").type("(greet \"a b\" ");
    assertThat(editor.echoArea()).isEmpty();
    editor.advance(Duration.ofSeconds(1));
    assertThat(editor.echoArea()).isEqualTo("greet: (NAME &optional LOUD)");
    assertThat(editor.faceAt(9, 23)).isNotEqualTo(editor.faceAt(9, 8));
    editor.keys("C-b C-b").advance(Duration.ofSeconds(1));
    assertThat(editor.faceAt(9, 8)).isNotEqualTo(editor.faceAt(9, 0));
  }

  @Test
  void parametersDoNotReplaceTheMessageOfACommand() {
    given("(emacs-lisp-mode) (eldoc-mode 1) (insert \"(car x\")");
    assertThat(editor.keys("C-SPC").advance(Duration.ofSeconds(1)).echoArea())
        .isEqualTo("Mark set");
    editor.eval("(eldoc-add-command 'what-line) (global-set-key \"\\C-cl\" 'what-line)");
    assertThat(editor.keys("C-c l").advance(Duration.ofSeconds(1)).echoArea()).startsWith("car: (");
  }

  @Test
  void lineCommandsActOnScreenLines() {
    String row = "abcdefgh ".repeat(4);
    given("(global-visual-line-mode 1) (insert \"" + row + "second row\")");
    assertThat(editor.keys("C-a").textWithPoint()).isEqualTo(row + "¦second row");
    assertThat(editor.keys("M-< C-e").textWithPoint()).isEqualTo(row.trim() + "¦ second row");
    assertThat(editor.keys("C-a C-k").text()).isEqualTo("second row");
    assertThat(editor.eval("(visual-line-mode -1) (format \"%s\" word-wrap)").asString())
        .isEqualTo("nil");
  }

  @Test
  void blanksAreDrawnWithoutChangingColumnsOrMotion() {
    given("(insert \"a b\\tc\\nd\") (goto-char 1) (whitespace-mode 1)");
    assertThat(editor.screen()).startsWith("a·b»    c$\nd");
    assertThat(editor.keys("C-e").eval("(format \"%d\" (current-column))").asString())
        .isEqualTo("9");
    assertThat(editor.keys("C-n").textWithPoint()).isEqualTo("a b\tc\nd¦");
    editor.eval("(whitespace-mode -1)");
    assertThat(editor.screen()).startsWith("a b     c\nd");
  }

  @Test
  void theNewlineSignKeepsLineNumbersAndTheCursorInPlace() {
    given("(insert \"a\\n\\nb\") (goto-char 1) (whitespace-mode 1) (linum-mode 1)");
    assertThat(editor.keys("C-e").screen()).startsWith("  1 a$\n  2 $\n  3 b");
    assertThat(editor.cursor().column()).isEqualTo(5);
    assertThat(editor.keys("C-n C-n C-p").textWithPoint()).isEqualTo("a\n¦\nb");
  }

  @Test
  void onlyBlanksOnTheScreenAreDecoratedWhereverItMoves() {
    given("(dotimes (_ 2000) (insert \"a b\\n\")) (goto-char 1) (global-whitespace-mode 1)");
    assertThat(editor.keys("M->").screen()).startsWith("a·b$");
    assertThat(editor.eval("(format \"%s\" (overlays-in 100 7000))").asString()).isEqualTo("nil");
  }

  @Test
  void theStyleChoosesWhatIsMarked() {
    given(
        "(setq whitespace-style '(face trailing lines-tail) whitespace-line-column 5)"
            + "(insert \"a b \\nabcdefg\") (whitespace-mode 1)");
    assertThat(editor.faceAt(0, 1)).isEqualTo(editor.faceAt(0, 0)).isEqualTo(editor.faceAt(1, 4));
    assertThat(editor.faceAt(0, 3)).isNotEqualTo(editor.faceAt(0, 0));
    assertThat(editor.faceAt(1, 5)).isNotEqualTo(editor.faceAt(0, 0));
  }

  @Test
  void cleanupMendsEndsIndentationAndTrailingBlanks() {
    given(
        "(setq indent-tabs-mode nil) (insert \"\\n \\n\\ta \\nb\\n\\n\\n\") (whitespace-cleanup)");
    assertThat(editor.text()).isEqualTo("        a\nb\n");
  }

  @Test
  void cleanupCanInsistOnSpaces() {
    given("(setq whitespace-style '(indentation::space)) (insert \"\\ta \") (whitespace-cleanup)");
    assertThat(editor.text()).isEqualTo("        a ");
  }

  @Test
  void lineNumbersFollowTheFormatAndSurviveABadOne() {
    given("(insert \"a\\nb\") (setq linum-format \"%03d│\") (global-linum-mode 1)");
    assertThat(editor.screen()).startsWith("001│a\n002│b");
    editor.eval("(setq linum-format #'car)");
    assertThat(editor.keys("C-b").screen()).startsWith("  1 a\n  2 b");
  }

  @Test
  void candidatesNarrowAndReturnTakesTheChosenOne() {
    given(
        "(fido-mode 1) (keymap-global-set \"C-c c\" (lambda () (interactive)"
            + " (insert (completing-read \"? \" '(\"pear\" \"plum\" \"fig\")))))");
    assertThat(editor.keys("C-c c").screen()).contains("?  {fig | pear | plum}");
    assertThat(editor.type("p").screen()).contains("? p {pear | plum}");
    assertThat(editor.cursor().column()).isEqualTo(3);
    assertThat(editor.keys("C-s RET").text()).isEqualTo("plum");
    assertThat(editor.keys("C-c c p C-j").text()).isEqualTo("plump");
  }

  @Test
  void idoMatchesAnyPartOfABufferName() {
    given("(ido-mode 1) (with-current-buffer (get-buffer-create \"letters\") (insert \"dear\"))");
    assertThat(editor.keys("C-x b t t e RET").text()).isEqualTo("dear");
  }

  @Test
  void idoCompletingReadNeedsNoMode() {
    given(
        "(keymap-global-set \"C-c c\" (lambda () (interactive)"
            + " (insert (ido-completing-read \"? \" '(\"pear\" \"plum\")))))");
    assertThat(editor.keys("C-c c u RET").text()).isEqualTo("plum");
  }

  @Test
  void abbrevsAreAddedFromEitherEnd() {
    given("(text-mode) (abbrev-mode 1)");
    editor.type("milk").keys("C-x a g m k RET").type(" mk tx").keys("C-x a i l t e a RET");
    assertThat(editor.textWithPoint()).isEqualTo("milk milk tea¦");
  }

  @Test
  void subwordModeStopsInsideNames() {
    given("(global-subword-mode 1)");
    assertThat(editor.type("readXMLFile").keys("M-b").textWithPoint()).isEqualTo("readXML¦File");
    assertThat(editor.keys("C-a M-f M-d").textWithPoint()).isEqualTo("read¦File");
  }

  @Test
  void winnerUndoesAndRedoesASplit() {
    given("(winner-mode 1)");
    assertThat(editor.keys("C-x 2 C-c <left>").eval("(count-windows)")).hasToString("1");
    assertThat(editor.keys("C-c <right>").eval("(count-windows)")).hasToString("2");
  }

  @Test
  void aNestedPromptShowsItsDepth() {
    given("(setq enable-recursive-minibuffers t) (minibuffer-depth-indicate-mode 1)");
    assertThat(editor.keys("M-x M-x").screen()).contains("[2] M-x");
  }

  @Test
  void aMajorModesHookCanTurnOffGlobalLineNumbers() {
    given(
        "(insert \"a\") (global-display-line-numbers-mode 1)"
            + "(add-hook 'text-mode-hook (lambda () (display-line-numbers-mode -1)))");
    assertThat(editor.keys("M-x text-mode RET").screen()).startsWith("a\n");
    assertThat(editor.keys("M-x prog-mode RET").screen()).startsWith("  1 a\n");
  }
}
