package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saves by a real process that is killed, limited or given an odd umask. */
class InterruptedSaveIT {
  private static final String OLD = "old\n";
  private static final String IN_PLACE = "(setq wick-atomic-save nil)";
  private static final String SAVE = "(insert \"new \") (save-buffer)";

  /** A large save reports its progress, which lets the process kill itself in mid-write. */
  private static final String DIE_WHILE_SAVING =
      """
      (insert (make-string 20000000 ?x))
      (advice-add 'file--show-progress :before
                  (lambda (&rest _) (call-process "/bin/sh" nil nil nil "-c" "kill -9 $PPID")))
      (save-buffer)""";

  private Path home;
  private Path notes;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    home = folder.toRealPath();
    notes = Files.writeString(Files.createDirectory(home.resolve("work")).resolve("notes"), OLD);
  }

  private Launch.Outcome edit(String shellSetting, String forms)
      throws IOException, InterruptedException {
    return new Launch(Path.of("/bin/sh"), home)
        .variable("TMPDIR", Files.createDirectories(home.resolve("tmp")).toString())
        .input("yes\nyes\n")
        .run(
            "-c",
            shellSetting + "; exec \"$0\" -Q --batch work/notes --eval \"$1\"",
            Launch.LAUNCHER.toString(),
            "(progn " + forms + ")");
  }

  private List<String> besideNotes() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("work"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aKillKeepsTheOldTextAndTheNextSaveCleansUp() throws IOException, InterruptedException {
    edit(":", DIE_WHILE_SAVING);
    assertThat(notes).hasContent(OLD);
    assertThat(besideNotes()).anyMatch(name -> name.startsWith(".wick-"));

    edit(":", SAVE);

    assertThat(notes).hasContent("new old\n");
    assertThat(besideNotes()).containsExactly("notes", "notes~");
  }

  @Test
  void afterAKillInPlaceTheOldTextIsRecovered() throws IOException, InterruptedException {
    edit(":", IN_PLACE + DIE_WHILE_SAVING);
    assertThat(Files.size(notes)).isBetween(OLD.length() + 1L, 20_000_000L);

    edit(":", "(setq make-backup-files nil) (recover-file buffer-file-name) (save-buffer)");

    assertThat(notes).hasContent(OLD);
    assertThat(home.resolve(".local/state/wick/rescue")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nil", IN_PLACE})
  void aFileSizeLimitKeepsTheOldTextAndTheChanges(String settings)
      throws IOException, InterruptedException {
    String forms =
        """
        (insert (make-string 500000 ?x))
        (condition-case failure (save-buffer)
          (file-error (princ (list (nth 2 failure) (buffer-modified-p)))))""";

    assertThat(edit("ulimit -f 100", settings + forms).out()).isEqualTo("(File too large t)");
    assertThat(notes).hasContent(OLD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"000", "777"})
  void theUmaskChangesNeitherTheFileNorItsBackup(String umask)
      throws IOException, InterruptedException {
    Files.setAttribute(notes, "unix:mode", 0640);

    edit("umask " + umask, IN_PLACE + SAVE);

    assertThat(notes).hasContent("new old\n");
    for (Path file : List.of(notes, notes.resolveSibling("notes~"))) {
      assertThat(Files.getAttribute(file, "unix:mode")).isEqualTo(0100640);
    }
  }
}
