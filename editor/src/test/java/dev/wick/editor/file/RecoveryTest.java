package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Getting text back in a new editor after an earlier one ended without saving. */
final class RecoveryTest {
  private static final Duration IDLE = Duration.ofSeconds(31);
  private static final String RECOVER = "M-x recover-this-file RET yes RET";

  private Path dir;
  private Path notes;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    notes = Files.writeString(dir.resolve("notes"), "milk\n");
    Files.setLastModifiedTime(notes, FileTime.fromMillis(1_000_000));
  }

  private HeadlessEditor start(String... arguments) {
    return Folders.editorIn(dir)
        .environment(Map.of("XDG_STATE_HOME", dir.resolve("state").toString()))
        .arguments(arguments)
        .start();
  }

  private void abandonAfterTyping(String text) {
    try (HeadlessEditor editor = start("notes")) {
      editor.type(text).advance(IDLE);
    }
  }

  private Path writeState(String name, String contents) throws IOException {
    Path file = dir.resolve("state/wick").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, contents);
  }

  @Test
  void threeHundredKeystrokesCanBeRecovered() {
    try (HeadlessEditor editor = start("notes")) {
      editor.type("x".repeat(299));
      assertThat(dir.resolve("#notes#")).doesNotExist();
      editor.type("y");
    }
    try (HeadlessEditor editor = start("notes")) {
      assertThat(editor.keys(RECOVER).text()).isEqualTo("x".repeat(299) + "ymilk\n");
    }
  }

  @Test
  void recoveryAfterIdlenessIsAnnouncedSparesTheFileAndCanBeUndone() {
    abandonAfterTyping("mild ");
    try (HeadlessEditor editor = start("notes")) {
      assertThat(editor.echoArea()).contains("newer auto-save data", "recover-this-file");

      assertThat(editor.keys(RECOVER).textWithPoint()).isEqualTo("mil¦d milk\n");
      assertThat(editor.echoArea()).contains("line 1", "10 characters, was 5");
      assertThat(notes).hasContent("milk\n");

      assertThat(editor.keys("C-/").text()).isEqualTo("milk\n");
      assertThat(dir.resolve("#notes#")).hasContent("mild milk\n");
    }
  }

  @Test
  void newTypingLeavesUnrecoveredWorkWithinReachUntilItIsSaved() {
    abandonAfterTyping("oat ");
    try (HeadlessEditor editor = start("notes")) {
      editor.type("soy ").advance(IDLE);
      assertThat(dir.resolve("#notes#")).hasContent("soy milk\n");

      assertThat(editor.keys(RECOVER).text()).isEqualTo("oat milk\n");
      editor.keys("C-x C-s");
      assertThat(dir.resolve("state/wick/unrecovered")).isEmptyDirectory();
      assertThat(dir.resolve("#notes#")).doesNotExist();
    }
  }

  @Test
  void savingOtherTextLeavesUnrecoveredWorkWithinReach() {
    abandonAfterTyping("oat ");
    try (HeadlessEditor editor = start("notes")) {
      editor.type("soy ").keys("C-x C-s").type("or rice ").advance(IDLE);

      assertThat(editor.keys(RECOVER).text()).isEqualTo("oat milk\n");
    }
  }

  @Test
  void unwantedWorkCanBeDiscarded() {
    abandonAfterTyping("oat ");
    try (HeadlessEditor editor = start("notes")) {
      editor.keys("M-x wick-discard-recovery-data RET yes RET");
      assertThat(dir.resolve("#notes#")).doesNotExist();
    }
  }

  @Test
  void aWholeRescueCopyRestoresATornFileWithItsLineEnds() throws IOException {
    String header = "wick-rescue 1 " + notes.toString().length() + " 11\n" + notes + "\n";
    Path whole = writeState("rescue/whole", header + "milk\r\ntea\r\n");
    writeState("rescue/cut", header + "mi");
    try (HeadlessEditor editor = start("notes")) {
      assertThat(editor.echoArea()).contains("interrupted save");
      editor.keys(RECOVER).keys("C-x C-s");
    }
    assertThat(Files.readString(notes)).isEqualTo("milk\r\ntea\r\n");
    assertThat(whole).doesNotExist();
  }

  @Test
  void aSessionIsRecoveredFromTheListThatItWrote() {
    abandonAfterTyping("oat ");
    try (HeadlessEditor editor = start()) {
      assertThat(editor.keys("M-x recover-session RET yes RET").text()).isEqualTo("oat milk\n");
    }
  }

  @Test
  void aVersionOneListLeadsToOddNamesAndBuffersWithoutFiles() throws IOException {
    Files.writeString(dir.resolve("moved"), "first");
    Files.writeString(dir.resolve("#draft#"), "second");
    writeState(
        "sessions/v1-7-host-abc~",
        """
        "DIR/two\\nlines"
        DIR/moved

        DIR/#draft#
        """
            .replace("DIR", dir.toString()));
    try (HeadlessEditor editor = start()) {
      assertThat(editor.keys("M-x recover-session RET yes RET yes RET").text()).isEqualTo("second");
      assertThat(editor.eval("(with-current-buffer \"two\\nlines\" (buffer-string))").asString())
          .isEqualTo("first");
    }
  }
}
