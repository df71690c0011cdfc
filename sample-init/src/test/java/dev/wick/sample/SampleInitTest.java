package dev.wick.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleInitTest {
  @TempDir Path folder;
  private HeadlessEditor editor;

  @BeforeEach
  void start() {
    editor =
        HeadlessEditor.builder()
            .directory(folder)
            .initFile(Path.of("init.el").toAbsolutePath())
            .arguments("notes.txt")
            .start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void everyFormLoadsWithoutAnError() {
    assertThat(editor.eval("init-file-had-error").isNil()).isTrue();
  }

  @Test
  void theSquareRootKeyAsksForANumberOrTakesThePrefix() {
    editor.keys("C-c s 2 RET SPC C-u 9 C-c s");

    assertThat(editor.text()).isEqualTo("1.41 3.00");
  }

  @Test
  void aNegativeNumberIsRefused() {
    editor.keys("C-c s -4 RET");

    assertThat(editor.echoArea()).isEqualTo("-4 has no real square root");
    assertThat(editor.text()).isEmpty();
  }

  @Test
  void savingDropsTrailingBlanks() throws IOException {
    editor.type("milk  ").keys("C-x C-s");

    assertThat(Files.readString(folder.resolve("notes.txt"))).isEqualTo("milk\n");
  }

  @Test
  void theSettingsTakeEffect() {
    editor.keys("one RET TAB two M-< C-k C-e");

    assertThat(editor.textWithPoint()).isEqualTo("        two¦");
    assertThat(editor.screen()).contains("(1,11)");
  }
}
