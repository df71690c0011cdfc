package dev.wick.editor.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a user sees of the command loop and the minibuffer. */
final class CommandLoopTest {
  private final HeadlessEditor editor = HeadlessEditor.builder().arguments("notes").start();

  @AfterEach
  void close() {
    editor.close();
  }

  private void bindF7(String body) {
    editor.eval("(global-set-key [f7] (lambda () (interactive) %s))".formatted(body));
  }

  @Test
  void anUnboundKeySaysSoUntilTheNextKey() {
    assertThat(editor.keys("C-c q").echoArea()).isEqualTo("C-c q is undefined");
    assertThat(editor.type("a").echoArea()).isEmpty();
  }

  @Test
  void aFailingCommandGivesOneLineAndKeepsTheText() {
    bindF7("(error \"100%% bad\\nnews\")");

    editor.type("kept").keys("<f7>");

    assertThat(editor.echoArea()).isEqualTo("100% bad\\nnews");
    assertThat(editor.bells()).isEqualTo(1);
    assertThat(editor.type("!").text()).isEqualTo("kept!");
  }

  @Test
  void aFailingHookIsReportedOnceAndTypingGoesOn() {
    editor.eval("(defun broken () (error \"No\")) (add-hook 'post-command-hook 'broken)");

    assertThat(editor.type("a").echoArea()).startsWith("Error in post-command-hook (broken)");
    assertThat(editor.type("b").echoArea()).isEmpty();
    assertThat(editor.text()).isEqualTo("ab");
  }

  @Test
  void escapeActsAsMeta() {
    assertThat(editor.type("one two").keys("ESC b").textWithPoint()).isEqualTo("one ¦two");
  }

  @Test
  void unfinishedKeysAreShownAfterAPause() {
    assertThat(editor.keys("C-u 3 C-x").echoArea()).isEmpty();
    assertThat(editor.advance(Duration.ofSeconds(1)).echoArea()).isEqualTo("C-u 3 C-x-");
  }

  @Test
  void quittingDropsAPrefixArgument() {
    assertThat(editor.keys("C-u 5 C-g").echoArea()).isEqualTo("Quit");
    assertThat(editor.type("x").text()).isEqualTo("x");
  }

  @Test
  void aPasteIsInsertedLiterallyAndUndoneInOneStep() {
    editor.type("a").paste("  (x\n\ty\u0007");
    assertThat(editor.textWithPoint()).isEqualTo("a  (x\n\ty\u0007¦");

    assertThat(editor.keys("C-_").text()).isEqualTo("a");
  }

  @Test
  void aRecordedMacroReplaysItsMinibufferInputToo() {
    editor.eval(
        "(global-set-key [f7] 'start-kbd-macro) (global-set-key [f8] 'end-kbd-macro) (global-set-key [f9] 'call-last-kbd-macro)");

    editor.keys("<f7> a M-:").type("(insert ?b)\n").keys("<f8> C-u 2 <f9>");

    assertThat(editor.text()).isEqualTo("ababab");
  }

  @Test
  void thePromptCannotBeEditedAndAnErrorStaysInTheMinibuffer() {
    editor.keys("M-:").type("1").keys("C-a DEL");
    assertThat(editor.screen()).endsWith("Eval: 1 [Text is read-only]");

    assertThat(editor.type("4\n").echoArea()).isEqualTo("41 (#o51, #x29, ?\\))");
  }

  @Test
  void anUnfinishedFormStaysInTheMinibuffer() {
    editor.keys("M-:").type("(list 1\n");

    assertThat(editor.type(")\n").echoArea()).isEqualTo("(1)");
  }

  @Test
  void quittingTheMinibufferReturnsToTheBuffer() {
    editor.type("a").keys("M-:").type("junk").keys("C-g");

    assertThat(editor.echoArea()).isEqualTo("Quit");
    assertThat(editor.type("b").text()).isEqualTo("ab");
  }

  @Test
  void aSecondMinibufferIsRefusedAndTheFirstGoesOn() {
    assertThat(editor.keys("M-: M-:").echoArea()).contains("while in minibuffer");
    assertThat(editor.type("'ok\n").echoArea()).isEqualTo("ok");
  }

  @Test
  void aYesOrNoQuestionInsistsOnAnAnswer() {
    bindF7("(insert (format \"%s\" (y-or-n-p \"Go on?\")))");

    assertThat(editor.keys("<f7>").echoArea()).isEqualTo("Go on? (y or n) ");
    assertThat(editor.type("q").echoArea()).isEqualTo("Please answer y or n.  Go on? (y or n) ");
    assertThat(editor.type("y").text()).isEqualTo("t");
    assertThat(editor.keys("<f7> C-g").text()).isEqualTo("t");
  }

  @Test
  void typingCutsSitForShortAndIsNotLost() {
    bindF7("(insert (format \"%s \" (sit-for 5)))");

    editor.keys("<f7>").advance(Duration.ofSeconds(5)).keys("<f7> x");

    assertThat(editor.text()).isEqualTo("t nil x");
  }

  @Test
  void aRepeatingTimerFiresOncePerPeriod() {
    editor.eval("(run-at-time 1 2 (lambda () (insert \".\")))");

    assertThat(editor.advance(Duration.ofSeconds(61)).text()).hasSize(31);
  }

  @Test
  void anIdleTimerFiresOnceInEachLongEnoughPause() {
    editor.eval("(run-with-idle-timer 2 t (lambda () (insert \".\")))");
    Duration second = Duration.ofSeconds(1);

    editor
        .type("a")
        .advance(second)
        .type("b")
        .advance(second.multipliedBy(9))
        .type("c")
        .advance(second.multipliedBy(2));

    assertThat(editor.text()).isEqualTo("ab.c.");
  }

  @Test
  void aTimerThatKeepsFailingIsReportedOnce() {
    editor.eval("(run-at-time 1 1 'car 1)");

    assertThat(editor.advance(Duration.ofSeconds(1)).echoArea()).startsWith("Error running timer");
    assertThat(editor.type("a").advance(Duration.ofSeconds(5)).echoArea()).isEmpty();
  }

  @Test
  void enoughKeysBringAnAutoSave() {
    editor.eval("(setq auto-save-interval 25)");
    Path autoSave = Path.of(editor.eval("buffer-auto-save-file-name").asString());

    editor.type("x".repeat(24));
    assertThat(autoSave).doesNotExist();
    editor.type("yz");

    assertThat(autoSave).hasContent("x".repeat(24) + "y");
  }
}
