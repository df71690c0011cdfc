package dev.wick.editor.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GuidanceTest {
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final HeadlessEditor editor = HeadlessEditor.builder().arguments("new.txt").start();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void theFirstScreenOfANewFileSaysHowToSaveLeaveAndGetHelp() {
    assertThat(editor.screen()).contains("(New file)", "C-x C-s", "C-x C-c", "C-h ?");
  }

  @Test
  void theSummaryFitsOneScreenFollowsRebindingAndGoesAwayOnQ() {
    editor.eval(
        "(progn (keymap-global-unset \"C-x C-w\") (keymap-global-set \"<f5>\" 'write-file))");

    assertThat(editor.type("draft").keys("C-h ?").screen())
        .contains("means Ctrl", "C-x C-s save", "<f5>    save as", "Type q to go back");
    assertThat(editor.keys("q").text()).isEqualTo("draft");
  }

  @Test
  void aPauseAfterAPrefixListsWhatCanFollowAndTheKeyStillWorks() {
    assertThat(editor.keys("C-x").screen()).doesNotContain("save-buffer");
    assertThat(editor.advance(PAUSE).screen()).contains("C-s save-buffer");

    assertThat(editor.keys("C-f").screen()).contains("Find file:").doesNotContain("save-buffer");
  }

  @Test
  void theListLeavesTheWindowWhereItWas() {
    String before = editor.keys("C-u 1 8 RET").screen();

    assertThat(editor.keys("C-x").advance(PAUSE).keys("C-g C-b C-f").screen()).isEqualTo(before);
  }

  @Test
  void theListCanBeTurnedOff() {
    editor.eval("(setq wick-key-hints-delay nil)");

    assertThat(editor.keys("C-f C-x").advance(PAUSE).screen()).doesNotContain("save-buffer");
  }

  @Test
  void aTinyScreenSurvivesTheList() {
    assertThat(editor.resize(10, 3).keys("C-x").advance(PAUSE).echoArea()).isEqualTo("C-x-");
  }

  @Test
  void helpAfterAPrefixListsAllItsKeys() {
    assertThat(editor.keys("C-x 4 C-h").screen())
        .containsPattern("C-x 4 f +find-file-other-window");
  }

  @Test
  void aPasswordIsNeitherShownNorRecorded() {
    editor.eval(
        "(keymap-global-set \"<f5>\" (lambda () (interactive) (setq word (read-passwd \"Key: \"))))");

    assertThat(editor.keys("<f5>").type("zqx").keys("DEL").echoArea()).isEqualTo("Key: **");
    editor.keys("RET");
    assertThat(editor.eval("(list (equal word \"zq\") (seq-position (recent-keys) ?z))"))
        .hasToString("(t nil)");
  }

  @Test
  void progressIsShownOnlyAfterEnoughTime() {
    editor.eval("(setq job (make-progress-reporter \"Sifting\" 0 200))");
    editor.eval("(progress-reporter-update job 20)");
    assertThat(editor.echoArea()).isEqualTo("Sifting...");

    editor.advance(PAUSE).eval("(progress-reporter-update job 100)");
    assertThat(editor.echoArea()).isEqualTo("Sifting...50%");
  }
}
