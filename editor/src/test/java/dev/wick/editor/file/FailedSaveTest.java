package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.file.disk.NativeNames;
import dev.wick.editor.headless.Disks;
import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fails each operation of each kind of save in turn. */
class FailedSaveTest {
  private static final String OLD = "the old text, which is longer\n";
  private static final String NEW = "NEW TEXT\n";
  private static final String RENAMING = "nil";
  private static final String COPYING = "(setq backup-by-copying t)";
  private static final String NO_BACKUP = "(setq make-backup-files nil)";
  private static final String IN_PLACE = "(setq make-backup-files nil wick-atomic-save nil)";

  private static final String SAVE =
      "(condition-case e (progn (save-buffer) \"saved\") (file-error (error-message-string e)))";

  private Path dir;

  @BeforeEach
  void chooseFolder(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
  }

  private HeadlessEditor start(FaultyDisk disk, String settings) {
    HeadlessEditor editor =
        Disks.using(
                disk.disk(),
                Folders.editorIn(dir)
                    .environment(Map.of("XDG_STATE_HOME", dir.resolve("state").toString())))
            .start();
    editor.eval(settings + " (setq auto-save-default nil)");
    return editor;
  }

  /** Edits a new file, and sets its save up to fail after so many operations. */
  private Path edit(HeadlessEditor editor, FaultyDisk disk, int operations) throws IOException {
    Path file = Files.createDirectory(dir.resolve("try" + operations)).resolve("notes");
    Files.writeString(file, OLD);
    Files.setAttribute(file, "unix:mode", 0600);
    editor.eval("(find-file \"%s\") (erase-buffer) (insert \"%s\")".formatted(file, NEW));
    disk.failAfter(operations);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {RENAMING, COPYING, NO_BACKUP, IN_PLACE})
  void aFailureIsReportedAndTheNextSaveWorks(String settings) throws IOException {
    FaultyDisk disk = new FaultyDisk(FaultyDisk.Fault.FAILS_ONCE);
    try (HeadlessEditor editor = start(disk, settings)) {
      editor.eval("(file--state-directory \"rescue\")");
      int operations = 0;
      for (; ; operations++) {
        Path file = edit(editor, disk, operations);
        editor.eval(
            "(with-current-buffer (messages-buffer) (let ((inhibit-read-only t)) (erase-buffer)))");
        String outcome = editor.eval(SAVE).asString();
        if (!disk.hasFailed()) {
          break;
        }
        if (outcome.equals("saved")) {
          // Only the backup failed, and it was made elsewhere.
          assertThat(
                  editor.eval("(with-current-buffer (messages-buffer) (buffer-string))").asString())
              .contains("No space left on device");
        } else {
          assertThat(outcome).contains("No space left on device", file.toString());
          assertThat(Files.readString(file)).isIn(OLD, NEW);
          assertThat(editor.eval("(buffer-modified-p)")).hasToString("t");
          assertThat(editor.eval(SAVE).asString()).isEqualTo("saved");
        }
        assertThat(file).hasContent(NEW);
        if (Files.exists(file.resolveSibling("notes~"))) {
          assertThat(file.resolveSibling("notes~")).hasContent(OLD);
        }
      }
      assertThat(operations).isGreaterThan(8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {RENAMING, COPYING, NO_BACKUP, IN_PLACE})
  void stoppingDeadLeavesAWholeTextAndNoReadableCopy(String settings) throws IOException {
    FaultyDisk disk = new FaultyDisk(FaultyDisk.Fault.STOPS_DEAD);
    try (HeadlessEditor editor = start(disk, settings)) {
      int operations = 0;
      for (; ; operations++) {
        Path file = edit(editor, disk, operations);
        editor.eval(SAVE);
        if (!disk.hasFailed()) {
          break;
        }
        if (!List.of(OLD, NEW).contains(Files.readString(file))) {
          assertThat(settings).isIn(COPYING, IN_PLACE);
          assertThat(contentsUnder(dir.resolve("state"))).contains(rescueCopyOf(file));
        }
      }
      assertThat(operations).isGreaterThan(8);
    }
    for (Path file : filesUnder(dir)) {
      assertThat(Folders.mode(file)).as(file.toString()).isEqualTo(0600);
    }
  }

  /** A sample of version 1 of the format. */
  private static String rescueCopyOf(Path file) {
    return """
        wick-rescue 1 %d 30
        %s
        the old text, which is longer
        """
        .formatted(NativeNames.toBytes(file.toString()).length, file);
  }

  @Test
  void aSuccessfulSaveInPlaceLeavesNoRescueCopy() throws IOException {
    FaultyDisk disk = new FaultyDisk(FaultyDisk.Fault.FAILS_ONCE);
    try (HeadlessEditor editor = start(disk, IN_PLACE)) {
      Path file = edit(editor, disk, Integer.MAX_VALUE);

      editor.keys("C-x C-s");

      assertThat(filesUnder(dir)).containsExactly(file);
      assertThat(Folders.mode(dir.resolve("state/wick")) & 0777).isEqualTo(0700);
    }
  }

  @Test
  void aCopyThatFillsTheDiskSaysThatWritingFailed() throws IOException {
    Files.writeString(dir.resolve("original"), OLD);
    FaultyDisk disk = new FaultyDisk(FaultyDisk.Fault.FAILS_ONCE);
    try (HeadlessEditor editor = start(disk, IN_PLACE)) {
      disk.failAfter(1);
      String copy =
          "(condition-case e (copy-file \"original\" \"copy\") (file-error (error-message-string e)))";

      assertThat(editor.eval(copy).asString()).startsWith("Write error: No space left on device");
    }
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static List<String> contentsUnder(Path folder) throws IOException {
    List<String> contents = new ArrayList<>();
    for (Path file : filesUnder(folder)) {
      contents.add(Files.readString(file));
    }
    return contents;
  }
}
