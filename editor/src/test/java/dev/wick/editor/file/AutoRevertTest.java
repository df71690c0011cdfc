package dev.wick.editor.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutoRevertTest {
  private static final Duration INTERVAL = Duration.ofSeconds(5);

  private Path log;
  private HeadlessEditor editor;

  @BeforeEach
  void visitLog(@TempDir Path folder) throws IOException {
    log = Files.writeString(folder.toRealPath().resolve("log"), "one\n");
    editor = Folders.editorIn(folder.toRealPath()).arguments("log").start();
  }

  @AfterEach
  void closeEditor() {
    editor.close();
  }

  @Test
  void theQuickRevertKeyAsksOnlyAboutUnsavedChanges() throws IOException {
    Files.writeString(log, "one\ntwo\n");
    assertThat(editor.keys("C-x x g").text()).isEqualTo("one\ntwo\n");

    assertThat(editor.type("x").keys("C-x x g").screen()).contains("Discard edits");
    assertThat(editor.type("yes").keys("RET").text()).isEqualTo("one\ntwo\n");
  }

  @Test
  void aChangeShowsOnceTheIntervalHasPassed() throws IOException {
    editor.eval("(auto-revert-mode 1)");
    Files.writeString(log, "one\ntwo\n");

    assertThat(editor.advance(Duration.ofSeconds(4)).text()).isEqualTo("one\n");
    assertThat(editor.advance(Duration.ofSeconds(1)).textWithPoint()).isEqualTo("¦one\ntwo\n");
    assertThat(editor.screen()).contains("ARev", "Reverting buffer");
  }

  @Test
  void aCustomizedIntervalAppliesAtOnce() throws IOException {
    editor.eval("(progn (auto-revert-mode 1) (setopt auto-revert-interval 1))");
    Files.writeString(log, "other\n");

    assertThat(editor.advance(Duration.ofSeconds(1)).text()).isEqualTo("other\n");
  }

  @Test
  void unsavedChangesAreNeverReverted() throws IOException {
    editor.eval("(progn (auto-revert-mode 1) (setq-local buffer-stale-function #'always))");
    editor.type("my ");
    Files.writeString(log, "other\n");

    assertThat(editor.advance(INTERVAL).text()).isEqualTo("my one\n");
  }

  @Test
  void aReadOnlyBufferStaysReadOnly() throws IOException {
    editor.eval("(progn (auto-revert-mode 1) (read-only-mode 1))");
    Files.writeString(log, "other\n");

    assertThat(editor.advance(INTERVAL).type("x").text()).isEqualTo("other\n");
  }

  @Test
  void aDeletedFileLeavesTheTextUntilItComesBack() throws IOException {
    editor.eval("(auto-revert-mode 1)");
    Files.delete(log);
    assertThat(editor.advance(INTERVAL).text()).isEqualTo("one\n");

    Files.writeString(log, "back\n");
    assertThat(editor.advance(INTERVAL).text()).isEqualTo("back\n");
  }

  @Test
  void switchingTheModeOffEndsTheChecks() throws IOException {
    editor.eval("(progn (auto-revert-mode 1) (auto-revert-mode -1))");
    Files.writeString(log, "other\n");

    assertThat(editor.advance(INTERVAL).text()).isEqualTo("one\n");
  }

  @Test
  void theGlobalModeSparesIgnoredMajorModes() throws IOException {
    editor.eval("(setq global-auto-revert-ignore-modes '(fundamental-mode))");
    editor.eval("(global-auto-revert-mode 1)");
    Files.writeString(log, "other\n");
    assertThat(editor.advance(INTERVAL).text()).isEqualTo("one\n");

    editor.eval("(text-mode)");
    assertThat(editor.advance(INTERVAL).text()).isEqualTo("other\n");
  }

  @Test
  void aFailureInOneBufferIsReportedAndSparesTheOthers() throws IOException {
    editor.eval(
        """
        (with-current-buffer (get-buffer-create "broken")
          (setq-local buffer-stale-function (lambda (_) (error "No answer")))
          (setq global-auto-revert-non-file-buffers t auto-revert-verbose nil)
          (global-auto-revert-mode 1))""");
    editor.keys("C-f");
    Files.writeString(log, "other\n");

    assertThat(editor.advance(INTERVAL).text()).isEqualTo("other\n");
    assertThat(editor.echoArea()).isEqualTo("Cannot revert broken: No answer");
  }

  @Test
  void theTailModeKeepsEditsAndFollowsTheEnd() throws IOException {
    editor.eval("(auto-revert-tail-mode 1)");
    editor.type("my ").keys("M->");
    Files.writeString(log, "twö\n", APPEND);
    editor.advance(INTERVAL);
    Files.writeString(log, "three\n", APPEND);

    assertThat(editor.advance(INTERVAL).textWithPoint()).isEqualTo("my one\ntwö\nthree\n¦");
    editor.keys("C-x C-s");
    assertThat(Files.readString(log)).isEqualTo("my one\ntwö\nthree\n");
  }

  @Test
  void theTailModeSavesAddedTextInItsOwnEncoding() throws IOException {
    editor.eval("(auto-revert-tail-mode 1)");
    Files.writeString(log, "café\n", ISO_8859_1, APPEND);
    editor.advance(INTERVAL).type("my ").keys("C-x C-s");

    assertThat(Files.readString(log, ISO_8859_1)).isEqualTo("my one\ncafé\n");
  }

  @Test
  void theTailModeWaitsForTheRestOfACharacterOrLineEnd() throws IOException {
    Files.writeString(log, "one\r\n");
    editor.eval("(revert-buffer t t) (auto-revert-tail-mode 1)");
    for (char octet : "\303\251\360\237\225\257\r\n".toCharArray()) {
      Files.write(log, new byte[] {(byte) octet}, APPEND);
      editor.advance(INTERVAL);
    }

    assertThat(editor.text()).isEqualTo("one\né🕯\n");
    editor.keys("M-<").type("my ").keys("C-x C-s");
    assertThat(Files.readString(log)).isEqualTo("my one\r\né🕯\r\n");
  }

  @Test
  void theTailModeStartsAgainWhenTheFileShrinks() throws IOException {
    editor.eval("(auto-revert-tail-mode 1)");
    Files.writeString(log, "two\n", APPEND);
    editor.advance(INTERVAL);
    Files.writeString(log, "new\n");

    assertThat(editor.advance(INTERVAL).text()).isEqualTo("new\n");
  }
}
