package dev.wick.editor.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What everyday commands do with the arguments that their usual keys leave out. */
class OptionalArgumentsTest {
  private final HeadlessEditor editor = HeadlessEditor.builder().arguments("new.txt").start();

  @AfterEach
  void close() {
    editor.close();
  }

  private void clickOn(String text, String buffer) {
    editor.eval(
        """
        (with-current-buffer "%s"
          (push `(mouse-1 ,(posn-at-point (1+ (string-search "%s" (buffer-string)))
                                          (get-buffer-window)))
                unread-command-events))"""
            .formatted(buffer, text));
  }

  @Test
  void recentKeysNamesTheCommandsOnlyWhenAsked() {
    editor.keys("a C-x C-x");

    assertThat(editor.eval("(recent-keys)")).hasToString("[97 24 24]");
    assertThat(editor.eval("(recent-keys t)"))
        .hasToString("[97 (nil . self-insert-command) 24 24 (nil . exchange-point-and-mark)]");
  }

  @Test
  void recentKeysKeepsThreeHundredEventsBesideTheCommands() {
    editor.type("a".repeat(600));

    assertThat(editor.eval("(length (recent-keys))")).hasToString("300");
  }

  @Test
  void aClickChoosesACompletion() {
    editor.keys("M-: (insert SPC (completing-read SPC \"?\" SPC '(pear SPC plum))) RET p TAB");
    clickOn("plum", "*Completions*");

    assertThat(editor.keys("!").text()).isEqualTo("plum!");
  }

  @Test
  void oneClickFollowsALinkInHelpThatIsNotSelected() {
    editor.keys("C-h f find-file RET");
    clickOn("find-file.el", "*Help*");

    assertThat(editor.keys("C-a").text()).contains("(defun find-file ");
  }

  @Test
  void aClickElsewhereIgnoresTheKeysOfTheSelectedList() {
    editor.type("a cat\nno\n").keys("M-s o cat RET C-x o");
    clickOn("no", "new.txt");

    assertThat(editor.keys("!").text()).isEqualTo("a cat\n!no\n");
  }

  @Test
  void aClickVisitsAListedMatch() {
    editor.type("a cat\nno\nthe cat\n").keys("M-s o cat RET");
    clickOn("the cat", "*Occur*");

    assertThat(editor.keys("C-a !").text()).isEqualTo("a cat\nno\n!the cat\n");
  }

  @Test
  void completionsForAPartOfTheInputLeaveTheRestAlone() {
    editor.eval(
        "(keymap-global-set \"<f5>\" (lambda () (interactive) (minibuffer-completion-help 3 5)))");
    editor.keys("M-: (insert SPC (completing-read SPC \"?\" SPC '(pear SPC plum))) RET [pl] <f5>");
    clickOn("plum", "*Completions*");

    assertThat(editor.keys("!").text()).isEqualTo("[plum]!");
  }

  @Test
  void aPrefixChoosesTheKillToSearchFor() {
    editor.eval("(progn (kill-new \"old\") (kill-new \"new\"))");

    assertThat(editor.type("new old").keys("M-< C-s C-u M-y o TAB RET").echoArea())
        .isEqualTo("I-search: old");
  }

  @Test
  void aPredicateDecidesWhatAproposLists() {
    assertThat(editor.eval("(apropos-command \"^fill-[cr][a-z]*$\" nil 'boundp)"))
        .hasToString("(fill-column)");
  }
}
