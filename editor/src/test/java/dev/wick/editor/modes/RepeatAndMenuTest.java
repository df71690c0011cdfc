package dev.wick.editor.modes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the options :repeat and :menu of a keymap do for someone at the keyboard. */
final class RepeatAndMenuTest {
  private final HeadlessEditor editor = HeadlessEditor.builder().size(60, 20).start();

  @BeforeEach
  void defineAKeymap() {
    editor.eval(
        """
        (switch-to-buffer "work")
        (dolist (name '(one two start stop))
          (defalias name `(lambda () (interactive) (insert ,(format "<%s>" name)))))
        (defvar-keymap counting-map
          :repeat (:enter (start) :exit (stop))
          "a" #'one "b" #'two "q" #'stop)
        (define-keymap :keymap global-map "C-c a" #'one "C-c z" #'one "C-c b" #'start)
        (repeat-mode 1)
        """);
  }

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void theLastKeyRepeatsUntilAnotherIsTyped() {
    assertThat(editor.keys("C-c a a b").echoArea()).isEqualTo("Repeat with a, b, q");
    assertThat(editor.keys("x a").text()).isEqualTo("<one><one><two>xa");
  }

  @Test
  void someCommandsOnlyEnterTheKeymapAndSomeLeaveIt() {
    assertThat(editor.keys("C-c b a q a").text()).isEqualTo("<start><one><stop>a");
  }

  @Test
  void aKeyThatIsNotInTheKeymapStartsNothingUnlessAllowed() {
    assertThat(editor.keys("C-c z a").text()).isEqualTo("<one>a");
    editor.eval("(erase-buffer) (setq repeat-check-key nil)");
    assertThat(editor.keys("C-c z a").text()).isEqualTo("<one><one>");
  }

  @Test
  void theExitKeyAndTheTimeoutEndRepeating() {
    editor.eval("(setq repeat-exit-key (kbd \"RET\") repeat-exit-timeout 2)");
    assertThat(editor.keys("C-c a RET a").text()).isEqualTo("<one>a");
    editor.keys("C-c a").advance(Duration.ofSeconds(1)).keys("b").advance(Duration.ofSeconds(3));
    assertThat(editor.keys("a").text()).isEqualTo("<one>a<one><two>a");
  }

  @Test
  void undoRepeatsOnlyWhileTheModeIsOn() {
    assertThat(editor.keys("C-c z C-c z C-c z C-x u u").text()).isEqualTo("<one>");
    editor.eval("(repeat-mode -1)");
    assertThat(editor.keys("C-x u u").text()).isEqualTo("u");
  }

  @Test
  void aKeymapsMenuIsOffered() {
    editor.eval(
        """
        (defvar-keymap work-map :menu '("Count" ["Second" two]) "z" #'one)
        (use-local-map work-map)
        """);
    assertThat(editor.keys("z M-` Count RET Second RET").text()).isEqualTo("<one><two>");
  }
}
