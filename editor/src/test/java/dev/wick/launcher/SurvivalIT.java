package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.launcher.Launch.Outcome;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real process in batch keeps the user's work through a full heap and through signals. */
@Timeout(120)
final class SurvivalIT {
  @TempDir Path folder;

  @Test
  void aBufferCanBeSavedAfterAGlobalVariableHasFilledTheHeapTwice() throws Exception {
    Outcome outcome =
        inSmallHeap(
            """
            (progn
              (defvar hoard nil)
              (find-file "notes")
              (insert "milk")
              (dotimes (_ 2)
                (condition-case failure
                    (while t (push (make-vector 100 0) hoard))
                  (error (princ (cadr failure)))))
              (save-buffer))""");

    assertThat(outcome.out()).containsSubsequence("Memory exhausted", "Memory exhausted");
    assertThat(outcome.status()).isZero();
    assertThat(folder.resolve("notes")).hasContent("milk");
  }

  @Test
  void aFileTooLargeForTheHeapIsRefusedWithTheWayToRaiseIt() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
      sparse.setLength(200 << 20);
    }

    assertThat(inSmallHeap("(insert-file-contents \"big\")").err())
        .contains("big is too large for memory (200 MB)", "WICK_JAVA_OPTIONS");
  }

  @ParameterizedTest
  @CsvSource({
    "TERM, 143, (while t (condition-case nil (while t) (t nil)))",
    "HUP, 129, (let ((inhibit-quit t)) (while t))",
    "TERM, 143, (sleep-for 1000)",
    "TERM, 143, (read-string \"Name: \")"
  })
  void aSignalAutoSavesRunsTheHookAndReleasesLocks(String signal, int status, String stuck)
      throws Exception {
    String program =
        """
        (progn
          (find-file "notes")
          (auto-save-mode 1)
          (insert "milk")
          (add-hook 'kill-emacs-hook
                    (lambda () (princ (if (file-symlink-p ".#notes") "locked" "unlocked"))))
          (start-process "kill" nil "sh" "-c" "kill -%s $0" (number-to-string (emacs-pid)))
          %s)"""
            .formatted(signal, stuck);

    // Under nohup the build would hand Wick an ignored SIGHUP.
    Outcome outcome =
        new Launch(Path.of("env"), folder)
            .silentInput()
            .run(
                "--default-signal", Launch.LAUNCHER.toString(), "-Q", "--batch", "--eval", program);

    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.out()).matches("(Name: )?locked");
    assertThat(folder.resolve("#notes#")).hasContent("milk");
    assertThat(folder).isDirectoryNotContaining("glob:**/.#notes");
  }

  private Outcome inSmallHeap(String program) throws IOException, InterruptedException {
    return new Launch(Launch.LAUNCHER, folder)
        .variable("WICK_JAVA_OPTIONS", "-Xmx100m")
        .run("-Q", "--batch", "--eval", program);
  }
}
