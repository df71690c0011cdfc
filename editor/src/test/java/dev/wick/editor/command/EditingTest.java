package dev.wick.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest {
  private static final String[] EDITS = {
    "a",
    "é",
    "SPC",
    "RET",
    "TAB",
    "DEL",
    "C-d",
    "C-k",
    "M-d",
    "M-DEL",
    "C-w",
    "C-y",
    "C-y M-y",
    "C-o",
    "M-u",
    "M-SPC",
    "C-/",
    "C-M-_",
    "C-SPC",
    "C-f",
    "M-b",
    "C-n",
    "C-p",
    "C-e",
    "M-<",
    "C-S-<backspace>"
  };
  private static final String TEXT = "0123456789012345678901234567890\nshort\nthe last line\n";

  @TempDir Path folder;
  private HeadlessEditor editor;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("text"), TEXT);
    editor = HeadlessEditor.builder().directory(folder).size(21, 10).arguments("text").start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void verticalMotionFollowsScreenLinesAndKeepsItsColumn() {
    assertThat(editor.keys("M-7 C-f C-n").textWithPoint()).contains("3456¦7890\nshort");
    assertThat(editor.keys("C-n").textWithPoint()).contains("short¦");
    assertThat(editor.keys("C-n").textWithPoint()).contains("the las¦t");
    assertThat(editor.keys("M-3 C-p").textWithPoint()).startsWith("0123456¦789");
  }

  @Test
  void movingPastTheLastLineSaysSo() {
    editor.keys("M-> C-n");

    assertThat(editor.echoArea()).isEqualTo("End of buffer");
  }

  @Test
  void aShiftSelectionIsHighlightedUntilAnUnshiftedMotion() {
    var plain = editor.faceAt(0, 0);

    assertThat(editor.keys("S-<right> S-<right>").faceAt(0, 0)).isNotEqualTo(plain);
    assertThat(editor.keys("<right>").faceAt(0, 0)).isEqualTo(plain);
  }

  @Test
  void quotedInsertTakesEvenTheQuitKey() {
    assertThat(editor.keys("C-q C-g").textWithPoint()).startsWith("\u0007¦0");
  }

  @Test
  void undoingEveryChangeMakesTheBufferUnmodified() {
    editor.keys("C-k x C-/ C-/");

    assertThat(editor.text()).isEqualTo(TEXT);
    assertThat(editor.eval("(buffer-modified-p)").isNil()).isTrue();
  }

  @Test
  void aRecordedMacroReplaysAndCounts() {
    editor.keys("<f3> <f3> : <f4> <f4> C-x e e");

    assertThat(editor.textWithPoint()).startsWith("0:1:2:3:¦");
  }

  @Test
  void anyRunOfEditsCanBeUndoneBackToTheFirstText() {
    Random random = new Random(7);
    editor.keys("M-d");
    for (int i = 0; i < 200; i++) {
      editor.keys(EDITS[random.nextInt(EDITS.length)]);
    }
    assertThat(editor.keys("C-g").text()).isNotEqualTo(TEXT);

    editor.keys("C-u 999 C-/");

    assertThat(editor.text()).isEqualTo(TEXT);
  }

  @Test
  void alignRegexpLinesUpTheRegion() {
    editor.eval("(erase-buffer) (setq indent-tabs-mode nil)");
    editor.type("a = 1\rlong   = 2").keys("C-x h M-x").type("align-regexp\r=\r");
    assertThat(editor.text()).isEqualTo("a    = 1\nlong = 2");
  }
}
